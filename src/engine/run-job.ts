import type { EngineJob } from '../runtime/engine-plan';
import type { RunConfig } from '../runtime/job-environment';
import { MemoryBudget } from '../runtime/memory-budget';
import { WorkBudget } from '../runtime/work-budget';
import type { Delivery } from '../sources/topics/deliver';
import type { JobRun } from '../trace/run';
import { NEVER, type Trace } from '../trace/trace';
import { StepKind } from '../trace/vocabulary';
import { FaultError, placed, type Fault } from '../values/fault';
import { runClock } from './clock';
import { buildGraph, type Budgets, type JobGraph } from './job-graph';

/** `onProgress` gets the share of the job's records that have been read. */
export function runJob(
  job: EngineJob,
  config: RunConfig,
  deliveryOf: (topic: number) => Delivery,
  budgets: Budgets,
  onProgress?: (share: number) => void,
): JobRun {
  const graph = buildGraph(job, config, deliveryOf, budgets);
  const { environment, topicRows } = graph;
  const { records } = environment.recorder.tables;
  const failure = runUntil(graph, job, NEVER, () => onProgress?.(records.count / Math.max(1, topicRows.length)));
  const rowBuilders = graph.readers.map((reader) => reader.buildRow);
  const logs = graph.readers.map((reader) => reader.delivery.log);
  const trace = finishTrace(graph, job);
  close(graph);
  // The page goes on to compute records' rows, for as long as it likes.
  environment.work = new WorkBudget(Infinity);
  return {
    trace,
    outputRows: graph.sinks.map((sink) => sink.rows),
    failure,
    recordRow(record) {
      // Computed columns may read the clock.
      environment.clock = environment.recorder.tables.steps.clock[records.step[record]];
      return rowBuilders[records.source[record]](topicRows[record]);
    },
    recordPlace: (record) => ({
      index: topicRows[record],
      span: logs[records.source[record]].spans[topicRows[record]],
    }),
    snapshotAt(step) {
      const again = buildGraph(job, config, deliveryOf, { memory: new MemoryBudget(), work: new WorkBudget(Infinity) });
      try {
        runUntil(again, job, step);
        return again.vertices.map((vertex) => vertex.snapshot());
      } finally {
        close(again);
      }
    },
  };
}

function close({ subtasks }: JobGraph): void {
  for (const { operator } of subtasks) operator.close?.();
}

/** A job that fails keeps what it did until then. Any other fault refuses the whole run. */
function runUntil(graph: JobGraph, job: EngineJob, lastStep: number, onProgress?: () => void): Fault | undefined {
  try {
    runClock(graph, lastStep, onProgress);
    return undefined;
  } catch (thrown) {
    const error = placed(thrown, job.span);
    if (!(error instanceof FaultError) || error.fault.kind !== 'failed') throw error;
    return { ...error.fault, message: error.fault.message + whileReading(graph) };
  }
}

function whileReading({ environment: { recorder }, readers }: JobGraph): string {
  const { steps, records } = recorder.tables;
  if (steps.kind[recorder.step] !== StepKind.record) return '';
  const record = steps.subject[recorder.step];
  const { table, partitions } = readers[records.source[record]].describeTable();
  const partition = partitions > 1 ? `, partition ${records.partition[record]}` : '';
  return ` The job stopped at offset ${records.offset[record]} of ${table}${partition}.`;
}

function finishTrace({ environment, vertices, subtasks, readers, sinks }: JobGraph, job: EngineJob): Trace {
  const { recorder, settings, startTime } = environment;
  for (const subtask of subtasks) subtask.stop();
  recorder.trim();
  return {
    span: job.span,
    zone: settings.zone,
    startTime,
    batch: settings.batch,
    watermarkInterval: settings.watermarkInterval,
    sources: readers.map((reader) => reader.describeTable()),
    operators: vertices.map((vertex) => vertex.describe()),
    outputs: sinks.map((sink) => sink.describe()),
    watermarks: recorder.watermarks,
    notes: recorder.notes,
    ...recorder.tables,
  };
}
