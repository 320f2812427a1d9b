import { WindowMap } from './window-map';
import type { WindowTime } from './window-time';

/**
 * The buffer in front of Flink's window state. It is emptied, in the order filled, when a watermark closes something in
 * it. Timers are set only then, so it decides the order of a window's keys.
 */
export class SliceBuffer<Entry> {
  private readonly bySlice = new WindowMap<Entry>();
  /** By key. Most rows join the slice of their key's row before, and an array is quicker than a map. */
  private readonly latest: (Entry | undefined)[] = [];
  /** The slice end of each entry in `latest`. */
  private readonly latestEnds: number[] = [];
  private entries: Entry[] = [];
  private keys: number[] = [];
  private earliestEnd = Infinity;

  constructor(
    private readonly time: WindowTime,
    private readonly stride: number,
    private nextCheck = -Infinity,
  ) {}

  get(key: number, end: number): Entry | undefined {
    return key < this.latest.length && this.latestEnds[key] === end ? this.latest[key] : this.bySlice.get(key, end);
  }

  add(key: number, end: number, entry: Entry): Entry {
    this.passThrough(end);
    this.entries.push(entry);
    this.keys.push(key);
    while (this.latest.length <= key) this.latestEnds[this.latest.push(undefined) - 1] = NaN;
    this.latest[key] = entry;
    this.latestEnds[key] = end;
    return this.bySlice.set(key, end, entry);
  }

  /** A row that Flink buffers and then drops still brings the next flush forward. */
  passThrough(end: number): void {
    if (end < this.earliestEnd) this.earliestEnd = end;
  }

  /** Gives the entries that this watermark flushes, if any. */
  advance(watermark: number): readonly Entry[] {
    if (watermark < this.nextCheck) return NOTHING;
    this.nextCheck = this.time.nextFlushCheck(watermark, this.stride);
    if (this.earliestEnd === Infinity || this.time.closesAt(this.earliestEnd) > watermark) return NOTHING;
    const { entries } = this;
    for (const key of this.keys) this.latest[key] = undefined;
    this.entries = [];
    this.keys = [];
    this.bySlice.clear();
    this.earliestEnd = Infinity;
    return entries;
  }
}

const NOTHING: readonly never[] = [];
