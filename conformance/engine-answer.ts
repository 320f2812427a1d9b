import { runScenario } from '../src/engine/run-scenario';
import type { Scenario } from '../src/scenario/scenario';
import type { JobRun } from '../src/trace/run';
import { FaultError } from '../src/values/fault';
import { formatValue } from '../src/values/format';
import { typeName } from '../src/values/type-names';
import { CHANGE_LABELS } from '../src/values/value';
import type { Answer, JobAnswer } from './answer';

/** Runs the scenario on our engine. Anything thrown is a bug of ours. */
export async function engineAnswer(scenario: Scenario): Promise<Answer> {
  try {
    return { jobs: (await runScenario(scenario)).jobs.map(jobAnswer) };
  } catch (error) {
    if (!(error instanceof FaultError)) throw error;
    const { kind, message } = error.fault;
    if (kind === 'invalid') return { refused: message, jobs: [] };
    return kind === 'failed' ? { failed: message, jobs: [] } : { unsupported: message, jobs: [] };
  }
}

function jobAnswer({ trace, outputRows, failure }: JobRun): JobAnswer {
  return {
    outputs: trace.outputs.map(({ name, columns, step, change }, output) => ({
      name,
      columns: columns.map((column) => ({ name: column.name, type: typeName(column.type) })),
      changelog: [...outputRows[output]].map((row, at) => ({
        clock: trace.steps.clock[step[at]],
        burst: step[at],
        op: CHANGE_LABELS[change[at]],
        cells: columns.map(({ type }, column) => formatValue(row[column], type, trace.zone)),
      })),
    })),
    late: trace.drops.count,
    failure: failure?.message,
  };
}
