/** The one way from a scenario to its plan, for a run and for the controls that edit its script. */
import { loadRegexEngineFor } from '../expressions/regex-engine';
import { changelogFormatOf } from '../formats/open-sheet';
import type { FormatOfFile } from '../plan/catalog/catalog';
import { analyseStatements, faultStart } from '../plan/plan-script';
import { entryFor, type Scenario } from '../scenario/scenario';
import { type Fault, FaultError } from '../values/fault';
import { type AssumedAnalysis, planAssuming } from './assuming-planner';
import type { RunBody } from './stand-ins/bodies';
import { foreignKind, liftSql } from './text/lift';
import { readStrictly } from './text/read-script';

export type { AssumedAnalysis };

export function faultsOf({ others = [], ...first }: Fault): Fault[] {
  return [first, ...others];
}

/** Marks the faults that assuming gets past, so that a strict refusal can say so. */
function withAssumable(fault: Fault, scenario: Scenario): Fault {
  // Read as SQL, a document or a program has a fault in every line.
  if (foreignKind(scenario.script))
    return { ...faultsOf(fault)[0], ...(liftSql(scenario.script) && { assumable: true }) };
  let remaining: Fault[] = [];
  try {
    planAssuming(scenario);
  } catch (error) {
    if (!(error instanceof FaultError)) throw error;
    remaining = faultsOf(error.fault);
  }
  const [first, ...others] = faultsOf(fault).map((each) =>
    remaining.some((other) => faultStart(other) === faultStart(each)) ? each : { ...each, assumable: true },
  );
  return others.length > 0 ? { ...first, others } : first;
}

/** Throws a FaultError that holds the first mistake of every statement. Without `runBody`, stand-ins have no bodies. */
export function analyseScenario(scenario: Scenario, runBody?: RunBody): AssumedAnalysis {
  const formatOfFile: FormatOfFile = (table, columns) => {
    const file = entryFor(scenario.data, table);
    return file && changelogFormatOf(file, columns);
  };
  if (scenario.assume) return planAssuming(scenario, { runBody, formatOfFile });
  try {
    return {
      ...analyseStatements(readStrictly(scenario), formatOfFile),
      assumptions: [],
      isLifted: false,
      firstStatement: 0,
    };
  } catch (error) {
    throw error instanceof FaultError ? new FaultError(withAssumable(error.fault, scenario)) : error;
  }
}

/** As `analyseScenario`, after loading what the plan needs in order to run. */
export async function planScenario(scenario: Scenario): Promise<AssumedAnalysis> {
  await loadRegexEngineFor([scenario.script, ...Object.values({ ...scenario.variables, ...scenario.assumed })].join());
  const hasBodies = scenario.assume && Object.values(scenario.standIns ?? {}).some(({ body }) => body);
  return analyseScenario(scenario, hasBodies ? await (await import('./stand-ins/bodies')).loadBodies() : undefined);
}
