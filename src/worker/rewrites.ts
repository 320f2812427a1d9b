import { planScenario } from '../assume/analyse-scenario';
import { applyControls } from '../controls/apply-controls';
import type { ControlChange } from '../controls/controls';
import { editRows } from '../controls/edit-rows';
import type { EventEdit } from '../controls/event-edit';
import { writeAssumption } from '../controls/write-assumption';
import { changeAssumption, changeStandIn, type Assumption } from '../scenario/assumption';
import { assumingByDefault, type Scenario, type StandIn } from '../scenario/scenario';
import { FaultError } from '../values/fault';

/** A change that needs the script parsed, and so is made in the worker. */
export type Rewrite =
  /** Without a table, every watermarked one. */
  | { rewrite: 'controls'; table?: string; change: ControlChange }
  | { rewrite: 'events'; table: string; change: EventEdit }
  /** Without a value, what Tidemark would assume. */
  | { rewrite: 'assumption'; about: Pick<Assumption, 'id' | 'kind' | 'subject'>; value?: string }
  | { rewrite: 'stand-in'; name: string; change: StandIn }
  | { rewrite: 'write-in'; id: string };

/** Returns the same scenario if nothing changed. The first rewrite that cannot be made ends the list. */
export async function rewritten(
  given: Scenario,
  rewrites: Rewrite[],
): Promise<{ scenario: Scenario; refusal?: string }> {
  let scenario = given;
  try {
    for (const each of rewrites) {
      const assuming = assumingByDefault(scenario);
      const next = await apply(assuming, each);
      if (differs(assuming, next)) scenario = withoutDefaults(next, assuming, scenario);
    }
    return { scenario };
  } catch (error) {
    if (error instanceof FaultError) return { scenario, refusal: error.message };
    throw error;
  }
}

async function apply(scenario: Scenario, each: Rewrite): Promise<Scenario> {
  switch (each.rewrite) {
    case 'controls':
      return applyControls(scenario, each.change, each.table);
    case 'events':
      return editRows(scenario, each.table, each.change);
    case 'assumption':
      return checked(changeAssumption(scenario, each.about, each.value), scenario);
    case 'stand-in':
      return checked(changeStandIn(scenario, each.name, each.change), scenario);
    case 'write-in':
      return checked(await writeAssumption(scenario, each.id), scenario);
  }
}

/** A scenario that is refused lists no assumptions to mend it by, so a change that breaks one is not made. */
async function checked(changed: Scenario, before: Scenario): Promise<Scenario> {
  try {
    await planScenario(changed);
  } catch (error) {
    const wasSound = await planScenario(before).then(Boolean, () => false);
    if (wasSound) throw error;
  }
  return changed;
}

/** What the page assumes by default is no edit of the user's, so it stays out of their scenario. */
function withoutDefaults(changed: Scenario, assuming: Scenario, given: Scenario): Scenario {
  if (assuming === given) return changed;
  const { assume, samples, ...rest } = changed;
  const isAsBefore = (['variables', 'assumed', 'standIns', 'samples'] as const).every(
    (field) => JSON.stringify(changed[field]) === JSON.stringify(assuming[field]),
  );
  if (!isAsBefore) return { ...rest, assume, samples };
  return { ...rest, version: given.version, ...(given.samples && { samples: given.samples }) };
}

function differs(before: Scenario, after: Scenario): boolean {
  const restOf = (scenario: Scenario): string => JSON.stringify({ ...scenario, script: undefined, data: undefined });
  return before.script !== after.script || restOf(before) !== restOf(after);
}
