import { SCENARIO_VERSION, type Scenario } from '../../../scenario/scenario';
import { changeBetween } from './text-change';

/** Renaming a table takes fewer characters than this, and pasting a script more. */
const SHORTEST_SCRIPT = 40;
const MOST_COMPARED = 200;

function tablesIn(script: string): string[] {
  const declarations = script.matchAll(/\bCREATE\s+(?:TEMPORARY\s+)?TABLE\s+(?:IF\s+NOT\s+EXISTS\s+)?([^\s(]+)/gi);
  return Array.from(declarations, ([, name]) => name.replaceAll('`', ''));
}

/** What a script is compared by: the rows that it inserts, or without any, its lines. Spacing does not count. */
function comparedParts(script: string): string[] {
  const inserts = Array.from(script.matchAll(/\bVALUES\s*\(([^;]*)\)/gi), ([, rows]) => rows);
  const parts = inserts.length > 0 ? inserts.flatMap((rows) => rows.split(/\)\s*,\s*\(/)) : script.split('\n');
  return parts.map((part) => part.replace(/\s/g, '')).filter(Boolean);
}

/** A table's name alone says little: many scripts have a `clicks` or an `orders`. */
function isEditOf(original: string, script: string): boolean {
  const tables = tablesIn(original);
  if (!tablesIn(script).some((table) => tables.includes(table))) return false;
  const squeezed = script.replace(/\s/g, '');
  const sample = comparedParts(original).slice(0, MOST_COMPARED);
  return sample.filter((part) => squeezed.includes(part)).length > sample.length / 2;
}

/** Whether the script is about other tables or other rows. `opened` is the scenario before any edits. */
export function isAnotherJob(scenario: Scenario, script: string, opened: Scenario): boolean {
  const { start, end, text } = changeBetween(scenario.script, script);
  const kept = scenario.script.length - (end - start);
  // A script that declares no table has only its text to be known by.
  if (text.length < SHORTEST_SCRIPT || (tablesIn(scenario.script).length === 0 && kept > text.length)) return false;
  return !isEditOf(scenario.script, script) && !isEditOf(opened.script, script);
}

/** Another job, pasted over a lesson, leaves the lesson behind: its steps, feeds and process function would only mislead. */
export function withScript(scenario: Scenario, script: string, opened: Scenario): Scenario {
  const leaves = scenario.lesson && !scenario.data && isAnotherJob(scenario, script, opened);
  return leaves ? { version: SCENARIO_VERSION, script, assume: true } : { ...scenario, script };
}
