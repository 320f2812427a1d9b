import type { Scenario } from '../../scenario/scenario';
import { changeBetween } from './text-change';

/** Renaming a table takes fewer characters than this, and pasting a script more. */
const SHORTEST_SCRIPT = 40;

function tablesIn(script: string): string[] {
  const declarations = script.matchAll(/\bCREATE\s+(?:TEMPORARY\s+)?TABLE\s+(?:IF\s+NOT\s+EXISTS\s+)?([^\s(]+)/gi);
  return Array.from(declarations, ([, name]) => name.replaceAll('`', ''));
}

/**
 * A script about other tables, pasted over a lesson, leaves the lesson behind: its steps, feeds and process function
 * would only mislead. `opened` is the scenario before any edits.
 */
export function withScript(scenario: Scenario, script: string, opened: Scenario): Scenario {
  if (!scenario.lesson || scenario.data || changeBetween(scenario.script, script).text.length < SHORTEST_SCRIPT)
    return { ...scenario, script };
  const taught = [...tablesIn(opened.script), ...tablesIn(scenario.script)];
  const stays = tablesIn(script).some((table) => taught.includes(table));
  return stays ? { ...scenario, script } : { version: scenario.version, script };
}
