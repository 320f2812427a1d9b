import { applyControls } from '../../controls/apply-controls';
import { runScenario } from '../../engine/run-scenario';
import { outcomeOf, type Outcome } from '../../explain/outcome';
import type { Condition, Measure, Playhead } from '../../scenario/lesson';
import { assumingByDefault, type Scenario } from '../../scenario/scenario';
import { standingRows } from '../../trace/applied-rows';
import type { Run } from '../../trace/run';
import type { Origin } from '../../trace/trace';
import { comparatorFor } from '../../values/compare';
import { formatValue } from '../../values/format';
import type { Row } from '../../values/value';
import { delayOf } from './delay';
import { measure, measureText, stepAt } from './measures';
import type { Setup } from './setup';

/** A scenario and its run. */
export interface Ran {
  scenario: Scenario;
  run: Run;
}

export interface Test {
  holds: boolean;
  /** How things stand, in a few words. */
  now?: string;
}

/** Runs it as the page would. */
export async function runSetup({ scenario: written, controls }: Setup): Promise<Ran> {
  const given = assumingByDefault(written);
  const scenario = Object.keys(controls).length > 0 ? applyControls(given, controls) : given;
  return { scenario, run: await runScenario(scenario) };
}

/** Without a name, the script's last output. */
export function outcomeNamed({ scenario, run }: Ran, name?: string): Outcome | undefined {
  const places = run.jobs.flatMap(({ trace }, job) => trace.outputs.map((each, output) => ({ ...each, job, output })));
  const found = places.findLast((each) => name === undefined || each.name === name);
  return found && outcomeOf(scenario, run, { job: found.job, output: found.output });
}

export interface ResultRow {
  row: Row;
  origin: Origin;
}

/** The rows that stand once the changelog is applied. */
export function resultRows({ job, trace, place: { output } }: Outcome, at: Playhead = 'end'): ResultRow[] {
  return standingRows(job, output, stepAt(trace, at)).map((index) => ({
    row: job.outputRows[output].row(index),
    origin: trace.outputs[output].origin[index],
  }));
}

/** As `measure`, but it also knows the delay of a watermark that is written in an unusual way. */
export function measureOf(outcome: Outcome, name: Measure, at: Playhead = 'end'): number {
  return name === 'delay' ? delayOf(outcome) : measure(outcome, name, at);
}

/** Gives the first test that fails, if any does. */
export function testAll(ran: Ran, conditions: Condition[], output?: string): Test {
  const tests = conditions.flatMap((condition) => testsOf(ran, { output, ...condition }));
  return tests.find(({ holds }) => !holds) ?? tests.at(0) ?? { holds: true };
}

function testsOf(ran: Ran, condition: Condition): Test[] {
  const { output, at = 'end', measure: name, atLeast = 0, atMost = Infinity } = condition;
  const { rows: wanted, standing, sortedBy } = condition;
  const outcome = outcomeNamed(ran, output);
  if (!outcome) return [{ holds: false, now: 'no such output' }];
  if (outcome.job.failure) return [{ holds: false, now: 'the job fails' }];
  const rows = resultRows(outcome, at).map(({ row }) => row);
  const tests: Test[] = [];
  if (name) {
    const value = measureOf(outcome, name, at);
    tests.push({ holds: value >= atLeast && value <= atMost, now: standingText(name, value) });
  }
  if (wanted) {
    const found = wanted.filter((cells) => rows.some((row) => hasCells(outcome, row, cells))).length;
    tests.push({ holds: found === wanted.length, now: wanted.length > 1 ? `${found} of ${wanted.length}` : undefined });
  }
  if (standing !== undefined) tests.push({ holds: rows.length === standing, now: standingText('rows', rows.length) });
  if (sortedBy !== undefined) tests.push(testOrder(outcome, rows, sortedBy));
  return tests;
}

function standingText(name: Measure, value: number): string {
  if (name === 'delay') return `now ${measureText(name, value)}`;
  return `${value} ${value === 1 ? name.replace(/s$/, '') : name}`;
}

/** The ways to write the row's cell, cut to the length of an example. A timestamp may lack its date, or its end. */
function cellTexts({ trace, place }: Outcome, row: Row, name: string, example: string): string[] {
  const { columns } = trace.outputs[place.output];
  const column = columns.findIndex((each) => each.name === name);
  if (column < 0) return [];
  const { type } = columns[column];
  const text = formatValue(row[column], type, trace.zone);
  if (text === null || !type.kind.startsWith('TIMESTAMP')) return [text ?? 'NULL'];
  const forms = [text, text.slice(text.indexOf(' ') + 1)];
  return (/^\d\d(:|$)/.test(example) ? forms.reverse() : forms).map((form) => form.slice(0, example.length));
}

export function hasCells(outcome: Outcome, row: Row, cells: Record<string, string>): boolean {
  return Object.entries(cells).every(([name, wanted]) => cellTexts(outcome, row, name, wanted).includes(wanted));
}

/** The row as a condition would name it, with the columns and the precision of the example. */
export function cellsLike(outcome: Outcome, row: Row, example: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(example).map(([name, text]) => [name, cellTexts(outcome, row, name, text).at(0) ?? text]),
  );
}

function testOrder({ trace, place }: Outcome, rows: Row[], name: string): Test {
  const { columns } = trace.outputs[place.output];
  const column = columns.findIndex((each) => each.name === name);
  if (column < 0) return { holds: false, now: `no column ${name}` };
  const values = rows.map((row) => row[column]).filter((value) => value !== null);
  if (values.length === 0) return { holds: false, now: 'no rows yet' };
  const compare = comparatorFor(columns[column].type);
  const early = values.findIndex((value, index) => index > 0 && compare(values[index - 1], value) > 0);
  return early < 0 ? { holds: true } : { holds: false, now: `row ${early + 1} is out of order` };
}
