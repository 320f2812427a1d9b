import { MOST_LINK_LENGTH, packScenario } from '../scenario/link';
import type { Scenario } from '../scenario/scenario';
import { grouped } from '../values/counts';

/** Where `tidemark serve` listens unless it is told otherwise. */
export const USUAL_PORT = 4180;
export const USUAL_HOST = '127.0.0.1';

export const TOO_LONG_FOR_A_LINK = `This scenario is too long for a link, which holds up to ${grouped(MOST_LINK_LENGTH)} characters.`;

/** The address that opens the scenario, with any of the page's other parameters. Undefined when it is too long. */
export async function addressOf(
  scenario: Scenario,
  parameters: Record<string, string> = {},
  site = `http://${USUAL_HOST}:${USUAL_PORT}/`,
): Promise<string | undefined> {
  // Left to itself the page assumes, and would show sample rows that the run did not have. Version 1 gets none.
  const packed = await packScenario(
    scenario.version === 1 ? scenario : { ...scenario, assume: scenario.assume ?? false },
  );
  if (packed === undefined) return undefined;
  const address = new URL(site);
  address.hash = new URLSearchParams({ ...parameters, scenario: packed }).toString();
  return address.href;
}
