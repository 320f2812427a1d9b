import { WindowMap } from './window-map';
import type { WindowTime } from './window-time';

/**
 * The buffer in front of Flink's window state. It is emptied, in the order filled, when a watermark closes something in
 * it. Timers are set only then, so it decides the order of a window's keys.
 */
export class SliceBuffer<Entry> {
  private readonly bySlice = new WindowMap<Entry>();
  private entries: Entry[] = [];
  private earliestEnd = Infinity;

  constructor(
    private readonly time: WindowTime,
    private readonly stride: number,
    private nextCheck = -Infinity,
  ) {}

  get(key: number, end: number): Entry | undefined {
    return this.bySlice.get(key, end);
  }

  add(key: number, end: number, entry: Entry): Entry {
    this.passThrough(end);
    this.entries.push(entry);
    return this.bySlice.set(key, end, entry);
  }

  /** A row that Flink buffers and then drops still brings the next flush forward. */
  passThrough(end: number): void {
    if (end < this.earliestEnd) this.earliestEnd = end;
  }

  /** Whatever this watermark flushes. */
  advance(watermark: number): readonly Entry[] {
    if (watermark < this.nextCheck) return NOTHING;
    this.nextCheck = this.time.nextFlushCheck(watermark, this.stride);
    if (this.earliestEnd === Infinity || this.time.closesAt(this.earliestEnd) > watermark) return NOTHING;
    const { entries } = this;
    this.entries = [];
    this.bySlice.clear();
    this.earliestEnd = Infinity;
    return entries;
  }
}

const NOTHING: readonly never[] = [];
