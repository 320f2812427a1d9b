import { nextMultiple } from './watermark-generator';
import type { TableReader } from './table-reader';

/** Sources that share an alignment group. At each update they may run ahead of the slowest by their drift, no more. */
class AlignmentGroup {
  /** The slowest watermark at the last update. */
  private announced = Infinity;
  /** How many members had a watermark then. */
  private reported = 0;
  private due = Infinity;

  constructor(
    private readonly members: TableReader[],
    private readonly updateInterval: number,
  ) {}

  /** The next update that would change something, or Infinity. */
  nextUpdate(clock: number, afterRecords: boolean): number {
    if (this.slowest() === this.announced && this.reporting() === this.reported) this.due = Infinity;
    // A tick comes before the update of the same instant, and a record after it.
    else if (this.due === Infinity) this.due = nextMultiple(afterRecords ? clock : clock - 1, this.updateInterval);
    return this.due;
  }

  update(): void {
    this.announced = this.slowest();
    this.reported = this.reporting();
    this.due = Infinity;
    for (const member of this.members) member.alignTo(this.announced);
  }

  private reporting(): number {
    return this.members.filter(({ signals }) => signals.watermark !== -Infinity).length;
  }

  /** A source that is idle, or has no watermark yet, holds nobody back. */
  private slowest(): number {
    let slowest = Infinity;
    for (const { signals } of this.members) {
      if (!signals.idle && signals.watermark !== -Infinity) slowest = Math.min(slowest, signals.watermark);
    }
    return slowest;
  }
}

export function alignmentGroups(readers: TableReader[]): AlignmentGroup[] {
  const byName = new Map<string, { members: TableReader[]; updateInterval: number }>();
  for (const reader of readers) {
    if (!reader.alignment) continue;
    const { group, updateInterval } = reader.alignment;
    const entry = byName.get(group) ?? { members: [], updateInterval: Math.max(1, updateInterval) };
    entry.members.push(reader);
    byName.set(group, entry);
  }
  return [...byName.values()].map(({ members, updateInterval }) => new AlignmentGroup(members, updateInterval));
}
