import { planScenario } from '../../assume/analyse-scenario';
import { writeAssumption } from '../../controls/write-assumption';
import { canWrite, type Assumption } from '../../scenario/assumption';
import type { Scenario } from '../../scenario/scenario';
import { scriptFault } from '../../values/fault';

/**
 * Flink assumes nothing, so the script that it gets must say it all. Gives the scenario with its variables and
 * assumptions written in, and a note for each. Throws a FaultError for one that SQL cannot say.
 */
export async function withAssumptionsWritten(given: Scenario): Promise<{ scenario: Scenario; notes: string[] }> {
  if (!given.assume && !given.variables) return { scenario: given, notes: [] };
  let scenario: Scenario = given.assume ? given : { ...given, assume: true, samples: { preset: 'empty' } };
  const { assumptions } = await planScenario(scenario);
  const standIn = assumptions.find(({ kind }) => kind === 'function');
  if (standIn) {
    const message = `${standIn.subject} is a stand-in here, which Flink cannot run. Take it and its calls out, then export.`;
    throw scriptFault('unsupported', message, standIn.span);
  }
  const tried = new Set<string>();
  const nextOf = (list: Assumption[]): Assumption | undefined =>
    list.find((each) => canWrite(each) && !tried.has(each.id));
  // Each edit moves the places of the others.
  for (let next = nextOf(assumptions); next; next = nextOf((await planScenario(scenario)).assumptions)) {
    tried.add(next.id);
    scenario = await writeAssumption(scenario, next.id);
  }
  return { scenario: { ...scenario, assume: false }, notes: assumptions.map(({ message }) => `Assumed: ${message}`) };
}
