import { flipLink } from '../../trace/lineage';
import { NO_ORIGIN, NONE, type Origin, type WatermarkSeries } from '../../trace/trace';
import type { PartitionStatus, StepKind } from '../../trace/vocabulary';
import { limitError, LIMITS } from '../../values/limits';
import type { ChangeKind } from '../../values/value';
import type { MemoryBudget } from '../memory-budget';
import { bytesAdded, emptyChangelog, emptySeries, emptyTables, resize, type Changelog } from './tables';

/** Running results are text, so only runs about the size of a lesson keep them. */
const MOST_NOTES = 20_000;
const LONG_TABLE = 2 ** 15;

/**
 * Writes one job's trace. Each append is spelled out where it is used: a shared helper would see every table's shape
 * and be several times slower.
 */
export class Recorder {
  readonly tables = emptyTables();
  readonly watermarks: WatermarkSeries[] = [];
  readonly notes: string[] = [];
  /** The step under way. */
  step = 0;
  /** Whether anything has been recorded in it. */
  eventful = false;
  /** True while the run is small enough for notes. */
  wantsNotes: boolean;
  private readonly changelogs: Changelog[] = [];
  private room = 0;

  constructor(
    private readonly expectedRecords: number,
    readonly memory: MemoryBudget,
  ) {
    this.wantsNotes = expectedRecords <= MOST_NOTES;
    this.resize(this.tables.records, expectedRecords);
    // With room for the ticks between them.
    this.resize(this.tables.steps, Math.min(Math.ceil(expectedRecords * 1.05) + 64, LIMITS.steps.most));
    this.tables.steps.count = 1;
    this.tables.steps.subject[0] = NONE;
  }

  beginStep(kind: StepKind, clock: number, subject: number): void {
    const steps = this.tables.steps;
    this.roomForSteps();
    const i = (this.step = steps.count++);
    steps.kind[i] = kind;
    steps.clock[i] = clock;
    steps.subject[i] = subject;
    this.eventful = false;
  }

  /** A tick or timer that changed nothing is no step. */
  forgetUneventfulStep(): void {
    if (!this.eventful) this.step = --this.tables.steps.count - 1;
  }

  /** How many more steps can be written without the table's growing: at least one. */
  roomForSteps(): number {
    const { steps } = this.tables;
    if (steps.count === steps.clock.length) {
      if (steps.count >= LIMITS.steps.most) throw limitError('steps');
      this.resize(steps, steps.count + this.roomToAdd(steps.count, LIMITS.steps.most - steps.count));
    }
    return steps.clock.length - steps.count;
  }

  /** Begins a record and its step, which a `RecordWriter` has written. */
  beginRecord(): number {
    this.step = this.tables.steps.count++;
    return this.tables.records.count++;
  }

  combine(first: Origin, second: Origin): Origin {
    if (first === NO_ORIGIN || first === second) return second;
    if (second === NO_ORIGIN) return first;
    const links = this.tables.links;
    const i = links.count++;
    if (i === links.first.length) this.grow(links);
    links.first[i] = first;
    links.second[i] = second;
    return flipLink(i);
  }

  addSeries(): number {
    return this.watermarks.push(emptySeries()) - 1;
  }

  raise(seriesIndex: number, value: number, cause: number): void {
    const series = this.watermarks[seriesIndex];
    const i = series.count++;
    if (i === series.step.length) this.grow(series);
    series.step[i] = this.step;
    series.value[i] = value;
    series.cause[i] = cause;
    this.eventful = true;
  }

  addChangelog(): Changelog {
    const changelog = emptyChangelog();
    this.changelogs.push(changelog);
    return changelog;
  }

  addOutputRow(changelog: Changelog, change: ChangeKind, origin: Origin): void {
    if (changelog.count === LIMITS.outputRows.most)
      throw limitError('outputRows', 'Read fewer records, or narrow any join.');
    const i = changelog.count++;
    if (i === changelog.step.length) this.grow(changelog);
    changelog.step[i] = this.step;
    changelog.change[i] = change;
    changelog.origin[i] = origin;
    this.eventful = true;
  }

  setStatus(source: number, partition: number, status: PartitionStatus): void {
    const idleness = this.tables.idleness;
    const i = idleness.count++;
    if (i === idleness.step.length) this.grow(idleness);
    idleness.step[i] = this.step;
    idleness.source[i] = source;
    idleness.partition[i] = partition;
    idleness.status[i] = status;
    this.eventful = true;
  }

  addNote(note: string | undefined): number {
    if (note === undefined) return NONE;
    if (this.notes.push(note) >= MOST_NOTES) this.wantsNotes = false;
    return this.notes.length - 1;
  }

  /** Makes room in a table whose count has just passed its capacity. */
  grow(table: { count: number }): void {
    const capacity = table.count - 1;
    const left = LIMITS.traceEntries.most - this.room;
    if (left <= 0) {
      table.count--;
      throw limitError('traceEntries');
    }
    const added = this.roomToAdd(capacity, left);
    this.room += added;
    this.resize(table, capacity + added);
  }

  /** Gives back the room that was not used. */
  trim(): void {
    for (const table of [...Object.values(this.tables), ...this.watermarks, ...this.changelogs]) {
      this.resize(table, table.count);
    }
  }

  /**
   * Most tables fill at a steady rate, so the share of the records read so far says how long they will get. One
   * allocation of about that length matters, since V8 marks its whole heap for every 64 MB of typed arrays.
   */
  private roomToAdd(capacity: number, left: number): number {
    const share = this.tables.records.count / this.expectedRecords;
    if (!(capacity >= LONG_TABLE && share < 1))
      return Math.min(capacity < 2 ** 21 ? capacity * 3 : capacity >> 2, left);
    const foreseen = Math.min((1.05 * capacity) / share - capacity, 64 * capacity, left / 4);
    return Math.min(Math.ceil(Math.max(foreseen, capacity / 4)), left);
  }

  private resize(table: { count: number }, length: number): void {
    this.memory.take(bytesAdded(table, length));
    resize(table, length);
  }
}
