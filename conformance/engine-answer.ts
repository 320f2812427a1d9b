import { runScenario } from '../src/engine/run-scenario';
import type { Scenario } from '../src/scenario/scenario';
import type { JobRun } from '../src/trace/run';
import type { Trace } from '../src/trace/trace';
import { DropReason } from '../src/trace/vocabulary';
import { FaultError } from '../src/values/fault';
import { formatValue } from '../src/values/format';
import { typeName } from '../src/values/type-names';
import { CHANGE_LABELS } from '../src/values/value';
import type { Answer, JobAnswer, Rise } from './answer';

/** Losses that Tidemark explains, and that no operator of Flink's decides on. They show in the rows. */
const NOT_DROPPED_ON_ARRIVAL: DropReason[] = [DropReason.partnersExpired, DropReason.unflushed];

/** Runs the scenario on our engine. Anything thrown is a bug of ours. */
export async function engineAnswer(scenario: Scenario): Promise<Answer> {
  try {
    return { jobs: (await runScenario(scenario)).jobs.map((job) => jobAnswer(job, scenario)) };
  } catch (error) {
    if (!(error instanceof FaultError)) throw error;
    const { kind, message } = error.fault;
    if (kind === 'invalid') return { refused: message, jobs: [] };
    return kind === 'failed' ? { failed: message, jobs: [] } : { unsupported: message, jobs: [] };
  }
}

function jobAnswer({ trace, outputRows, failure }: JobRun, { script }: Scenario): JobAnswer {
  return {
    sources: trace.sources.map(({ table, operator, timeColumn }) => ({
      table,
      watermarks: risesAfter(trace, operator),
      undeclared: timeColumn === '$rowtime' && !script.includes('$rowtime'),
    })),
    outputs: trace.outputs.map(({ name, columns, step, change, operator }, output) => ({
      name,
      columns: columns.map((column) => ({ name: column.name, type: typeName(column.type) })),
      changelog: [...outputRows[output]].map((row, at) => ({
        clock: trace.steps.clock[step[at]],
        burst: step[at],
        op: CHANGE_LABELS[change[at]],
        cells: columns.map(({ type }, column) => formatValue(row[column], type, trace.zone)),
      })),
      watermarks: risesAfter(trace, operator),
      skipsRises: followsClock(trace, operator),
    })),
    late: lateRows(trace),
    failure: failure?.message,
  };
}

function followsClock(trace: Trace, operator: number): boolean {
  const { miniBatch, inputs } = trace.operators[operator];
  return miniBatch?.time === 'proctime' || inputs.some((input) => followsClock(trace, input));
}

function risesAfter({ operators, watermarks, steps }: Trace, operator: number): Rise[] {
  const { count, step, value } = watermarks[operators[operator].outputWatermark];
  return Array.from({ length: count }, (_, at) => ({
    clock: steps.clock[step[at]],
    watermark: value[at] === Infinity ? 'end' : new Date(value[at]).toISOString().slice(0, -1).replace('T', ' '),
  }));
}

function lateRows({ drops }: Trace): number {
  let late = 0;
  for (let at = 0; at < drops.count; at++) {
    if (!drops.partial[at] && !NOT_DROPPED_ON_ARRIVAL.includes(drops.reason[at])) late++;
  }
  return late;
}
