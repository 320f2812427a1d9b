/**
 * Runs one operator alone: rows, watermarks and the clock go in, and its output, state and timers come out.
 *
 *     const sort = operatorOf('sort', 'SELECT * FROM t ORDER BY ts');
 *     sort.row({ k: 'a', v: 1, ts: 2000 }); // []
 *     sort.watermark(2000); // [{ change: '+I', k: 'a', v: 1, ts: 2000 }, { watermark: 2000 }]
 *
 * The query only serves to plan the node. Times are milliseconds, and the wall clock starts at 0.
 */
import type { PlanNode } from '../plan/nodes';
import { planScript } from '../plan/plan-script';
import { nodesOf } from '../runtime/engine-plan';
import { MemoryBudget } from '../runtime/memory-budget';
import { Recorder } from '../runtime/recording/recorder';
import { Stream } from '../runtime/stream';
import { OperatorVertex } from '../runtime/vertex';
import { WorkBudget } from '../runtime/work-budget';
import type { StateEntry } from '../trace/run';
import { NONE } from '../trace/trace';
import { DropReason } from '../trace/vocabulary';
import { CHANGE_LABELS, ChangeKind, type Value } from '../values/value';
import { createOperator, type OperatorNode } from './create-operator';

const TABLES = `
  CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), pt AS PROCTIME(), WATERMARK FOR ts AS ts)
    WITH ('connector' = 'kafka');
  CREATE TABLE u (uk STRING, w INT, uts TIMESTAMP(3), WATERMARK FOR uts AS uts) WITH ('connector' = 'kafka');`;

/** A row by its columns' names with its `change`, or a `watermark`. */
type Element = Record<string, Value>;

export interface OperatorHarness {
  /** Each of these three gives what the operator sent on in answer. Columns that are left out are NULL. */
  row(cells: Element, input?: number): Element[];
  /** To one input, or else to all. */
  watermark(time: number, input?: number): Element[];
  clock(time: number): Element[];
  state(): StateEntry[];
  /** Their times: those on event time first. */
  timers(): number[];
  /** The rule by which each late row was dropped. */
  drops(): string[];
}

export function operatorOf(kind: OperatorNode['kind'], query: string): OperatorHarness {
  const [job] = planScript(TABLES + query).jobs;
  const node = nodesOf(job).findLast((each): each is PlanNode & OperatorNode => each.kind === kind);
  if (!node) throw new Error(`The query's plan has no ${kind}.`);
  const recorder = new Recorder(0, new MemoryBudget());
  const config = { seed: 0, startTime: 0, tickLead: 0, nextActivity: () => Infinity };
  const environment = { ...config, name: kind, settings: job.settings, recorder, work: new WorkBudget(), clock: 0 };
  const inputs = node.inputs.map((_, index) => ({
    index,
    outputs: [new Stream()],
    outputSeries: recorder.addSeries(),
  }));
  const vertex = new OperatorVertex(environment, inputs.length, node, inputs, (context) =>
    createOperator(node, context),
  );
  inputs.forEach((_, input) => vertex.connectInput(input));

  const [subtask] = vertex.subtasks;
  const sent: Element[] = [];
  subtask.output.connect(
    {
      takeRow(row, change) {
        const cells = Object.fromEntries(node.columns.map(({ name }, at) => [name, row[at]]));
        sent.push({ change: CHANGE_LABELS[change], ...cells });
      },
      takeWatermark: (watermark) => sent.push({ watermark }),
      takeIdleness: () => undefined,
      takeEnd: () => undefined,
    },
    0,
  );
  let records = 0;

  return {
    row(cells, input = 0) {
      const row = node.inputs[input].columns.map(({ name }) => cells[name] ?? null);
      inputs[input].outputs[0].sendRow(row, ChangeKind.insert, records++);
      return sent.splice(0);
    },
    watermark(time, input) {
      for (const { index, outputs } of inputs) if (index === (input ?? index)) outputs[0].sendWatermark(time, NONE);
      return sent.splice(0);
    },
    clock(time) {
      for (let due = subtask.nextTimer(); due <= time; due = subtask.nextTimer()) {
        environment.clock = Math.max(environment.clock, due);
        subtask.fireProcessingTimers();
      }
      environment.clock = time;
      return sent.splice(0);
    },
    state: () => vertex.snapshot().state,
    timers: () => vertex.snapshot().timers.map(({ time }) => time),
    drops() {
      const { count, reason, partial } = recorder.tables.drops;
      const names = new Map<number, string>(Object.entries(DropReason).map(([name, value]) => [value, name]));
      return Array.from({ length: count }, (_, at) => `${names.get(reason[at])}${partial[at] ? ', in part' : ''}`);
    },
  };
}
