import type { Surroundings } from '../expressions/expr';
import type { Exchange } from '../plan/kinds/definition';
import type { Settings } from '../plan/program';
import { NONE, type Origin } from '../trace/trace';
import { placed, type Span } from '../values/fault';
import type { Field } from '../values/types';
import { ChangeKind, type Row } from '../values/value';
import type { EngineNode } from './engine-plan';
import { surroundingsIn, type JobEnvironment } from './job-environment';
import { KeyTable } from './key-table';
import type { Operator, OperatorContext } from './operator';
import { OperatorReporter } from './recording/operator-reporter';
import { chargeIfLarge, StateMeter } from './state-meter';
import { Stream, type StreamReader } from './stream';
import { TimerQueue, type Timer, type Timers } from './timers';
import { WatermarkMerge } from './watermark-merge';
import type { WorkBudget } from './work-budget';

/** Flink runs a processing-time timer once its millisecond is over, so that rows of that millisecond come first. */
const TIMER_LAG = 1;
const WORK_OF_A_ROW = 2;

export interface SharedBySubtasks {
  readonly index: number;
  readonly node: EngineNode;
  readonly exchanges: Exchange[];
  /** Set when the node reads a single stream, whose watermark series then serves as its own. */
  readonly inputSeries: number | undefined;
  /** One numbering for all, since the trace knows a key by its operator and its number. */
  keys: KeyTable | undefined;
  readonly recordKeys: Map<number, number>;
}

/**
 * One running instance of a node's operator: merges its inputs' watermarks, keeps its timers, and sends its rows on.
 */
export class Subtask implements OperatorContext, StreamReader {
  watermark = -Infinity;
  readonly output = new Stream();
  /** The watermark series that it works by, and the one that it passes on. */
  readonly series: number;
  readonly outputSeries: number;
  readonly settings: Settings;
  readonly surroundings: Surroundings;
  readonly report: OperatorReporter;
  readonly work: WorkBudget;
  readonly processingQueues: TimerQueue[] = [];
  readonly eventQueues: TimerQueue[] = [];
  readonly operator: Operator;
  private readonly span: Span;
  private readonly merge: WatermarkMerge | undefined;
  private readonly skipsUpdateBefore: boolean;
  private readonly delay: number;
  private readonly meter: StateMeter | undefined;
  /** Those that are not looked up. They come first. */
  private readonly streamingInputs: number;
  private endedInputs = 0;
  private idle = false;
  /** The record behind the watermark that it is working on. */
  private cause = NONE;
  private keys: KeyTable | undefined;

  constructor(
    private readonly environment: JobEnvironment,
    private readonly shared: SharedBySubtasks,
    number: number,
    create: (context: OperatorContext) => Operator,
  ) {
    const { recorder, settings } = environment;
    const { index, node, exchanges } = shared;
    this.span = node.span;
    this.settings = settings;
    this.work = environment.work;
    this.skipsUpdateBefore = !node.updateBefore;
    this.meter = StateMeter.of(node, environment);
    this.report = new OperatorReporter(recorder, index, this);
    this.surroundings = {
      ...surroundingsIn(environment, number === 0 ? `${index}` : `${index}/${number}`),
      watermark: () => this.watermark,
      chargeMemory: (value) => chargeIfLarge(value, environment),
    };
    this.operator = this.placing(() => create(this));
    this.delay = this.operator.watermarkDelay ?? 0;
    this.streamingInputs = exchanges.filter(({ kind }) => kind !== 'lookup').length;
    if (this.streamingInputs > 1) {
      this.merge = new WatermarkMerge(this.streamingInputs, node.kind === 'union' ? 'union' : 'join', {
        advance: (watermark, cause) => this.advance(watermark, cause),
        setIdle: (idle) => this.output.sendIdleness(idle),
      });
    }
    this.series = shared.inputSeries ?? recorder.addSeries();
    this.outputSeries = this.delay === 0 && !this.operator.emitsWatermarks ? this.series : recorder.addSeries();
  }

  emit(row: Row, change: ChangeKind, origin: Origin): void {
    if (change === ChangeKind.updateBefore && this.skipsUpdateBefore) return;
    this.output.sendRow(row, change, origin);
  }

  emitWatermark(watermark: number): void {
    if (this.idle) return;
    this.environment.recorder.raise(this.outputSeries, watermark, this.cause);
    this.output.sendWatermark(watermark, this.cause);
  }

  nextActivity(since: number): number {
    const { startTime, clock, recorder } = this.environment;
    const { records, steps } = recorder.tables;
    const isBusy = records.count > 0 && startTime + steps.clock[records.step[records.count - 1]] >= since;
    return startTime + (isBusy ? clock : this.environment.nextActivity());
  }

  keyTable(fields: Field[]): KeyTable {
    return (this.keys = this.shared.keys ??=
      new KeyTable(fields, this.settings.zone, this.environment.recorder.memory));
  }

  eventTimers(onTimer: (timer: Timer) => void): Timers {
    return this.eventQueues[this.eventQueues.push(new TimerQueue(onTimer)) - 1];
  }

  processingTimers(onTimer: (timer: Timer) => void): Timers {
    return this.processingQueues[this.processingQueues.push(new TimerQueue(onTimer)) - 1];
  }

  takeRow(row: Row, change: ChangeKind, origin: Origin, input: number): void {
    try {
      this.work.spend(WORK_OF_A_ROW + (row.length >> 3));
      this.meter?.takeRow(row, change, input, this.keys?.size ?? 0, this.report);
      if (this.keys && origin >= 0 && this.report.wantsNotes) this.takeNotingKey(this.keys, row, change, origin, input);
      else this.operator.onRow(row, change, origin, input);
    } catch (error) {
      throw placed(error, this.span);
    }
  }

  takeWatermark(watermark: number, cause: number, input: number): void {
    if (this.operator.beforeWatermark) this.placing(() => this.operator.beforeWatermark?.());
    if (this.merge) this.merge.takeWatermark(input, watermark, cause);
    else if (input === 0) this.advance(watermark, cause);
  }

  takeIdleness(idle: boolean, input: number): void {
    if (this.merge) this.merge.takeIdleness(input, idle);
    else if (input === 0) this.output.sendIdleness((this.idle = idle));
  }

  takeEnd(input: number): void {
    if (input >= this.streamingInputs || ++this.endedInputs < this.streamingInputs) return;
    this.placing(() => this.operator.onEnd?.());
    this.output.sendEnd();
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

  private advance(watermark: number, cause: number): void {
    const { recorder } = this.environment;
    this.watermark = watermark;
    this.cause = cause;
    if (this.shared.inputSeries === undefined) recorder.raise(this.series, watermark, cause);
    try {
      this.operator.onWatermark?.(watermark);
      for (const queue of this.eventQueues) queue.fireUpTo(watermark);
    } catch (error) {
      throw placed(error, this.span);
    }
    this.cause = NONE;
    if (this.operator.emitsWatermarks) return;
    if (this.delay !== 0) recorder.raise(this.outputSeries, watermark - this.delay, cause);
    this.output.sendWatermark(watermark - this.delay, cause);
  }

  /** Lets the chart name the key of a record that ends up in no pane or hold. */
  private takeNotingKey(keys: KeyTable, row: Row, change: ChangeKind, record: number, input: number): void {
    const { recordKeys } = this.shared;
    keys.latest = undefined;
    this.operator.onRow(row, change, record, input);
    if (keys.latest !== undefined && !recordKeys.has(record)) recordKeys.set(record, keys.latest);
  }

  private placing<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw placed(error, this.span);
    }
  }
}
