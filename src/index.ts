/** The library: `import { run, link } from 'tidemark'`. */
import { addressOf, TOO_LONG_FOR_A_LINK } from './library/address';
import { TidemarkError } from './library/error';
import { placeOf, reportFault, sourcesOf } from './library/fault-report';
import { checkOptions, withControls, withFullTableNames, withInputs } from './library/options';
import { attemptRun, resultOf } from './library/report';
import type { LinkOptions, RunOptions, RunResult } from './library/types';
import { scriptScenario } from './scenario/file-kind';
import { parseScenario, parseScenarioText } from './scenario/parse-scenario';
import type { Scenario } from './scenario/scenario';
import { FaultError, type Fault } from './values/fault';

export { TidemarkError };
export type * from './library/types';
export type { AttachedData, Feed, Scenario } from './scenario/scenario';

/** Runs Flink SQL or a scenario, and gives what `tidemark run --format json` prints. Throws a TidemarkError. */
export async function run(job: string | Scenario, options: RunOptions = {}): Promise<RunResult> {
  checkOptions('run', options);
  const { scenario, report, faults } = await attemptRun(checkedScenario(job, options), options);
  const result = report && resultOf(report);
  if (!result || faults.length > 0) throw located(faults, scenario, result);
  return result;
}

/** The URL of the picture that goes with `run(job, options)`. The whole job is in its fragment. */
export async function link(job: string | Scenario, options: LinkOptions = {}): Promise<string> {
  checkOptions('link', options);
  let scenario = checkedScenario(job, options);
  try {
    scenario = withInputs(scenario, await withFullTableNames(scenario, options));
    scenario = await withControls(scenario, options, []);
  } catch (error) {
    throw error instanceof FaultError ? located([error.fault], scenario) : error;
  }
  const address = await addressOf(scenario, {}, options.site);
  if (address === undefined) throw new TidemarkError(TOO_LONG_FOR_A_LINK, 'limit', { in: 'scenario' });
  return address;
}

/** Checks the job, and the options' data and feeds as part of it. */
function checkedScenario(job: string | Scenario, options: RunOptions): Scenario {
  if (ArrayBuffer.isView(job)) throw new TypeError("The job is bytes. Read its file as text, with 'utf8'.");
  try {
    const scenario = typeof job === 'string' ? scenarioInText(job) : parseScenario(job);
    parseScenario(withInputs(scenario, options));
    return scenario;
  } catch (error) {
    throw error instanceof FaultError ? located([error.fault], scriptScenario('')) : error;
  }
}

function scenarioInText(written: string): Scenario {
  // Node leaves a file's byte-order mark in its text.
  const text = written.replace(/^\ufeff/, '');
  return /^\s*\{\s*"/.test(text) ? parseScenarioText(text) : scriptScenario(text);
}

function located(faults: Fault[], scenario: Scenario, result?: RunResult): TidemarkError {
  const sources = sourcesOf(scenario);
  const message = [...new Set(faults.map((fault) => reportFault(fault, sources)))].join('\n');
  return new TidemarkError(message, faults[0].kind, placeOf(faults[0], sources), result);
}
