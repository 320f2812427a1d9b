import type { Surroundings } from '../expressions/expr';
import type { Settings } from '../plan/program';
import type { OperatorSnapshot, StateEntry, TimerEntry } from '../trace/run';
import { NONE, type OperatorInfo, type Origin } from '../trace/trace';
import { placed } from '../values/fault';
import type { Field } from '../values/types';
import { ChangeKind, type Row, type Value } from '../values/value';
import { bulkOf, largeComputedColumns } from './computed-bulk';
import type { EngineNode } from './engine-plan';
import { surroundingsAt, type JobEnvironment } from './job-environment';
import { KeyTable } from './key-table';
import type { Operator, OperatorContext } from './operator';
import { OperatorReporter } from './recording/operator-reporter';
import { Stream, type StreamReader } from './stream';
import { timeDomainOf } from './time-domain';
import { TimerQueue, type Timer, type Timers } from './timers';
import { WatermarkMerge } from './watermark-merge';

/** Flink runs a processing-time timer once its millisecond is over, so that rows of that millisecond come first. */
const TIMER_LAG = 1;
const MOST_KEY_LABELS = 5_000;
const MOST_SNAPSHOT_ENTRIES = 300;

/** Anything that other operators can read: a source or a hosted operator. */
export interface Vertex {
  readonly index: number;
  readonly output: Stream;
  /** The watermark series that it passes on. */
  readonly outputSeries: number;
  describe(): OperatorInfo;
  snapshot(): OperatorSnapshot;
}

/** Runs one operator: merges its inputs' watermarks, keeps its timers and keys, and carries its rows onward. */
export class OperatorHost implements OperatorContext, StreamReader, Vertex {
  watermark = -Infinity;
  readonly output = new Stream();
  readonly outputSeries: number;
  readonly settings: Settings;
  readonly surroundings: Surroundings;
  readonly report: OperatorReporter;
  readonly processingQueues: TimerQueue[] = [];
  private readonly eventQueues: TimerQueue[] = [];
  private readonly operator: Operator;
  private readonly series: number;
  private readonly merge: WatermarkMerge | undefined;
  private readonly skipsUpdateBefore: boolean;
  private readonly delay: number;
  private readonly weighed: number[][] | undefined;
  /** A looked-up table has no say in the join's watermark or end. */
  private readonly streamingInputs: number;
  private endedInputs = 0;
  private keys: KeyTable | undefined;
  private readonly recordKeys = new Map<number, number>();

  constructor(
    private readonly environment: JobEnvironment,
    readonly index: number,
    private readonly node: EngineNode,
    private readonly inputs: Vertex[],
    create: (context: OperatorContext) => Operator,
  ) {
    const { recorder, settings } = environment;
    this.settings = settings;
    this.skipsUpdateBefore = !node.updateBefore;
    this.weighed = largeComputedColumns(node);
    this.report = new OperatorReporter(recorder, index, this);
    this.surroundings = {
      ...surroundingsAt(environment, settings.zone, `${environment.name}/${index}`, () => environment.clock),
      watermark: () => this.watermark,
      weigh: (value) => this.weigh(value),
    };
    this.operator = this.placing(() => create(this));
    this.delay = this.operator.watermarkDelay ?? 0;
    this.streamingInputs = node.kind === 'lookup-join' ? 1 : inputs.length;
    if (this.streamingInputs > 1) {
      this.merge = new WatermarkMerge(inputs.length, node.kind === 'union' ? 'union' : 'join', {
        advance: (watermark, cause) => this.advance(watermark, cause),
        setIdle: (idle) => this.output.sendIdleness(idle),
      });
    }
    this.series = this.merge ? recorder.addSeries() : inputs[0].outputSeries;
    this.outputSeries = this.delay === 0 ? this.series : recorder.addSeries();
  }

  emit(row: Row, change: ChangeKind, origin: Origin): void {
    if (change === ChangeKind.updateBefore && this.skipsUpdateBefore) return;
    this.output.sendRow(row, change, origin);
  }

  keyTable(fields: Field[]): KeyTable {
    return (this.keys = new KeyTable(fields, this.settings.zone, this.environment.recorder.memory));
  }

  eventTimers(onTimer: (timer: Timer) => void): Timers {
    return this.eventQueues[this.eventQueues.push(new TimerQueue(onTimer)) - 1];
  }

  processingTimers(onTimer: (timer: Timer) => void): Timers {
    return this.processingQueues[this.processingQueues.push(new TimerQueue(onTimer)) - 1];
  }

  takeRow(row: Row, change: ChangeKind, origin: Origin, input: number): void {
    try {
      if (this.weighed) for (const column of this.weighed[input]) this.weigh(row[column]);
      if (this.keys && origin >= 0 && this.report.wantsNotes) this.takeNotingKey(this.keys, row, change, origin, input);
      else this.operator.onRow(row, change, origin, input);
    } catch (error) {
      throw placed(error, this.node.span);
    }
  }

  takeWatermark(watermark: number, cause: number, input: number): void {
    if (this.merge) this.merge.takeWatermark(input, watermark, cause);
    else if (input === 0) this.advance(watermark, cause);
  }

  takeIdleness(idle: boolean, input: number): void {
    if (this.merge) this.merge.takeIdleness(input, idle);
    else if (input === 0) this.output.sendIdleness(idle);
  }

  takeEnd(input: number): void {
    if (input < this.streamingInputs && ++this.endedInputs === this.streamingInputs) this.output.sendEnd();
  }

  /** The virtual clock value at which a processing-time timer is next due, or Infinity. */
  nextTimer(): number {
    if (this.endedInputs === this.streamingInputs) return Infinity;
    let due = Infinity;
    for (const queue of this.processingQueues) due = Math.min(due, queue.nextTime ?? Infinity);
    return due + TIMER_LAG - this.environment.startTime;
  }

  fireProcessingTimers(): void {
    const passed = this.surroundings.now() - TIMER_LAG;
    this.placing(() => this.processingQueues.forEach((queue) => queue.fireUpTo(passed)));
  }

  stop(): void {
    this.placing(() => this.operator.onStop?.());
  }

  describe(): OperatorInfo {
    const keyCount = this.keys?.hasFields ? this.keys.size : 0;
    return {
      kind: this.node.kind,
      label: this.operator.label,
      timeDomain: timeDomainOf(this.node),
      allowedLateness: this.operator.allowedLateness,
      inputs: this.inputs.map((input) => input.index),
      span: this.node.span,
      watermark: this.series,
      outputWatermark: this.outputSeries,
      keyLabels: Array.from({ length: Math.min(keyCount, MOST_KEY_LABELS) }, (_, key) => this.keyLabel(key)),
      keyCount,
      keyNames: this.keys?.names ?? [],
      recordKeys: this.describeRecordKeys(),
      remarks: this.report.remarks,
    };
  }

  snapshot(): OperatorSnapshot {
    const state: StateEntry[] = [];
    let stateCount = 0;
    for (const entry of this.operator.describeState?.() ?? []) {
      if (stateCount++ < MOST_SNAPSHOT_ENTRIES) state.push(entry);
    }
    const timersOf = (queues: TimerQueue[], domain: TimerEntry['domain']): TimerEntry[] =>
      queues
        .flatMap((queue) => queue.pending)
        .sort((a, b) => a.time - b.time)
        .slice(0, MOST_SNAPSHOT_ENTRIES)
        .map(({ key, time }) => ({ key: this.keyLabel(key), time, domain }));
    return {
      watermark: this.watermark,
      rowsIn: this.inputs.reduce((rows, input) => rows + input.output.rows, 0),
      rowsOut: this.output.rows,
      dropped: this.report.dropped,
      state,
      stateCount,
      timers: [...timersOf(this.eventQueues, 'event'), ...timersOf(this.processingQueues, 'processing')],
      timerCount: [...this.eventQueues, ...this.processingQueues].reduce((n, queue) => n + queue.size, 0),
    };
  }

  private advance(watermark: number, cause: number): void {
    const { recorder } = this.environment;
    this.watermark = watermark;
    if (this.merge) recorder.raise(this.series, watermark, cause);
    try {
      this.operator.onWatermark?.(watermark);
      for (const queue of this.eventQueues) queue.fireUpTo(watermark);
    } catch (error) {
      throw placed(error, this.node.span);
    }
    if (this.delay !== 0) recorder.raise(this.outputSeries, watermark - this.delay, cause);
    this.output.sendWatermark(watermark - this.delay, cause);
  }

  /** Lets the chart name the key of a record that ends up in no pane or hold. */
  private takeNotingKey(keys: KeyTable, row: Row, change: ChangeKind, record: number, input: number): void {
    keys.latest = undefined;
    this.operator.onRow(row, change, record, input);
    if (keys.latest !== undefined && !this.recordKeys.has(record)) this.recordKeys.set(record, keys.latest);
  }

  private describeRecordKeys(): Int32Array | undefined {
    if (this.recordKeys.size === 0 || !this.report.wantsNotes) return undefined;
    const byRecord = new Int32Array(this.environment.recorder.tables.records.count).fill(NONE);
    for (const [record, key] of this.recordKeys) byRecord[record] = key;
    return byRecord;
  }

  private weigh(value: Value): void {
    this.environment.recorder.memory.take(bulkOf(value));
  }

  private keyLabel(key: number): string {
    return this.keys && key >= 0 && key < this.keys.size ? this.keys.label(key) : '';
  }

  private placing<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw placed(error, this.node.span);
    }
  }
}
