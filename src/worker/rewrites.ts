import type { ControlChange } from '../scenario/controls';
import { applyControls } from '../scenario/controls/apply-controls';
import { editEvents } from '../scenario/controls/edit-events';
import type { EventEdit } from '../scenario/controls/event-edit';
import type { Scenario } from '../scenario/scenario';
import { FaultError } from '../values/fault';

/** A change that needs the script parsed, and so is made in the worker. */
export type Rewrite =
  /** Without a table, every watermarked one. */
  | { rewrite: 'controls'; table?: string; change: ControlChange }
  | { rewrite: 'events'; table: string; change: EventEdit };

/** Returns the same scenario if nothing changed. The first rewrite that cannot be made ends the list. */
export async function rewritten(
  given: Scenario,
  rewrites: Rewrite[],
): Promise<{ scenario: Scenario; refusal?: string }> {
  let scenario = given;
  try {
    for (const each of rewrites) {
      const next = await apply(scenario, each);
      if (differs(scenario, next)) scenario = next;
    }
    return { scenario };
  } catch (error) {
    if (error instanceof FaultError) return { scenario, refusal: error.message };
    throw error;
  }
}

async function apply(scenario: Scenario, each: Rewrite): Promise<Scenario> {
  if (each.rewrite === 'controls') {
    return applyControls(scenario, each.change, each.table);
  }
  return editEvents(scenario, each.table, each.change);
}

function differs(before: Scenario, after: Scenario): boolean {
  const restOf = (scenario: Scenario): string => JSON.stringify({ ...scenario, script: undefined, data: undefined });
  return before.script !== after.script || restOf(before) !== restOf(after);
}
