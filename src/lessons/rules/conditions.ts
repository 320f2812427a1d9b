import { runScenario } from '../../engine/run-scenario';
import { outcomeOf, type Outcome } from '../../explain/outcome';
import { applyControls } from '../../scenario/controls/apply-controls';
import type { Condition, Measure } from '../../scenario/lesson';
import type { Scenario } from '../../scenario/scenario';
import { appliedRows } from '../../trace/applied-rows';
import type { Run } from '../../trace/run';
import { comparatorFor } from '../../values/compare';
import { formatValue } from '../../values/format';
import type { Row } from '../../values/value';
import { measure, measureText, stepAt } from './measures';
import type { Setup } from './setup';

export interface Ran {
  scenario: Scenario;
  run: Run;
}

export interface Test {
  holds: boolean;
  /** How things stand, in a few words. */
  now?: string;
}

export async function runSetup({ scenario: given, controls }: Setup): Promise<Ran> {
  const scenario = Object.keys(controls).length > 0 ? applyControls(given, controls) : given;
  return { scenario, run: await runScenario(scenario) };
}

/** Without a name, the script's last output. */
export function outcomeNamed({ scenario, run }: Ran, name?: string): Outcome | undefined {
  const places = run.jobs.flatMap(({ trace }, job) => trace.outputs.map((each, output) => ({ ...each, job, output })));
  const found = places.findLast((each) => name === undefined || each.name === name);
  return found && outcomeOf(scenario, run, { job: found.job, output: found.output });
}

/** The first that fails speaks for them all. */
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
  const rows = appliedRows(outcome.job, outcome.place.output, stepAt(outcome.trace, at));
  const tests: Test[] = [];
  if (name) {
    const value = measure(outcome, name, at);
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

function hasCells({ trace, place }: Outcome, row: Row, cells: Record<string, string>): boolean {
  const { columns } = trace.outputs[place.output];
  return Object.entries(cells).every(([name, wanted]) => {
    const column = columns.findIndex((each) => each.name === name);
    if (column < 0) return false;
    const { type } = columns[column];
    const text = formatValue(row[column], type, trace.zone) ?? 'NULL';
    if (!type.kind.startsWith('TIMESTAMP')) return text === wanted;
    // A timestamp may be given without its date, or its end.
    return text.startsWith(wanted) || text.slice(text.indexOf(' ') + 1).startsWith(wanted);
  });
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
