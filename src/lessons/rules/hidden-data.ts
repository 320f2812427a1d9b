/**
 * Runs an attempt on events that the learner has not seen, and the lesson's solution beside it to say what the goals
 * come to there.
 *
 * Say a goal wants the row `12:00:30, n = 7`. In the solution's run, that row is made from the first seven clicks. With
 * some clicks repeated, the solution's row from those same clicks reads `n = 11`, so the attempt must have that row
 * too. Any gap that joins the seven does; `GREATEST(COUNT(*), 7)` does not.
 *
 * A variation counts only if the solution still makes its rows from the same events. So a solution that filters on a
 * value is not tried with other values, where two honest filters might disagree.
 */
import type { Outcome } from '../../explain/outcome';
import type { Condition } from '../../scenario/lesson';
import { DEFAULT_SEED, DEFAULT_START_TIME, type Scenario } from '../../scenario/scenario';
import { FaultError } from '../../values/fault';
import { keyOf } from '../../values/key';
import { isNumeric } from '../../values/types';
import type { Row } from '../../values/value';
import { cellsLike, hasCells, outcomeNamed, resultRows, runSetup, testAll, type Ran } from './conditions';
import { eventsBehind, eventTablesOf, withEvents, type EventTable } from './events';
import { hasFailed } from './fair-play';
import { intervalsOf } from './job-text';
import { continued, domainsOf, repeated, reversed, shifted, shiftsFor, swapped, windowShapesOf } from './variations';

/** Every variation is two more runs, and the learner is waiting. */
const MOST_EVENTS = 5000;

const VARIATIONS = {
  shifted: 'the same events on another day, at another time',
  swapped: 'other values in the events',
  repeated: 'some of the events repeated',
  reversed: 'the events arriving in another order',
  continued: 'more events after these',
  reseeded: 'other generated events',
};

interface Variation {
  kind: keyof typeof VARIATIONS;
  tables: EventTable[];
  /** Moves the wall clock along with the events. */
  shift?: number;
  reseed?: number;
}

/** A run on varied events. */
interface Trial extends Ran {
  variation: Variation;
}

export async function hiddenDataObjection(
  attempt: Ran,
  solution: Ran,
  conditions: Condition[],
): Promise<string | undefined> {
  const given = eventTablesOf(solution).filter(({ generated }) => !generated);
  const tables = eventTablesOf(attempt).filter((table) => given.some(({ name }) => name === table.name));
  if (tables.reduce((sum, { events }) => sum + events.length, 0) > MOST_EVENTS) return undefined;
  const meetingGoals = async (scenario: Scenario, events: EventTable[]): Promise<Trial | undefined> => {
    const trial = await runOn(scenario, { kind: 'shifted', tables: events });
    return trial && testAll(trial, conditions).holds ? trial : undefined;
  };
  const own = await meetingGoals(attempt.scenario, tables);
  // A solution may need an event that it added. Then each keeps its own events, and they can only be shifted.
  const shared = await meetingGoals(solution.scenario, tables);
  const base = shared ?? (await meetingGoals(solution.scenario, given));
  // The events did not survive being fed in again, which is no fault of the learner's.
  if (!own || !base) return undefined;

  for await (const reference of references(attempt, solution, base, conditions)) {
    const { kind, shift = 0 } = reference.variation;
    if (!shared && kind !== 'shifted') continue;
    const variation = shared ? reference.variation : { kind, shift, tables: shifted(tables, shift) };
    const tried = await runOn(attempt.scenario, variation);
    const wanted = conditions.flatMap((condition) => carriedOver(condition, base, reference));
    const fixed = tried && kind === 'repeated' && hasFixedColumn(conditions, [own, tried], [base, reference]);
    if (!tried || fixed || !testAll(tried, wanted).holds)
      return `That works for these very events only. With ${VARIATIONS[kind]}, it gives the wrong result.`;
  }
  return undefined;
}

/** Undefined if it is refused, or fails. */
async function runOn(scenario: Scenario, variation: Variation): Promise<Trial | undefined> {
  const { tables, shift = 0, reseed = 0 } = variation;
  const { startTime = DEFAULT_START_TIME, seed = DEFAULT_SEED } = scenario;
  const varied = { ...withEvents(scenario, tables), startTime: startTime + shift, seed: seed + reseed };
  try {
    const ran = await runSetup({ scenario: varied, controls: {} });
    return hasFailed(ran) ? undefined : { ...ran, variation };
  } catch (error) {
    if (error instanceof FaultError) return undefined;
    throw error;
  }
}

/** The solution's run on each variation that is a fair test. */
async function* references(attempt: Ran, solution: Ran, base: Trial, conditions: Condition[]): AsyncGenerator<Trial> {
  const { tables } = base.variation;
  const ofOutputs = (ran: Trial, describe: (row: TracedRow) => unknown): string =>
    JSON.stringify(conditions.map((each) => tracedRows(ran, each.output).map(describe).map(String).sort()));
  const lineageOf = (ran: Trial): string => ofOutputs(ran, ({ lineage }) => lineage);
  const valuesOf = (ran: Trial): string => ofOutputs(ran, ({ row }) => keyOf(row));
  const firstFair = async (...variations: Variation[]): Promise<Trial[]> => {
    for (const variation of variations) {
      const reference = await runOn(solution.scenario, variation);
      if (reference && lineageOf(reference) === lineageOf(base)) return [reference];
    }
    return [];
  };
  const anyway = async (variation: Variation): Promise<Trial[]> =>
    [await runOn(solution.scenario, variation)].filter((reference) => reference !== undefined);

  const repeats: Trial[] = [];
  for (const spread of [0, 6])
    repeats.push(...(await firstFair({ kind: 'repeated', tables: repeated(tables, spread) })));
  // Where repeats change no result, all they add is ties, which honest solutions may break differently.
  yield* repeats.filter((reference) => valuesOf(reference) !== valuesOf(base));

  const shiftBy = (shift: number): Variation => ({ kind: 'shifted', tables: shifted(tables, shift), shift });
  const shifts = shiftsFor(attempt, solution);
  const later = await firstFair(...shifts.map(shiftBy));
  yield* later;
  yield* await firstFair(...shifts.map((shift) => shiftBy(-shift)));

  let secondRound = tables;
  for (const domain of domainsOf(tables)) {
    const fair = await firstFair({ kind: 'swapped', tables: swapped(tables, domain) });
    if (fair.length > 0) secondRound = swapped(secondRound, domain);
    yield* fair;
  }

  // A job that waits by event time may rightly lose events that come this late.
  const waits = attempt.run.jobs.some(({ trace }) => trace.operators.some(({ timeDomain }) => timeDomain === 'event'));
  if (!waits && tables.length > 0) yield* await firstFair({ kind: 'reversed', tables: reversed(tables) });

  // A running total goes on through a second round where CUMULATE starts afresh, and both may be honest.
  const cumulates = windowShapesOf(solution).some(({ kind }) => kind === 'cumulate');
  const shift = later.at(0)?.variation.shift;
  if (!cumulates && tables.length > 0 && shift !== undefined)
    yield* await anyway({ kind: 'continued', tables: continued(tables, secondRound, shift) });

  // Another seed does change the distances between events, so it is fair only to an attempt with no lengths of its own.
  const intervals = intervalsOf(solution);
  const generated = eventTablesOf(solution).some((table) => table.generated);
  if (generated && intervalsOf(attempt).every((interval) => intervals.includes(interval)))
    for (const reseed of [1, 2]) yield* await anyway({ kind: 'reseeded', tables, reseed });
}

interface TracedRow {
  row: Row;
  /** Names the lesson's events behind the row, so it is the same for a row made from their copies. */
  lineage: string;
}

function tracedRows(reference: Trial, output?: string, at?: Condition['at']): TracedRow[] {
  const outcome = outcomeNamed(reference, output);
  if (!outcome) return [];
  const fed = new Map(reference.variation.tables.map(({ name, events }) => [name, events]));
  return resultRows(outcome, at).map(({ row, origin }) => {
    const events = eventsBehind(outcome.run, outcome.job, origin);
    const ids = events.map(({ table, index }) => `${fed.get(table)?.[index].index ?? index} ${table}`);
    return { row, lineage: [...new Set(ids)].sort().join() };
  });
}

/** What the condition asks on the reference's events, as far as the solution meets it there. */
function carriedOver(condition: Condition, base: Trial, reference: Trial): Condition[] {
  const { output, at, measure, atLeast, atMost, rows, standing, sortedBy } = condition;
  const { kind } = reference.variation;
  const sameSteps = kind === 'shifted' || kind === 'swapped';
  const outcome = outcomeNamed(base, output);
  if (!outcome || (typeof at === 'number' && !sameSteps)) return [];
  const [before, after] = [tracedRows(base, output, at), tracedRows(reference, output, at)];
  const parts: Condition[] = [{ sortedBy }];
  if (sameSteps) parts.push({ measure, atLeast, atMost });
  if (standing !== undefined && kind !== 'continued') parts.push({ standing: after.length });
  if (rows && kind !== 'reseeded')
    parts.push({ rows: rows.flatMap((cells) => counterparts(outcome, cells, before, after)) });
  // Other events have no counterparts, but a goal that names every row still means every row.
  if (rows?.length && kind === 'reseeded' && rows.length === standing)
    parts.push({ rows: after.map(({ row }) => cellsLike(outcome, row, rows[0])) });
  return parts.map((part) => ({ ...part, output, at })).filter((part) => testAll(reference, [part]).holds);
}

/** The rows that are made from the same events as the one with these cells. */
function counterparts(
  outcome: Outcome,
  cells: Record<string, string>,
  before: TracedRow[],
  after: TracedRow[],
): Record<string, string>[] {
  const model = before.find(({ row }) => hasCells(outcome, row, cells));
  if (!model) return [];
  // Overlapping windows can hold the same events, so such rows are told apart by their order.
  const [siblings, candidates] = [before, after].map((rows) => rows.filter(({ lineage }) => lineage === model.lineage));
  return candidates
    .filter((_, at) => at % siblings.length === siblings.indexOf(model))
    .map(({ row }) => cellsLike(outcome, row, cells));
}

/** Whether a number that follows the events in the solution stays put in the attempt, although no goal names it. */
function hasFixedColumn(conditions: Condition[], attempt: Ran[], solution: Ran[]): boolean {
  const changesIn = (runs: Ran[], output?: string): Map<string, boolean> => {
    const [before, after] = runs.map((ran) => outcomeNamed(ran, output));
    if (!before || !after) return new Map();
    const valuesIn = (outcome: Outcome, column: number): unknown =>
      keyOf(resultRows(outcome).map(({ row }) => row[column]));
    const { columns } = before.trace.outputs[before.place.output];
    return new Map(
      columns.flatMap(({ name, type }, at) =>
        isNumeric(type) ? [[name, valuesIn(before, at) !== valuesIn(after, at)] as const] : [],
      ),
    );
  };
  return conditions.some(({ output }) => {
    const own = changesIn(attempt, output);
    return [...changesIn(solution, output)].some(([name, changes]) => changes && own.get(name) === false);
  });
}
