import { runScenario } from '../engine/run-scenario';
import { outputsOf, resultRows, type Cells } from '../export/results';
import type { Assumption } from '../scenario/assumption';
import type { Scenario } from '../scenario/scenario';
import { type Fault, FaultError } from '../values/fault';
import { faultsOf } from '../assume/analyse-scenario';

export const COLUMNS = "gate STRING, riders INT, seen TIMESTAMP(3), WATERMARK FOR seen AS seen - INTERVAL '2' SECOND";
export const TABLE = `CREATE TABLE turnstile (${COLUMNS}) WITH ('connector' = 'kafka')`;
export const ROWS =
  "INSERT INTO turnstile VALUES ('north', 2, TIMESTAMP '2025-02-03 08:00:10'), ('south', 3, TIMESTAMP '2025-02-03 08:00:40'), ('north', 5, TIMESTAMP '2025-02-03 08:01:30')";
export const WINDOWS =
  "FROM TUMBLE(TABLE turnstile, DESCRIPTOR(seen), INTERVAL '1' MINUTE) GROUP BY window_start, window_end";
/** Over `ROWS` it gives one row, 5. */
export const QUERY = `SELECT SUM(riders) ${WINDOWS}`;
export const JOB = `${TABLE};\n${ROWS};\n${QUERY};`;

export function assuming(script: string, more: Partial<Scenario> = {}): Scenario {
  return { version: 2, assume: true, script, ...more };
}

export async function outcome(scenario: Scenario): Promise<{ rows: Cells[][]; assumptions: Assumption[] }> {
  const run = await runScenario(scenario);
  const failure = run.jobs.find((job) => job.failure)?.failure;
  if (failure) throw new FaultError(failure);
  return { rows: outputsOf(run).map((output) => [...resultRows(output)]), assumptions: run.assumptions };
}

/** Every fault, each with the text that it underlines or its path. */
export async function refusals(scenario: Scenario): Promise<(Fault & { at: string })[]> {
  try {
    await outcome(scenario);
  } catch (error) {
    if (!(error instanceof FaultError)) throw error;
    const at = ({ place }: Fault): string =>
      'span' in place ? scenario.script.slice(place.span.start, place.span.end) : 'path' in place ? place.path : '';
    return faultsOf(error.fault).map((fault) => ({ ...fault, at: at(fault) }));
  }
  throw new Error('It runs.');
}
