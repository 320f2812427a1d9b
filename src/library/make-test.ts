import { assumingByDefault, type Scenario } from '../scenario/scenario';
import { attemptRun, resultOf } from './report';
import { formatSnapshot } from './snapshot';

export type MadeTest = { scenario: Scenario; snapshot: string } | { refusal: string };

/** The page's run as a scenario and its snapshot, which `tidemark test` passes with no flags. */
export async function makeTest(shown: Scenario): Promise<MadeTest> {
  const asShown = { ...assumingByDefault(shown), lesson: undefined };
  const made = await testOf(asShown);
  if ('refusal' in made || !asShown.assume) return made;
  // Tests are strict where they can be. Only a run can tell: assuming also lengthens a generator's run, unlisted.
  const strict = await testOf({ ...asShown, assume: undefined });
  return 'snapshot' in strict && strict.snapshot === made.snapshot ? strict : made;
}

async function testOf(scenario: Scenario): Promise<MadeTest> {
  const { report, faults } = await attemptRun(scenario);
  if (!report || faults.length > 0) return { refusal: `A test needs a job that runs to its end. ${faults[0].message}` };
  const result = resultOf(report);
  if (result.outputs.length === 0) return { refusal: 'The script has no query, so there is nothing to test.' };
  return { scenario, snapshot: formatSnapshot(result) };
}
