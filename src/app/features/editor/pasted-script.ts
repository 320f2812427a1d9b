import type { Scenario } from '../../../scenario/scenario';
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

/**
 * A script about other tables or other rows, pasted over a lesson, leaves the lesson behind: its steps, feeds and
 * process function would only mislead. `opened` is the scenario before any edits.
 */
export function withScript(scenario: Scenario, script: string, opened: Scenario): Scenario {
  if (!scenario.lesson || scenario.data || changeBetween(scenario.script, script).text.length < SHORTEST_SCRIPT)
    return { ...scenario, script };
  const stays = isEditOf(scenario.script, script) || isEditOf(opened.script, script);
  return stays ? { ...scenario, script } : { version: scenario.version, script };
}
