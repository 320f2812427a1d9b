import { Fate } from '../../trace/vocabulary';

/** The finest level bins 2 ** this many records. */
const FINEST = 5;
const CELLS = 5;
/** For each fate: its earliest record, its latest, and one from each cell between them. */
const SLOTS = CELLS + 2;
const FATES = Fate.unrelated;

interface Level {
  /** Bin b's records are `records[starts[b]]` up to `records[starts[b + 1]]`. */
  starts: Int32Array;
  records: Int32Array;
}

/**
 * Lets a frame draw any range of records in bounded time. Consecutive records form bins, twice as large at each level,
 * and a bin keeps a few real records of every fate that it has. So one drop among a million is there at every level.
 */
export class RecordBins {
  private readonly levels: Level[] = [];

  constructor(
    private readonly time: Float64Array,
    private readonly fate: Uint8Array,
  ) {
    for (let bins = Math.ceil(fate.length / 2 ** FINEST); bins > 0; bins = bins > 1 ? Math.ceil(bins / 2) : 0) {
      this.levels.push(this.summarise(bins, this.levels.at(-1)));
    }
  }

  /** Every record of `[from, to)` if there are at most `most`; otherwise those that stand for at most `bins` bins. */
  within(from: number, to: number, most: number, bins: number): Int32Array {
    if (to - from <= most) {
      const all = new Int32Array(Math.max(0, to - from));
      let count = 0;
      for (let record = from; record < to; record++) if (this.fate[record] !== Fate.unrelated) all[count++] = record;
      return all.subarray(0, count);
    }
    const wanted = Math.ceil(Math.log2((to - from) / bins)) - FINEST;
    const level = Math.max(0, Math.min(wanted, this.levels.length - 1));
    const { starts, records } = this.levels[level];
    const shift = level + FINEST;
    return records.subarray(starts[from >> shift], starts[((to - 1) >> shift) + 1]);
  }

  visit(from: number, to: number, most: number, bins: number, visitor: (record: number) => void): void {
    for (const record of this.within(from, to, most, bins)) visitor(record);
  }

  private summarise(bins: number, finer: Level | undefined): Level {
    const { time, fate } = this;
    const starts = new Int32Array(bins + 1);
    const kept = new Int32Array(finer ? finer.records.length : fate.length);
    const slots = new Int32Array(FATES * SLOTS);
    let count = 0;
    for (let bin = 0; bin < bins; bin++) {
      const from = finer ? finer.starts[2 * bin] : bin << FINEST;
      const to = finer
        ? finer.starts[Math.min(2 * bin + 2, finer.starts.length - 1)]
        : Math.min(from + 2 ** FINEST, fate.length);
      slots.fill(-1);
      for (let i = from; i < to; i++) {
        const record = finer ? finer.records[i] : i;
        if (fate[record] === Fate.unrelated) continue;
        const base = fate[record] * SLOTS;
        if (slots[base] < 0 || time[record] < time[slots[base]]) slots[base] = record;
        if (slots[base + 1] < 0 || time[record] > time[slots[base + 1]]) slots[base + 1] = record;
      }
      for (let i = from; i < to; i++) {
        const record = finer ? finer.records[i] : i;
        if (fate[record] === Fate.unrelated) continue;
        const base = fate[record] * SLOTS;
        const earliest = time[slots[base]];
        const cell =
          Math.min(CELLS - 1, Math.floor(((time[record] - earliest) / (time[slots[base + 1]] - earliest)) * CELLS)) ||
          0;
        const extreme = record === slots[base] || record === slots[base + 1];
        if (!extreme && slots[base + 2 + cell] >= 0) continue;
        slots[base + 2 + cell] = record;
        kept[count++] = record;
      }
      starts[bin + 1] = count;
    }
    return { starts, records: kept.slice(0, count) };
  }
}
