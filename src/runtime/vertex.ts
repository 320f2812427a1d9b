import type { Exchange } from '../plan/kinds/definition';
import type { OperatorSnapshot, StateEntry, TimerEntry } from '../trace/run';
import { NONE, type OperatorInfo } from '../trace/trace';
import { traitsOf, type EngineNode } from './engine-plan';
import { connect } from './exchange';
import type { JobEnvironment } from './job-environment';
import { KeyTable } from './key-table';
import type { Operator, OperatorContext } from './operator';
import type { Stream } from './stream';
import { Subtask, type SharedBySubtasks } from './subtask';

const MOST_KEY_LABELS = 5_000;
const MOST_SNAPSHOT_ENTRIES = 300;

/** One plan node in one run of a job: a source, or an operator with its subtasks. */
export interface Vertex {
  /** Its place among the trace's operators. */
  readonly index: number;
  /** One for each subtask. */
  readonly outputs: Stream[];
  /** The watermark series that its first subtask passes on. */
  readonly outputSeries: number;
  describe(): OperatorInfo;
  snapshot(): OperatorSnapshot;
}

type Input = Pick<Vertex, 'index' | 'outputs' | 'outputSeries'>;

/** Makes a node's subtasks, connects them to its inputs, and speaks for them all in the trace. */
export class OperatorVertex implements Vertex {
  readonly subtasks: Subtask[];
  readonly outputs: Stream[];
  readonly outputSeries: number;
  private readonly shared: SharedBySubtasks;
  /** Both inputs of a join must send a key to the same subtask. */
  private routing: KeyTable | undefined;

  constructor(
    private readonly environment: JobEnvironment,
    readonly index: number,
    private readonly node: EngineNode,
    private readonly inputs: Input[],
    create: (context: OperatorContext) => Operator,
  ) {
    const exchanges = traitsOf(node).exchanges(node);
    const streaming = inputs.filter((_, input) => exchanges[input].kind !== 'lookup');
    const readsOneStream = streaming.length === 1 && streaming[0].outputs.length === 1;
    this.shared = {
      index,
      node,
      exchanges,
      inputSeries: readsOneStream ? streaming[0].outputSeries : undefined,
      keys: undefined,
      recordKeys: new Map(),
    };
    const length = subtasksFor(exchanges, inputs, environment.parallelism ?? 1);
    this.subtasks = Array.from({ length }, (_, number) => new Subtask(environment, this.shared, number, create));
    this.outputs = this.subtasks.map(({ output }) => output);
    this.outputSeries = this.subtasks[0].outputSeries;
  }

  connectInput(input: number): void {
    const exchange = this.shared.exchanges[input];
    if (exchange.kind === 'hash') {
      const fields = exchange.keys.map((key) => this.node.inputs[input].columns[key]);
      this.routing ??= new KeyTable(fields, this.environment.settings.zone);
    }
    connect(this.inputs[input].outputs, exchange, { subtasks: this.subtasks, input }, this.routing);
  }

  describe(): OperatorInfo {
    const { node, subtasks } = this;
    const { keys, exchanges } = this.shared;
    const [{ operator, series }] = subtasks;
    const keyCount = keys?.hasFields ? keys.size : 0;
    const time = traitsOf(node).time(node);
    return {
      kind: node.kind,
      wording: traitsOf(node).wording,
      label: operator.label,
      timeDomain: time && (time === 'rowtime' ? 'event' : 'processing'),
      allowedLateness: operator.allowedLateness,
      bundleSize: operator.bundleSize,
      miniBatch: node.kind === 'mini-batch' ? { interval: node.interval, time: node.time } : undefined,
      inputs: this.inputs.map((input) => input.index),
      exchanges,
      span: node.span,
      watermark: series,
      outputWatermark: this.outputSeries,
      keyLabels: Array.from({ length: Math.min(keyCount, MOST_KEY_LABELS) }, (_, key) => this.keyLabel(key)),
      keyCount,
      keyNames: keys?.names ?? [],
      recordKeys: this.describeRecordKeys(),
      remarks: subtasks.flatMap(({ report }) => report.remarks),
    };
  }

  snapshot(): OperatorSnapshot {
    const { subtasks } = this;
    const state: StateEntry[] = [];
    let stateCount = 0;
    for (const { operator } of subtasks) {
      for (const entry of operator.describeState?.() ?? []) if (stateCount++ < MOST_SNAPSHOT_ENTRIES) state.push(entry);
    }
    const queues = {
      event: subtasks.flatMap(({ eventQueues }) => eventQueues),
      processing: subtasks.flatMap(({ processingQueues }) => processingQueues),
    };
    const timersOf = (domain: TimerEntry['domain']): TimerEntry[] =>
      queues[domain]
        .flatMap((queue) => queue.pending)
        .sort((a, b) => a.time - b.time)
        .slice(0, MOST_SNAPSHOT_ENTRIES)
        .map(({ key, time }) => ({ key: this.keyLabel(key), time, domain }));
    return {
      watermark: Math.min(...subtasks.map(({ watermark }) => watermark)),
      rowsIn: this.inputs.flatMap(({ outputs }) => outputs).reduce((sum, { rows }) => sum + rows, 0),
      rowsOut: this.outputs.reduce((sum, { rows }) => sum + rows, 0),
      dropped: subtasks.reduce((sum, { report }) => sum + report.dropped, 0),
      state,
      stateCount,
      timers: [...timersOf('event'), ...timersOf('processing')],
      timerCount: [...queues.event, ...queues.processing].reduce((sum, { size }) => sum + size, 0),
    };
  }

  private describeRecordKeys(): Int32Array | undefined {
    const { recorder } = this.environment;
    const { recordKeys } = this.shared;
    if (recordKeys.size === 0 || !recorder.wantsNotes) return undefined;
    const byRecord = new Int32Array(recorder.tables.records.count).fill(NONE);
    for (const [record, key] of recordKeys) byRecord[record] = key;
    return byRecord;
  }

  private keyLabel(key: number): string {
    const { keys } = this.shared;
    return keys && key >= 0 && key < keys.size ? keys.label(key) : '';
  }
}

function subtasksFor(exchanges: Exchange[], inputs: Input[], parallelism: number): number {
  const counts = exchanges.map(({ kind }, input) => {
    if (kind === 'forward') return inputs[input].outputs.length;
    return kind === 'hash' ? parallelism : 1;
  });
  return Math.max(...counts);
}
