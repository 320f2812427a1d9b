/** Holds the way in which an attempt reaches its results against the way of the lesson's own solution. */
import { resultOf, rowsMissingFrom, type Outcome } from '../../explain/outcome';
import type { Condition } from '../../scenario/lesson';
import { standingAt } from '../../trace/ledger';
import { operatorsFeeding } from '../../trace/lineage';
import { lastStep } from '../../trace/lookup';
import { NONE } from '../../trace/trace';
import { DiscardReason } from '../../trace/vocabulary';
import { hasCells, outcomeNamed, resultRows, type Ran, type ResultRow } from './conditions';
import { eventsBehind, eventTablesOf, type EventPlace } from './events';

/** The reasons for which a record is left out although the job did its work on it. */
const USED_ALL_THE_SAME: number[] = [DiscardReason.unchanged, DiscardReason.superseded, DiscardReason.unused];

interface Outcomes {
  attempt: Outcome;
  start?: Outcome;
  solution: Outcome;
}

export function lineageObjection(attempt: Ran, start: Ran, solution: Ran, conditions: Condition[]): string | undefined {
  const namesRows = conditions.some(({ rows }) => rows);
  for (const condition of conditions) {
    const [own, before, solved] = [attempt, start, solution].map((ran) => outcomeNamed(ran, condition.output));
    if (!own || !solved) continue;
    const outcomes = { attempt: own, start: before, solution: solved };
    const aboutLoss = condition.measure === 'lost' && condition.atMost !== undefined;
    if (aboutLoss && filtersEventsAway(outcomes))
      return 'An event that is filtered away is as lost as one that is dropped. Keep it in the results.';
    if (aboutLoss && !namesRows && avoidsEventTime(outcomes))
      return 'Nothing is late because the job no longer does its work by event time. Keep that work.';
    if (inventsRows(outcomes, condition))
      return 'A row has the right values, but is not made from the events that it speaks of.';
  }
  return undefined;
}

function idOf({ table, index }: EventPlace): string {
  return `${index} ${table}`;
}

function filteredEvents({ job, trace, fates }: Outcome): string[] {
  const ids: string[] = [];
  for (let record = 0; record < trace.records.count; record++) {
    const discard = fates.discard[record];
    if (discard === NONE || standingAt(fates, record, lastStep(trace)) !== 'filtered') continue;
    if (USED_ALL_THE_SAME.includes(trace.discards.reason[discard])) continue;
    const { table } = trace.sources[trace.records.source[record]];
    ids.push(idOf({ table, index: job.recordPlace(record).index }));
  }
  return ids;
}

function filtersEventsAway({ attempt, start, solution }: Outcomes): boolean {
  const unwanted = new Set([...filteredEvents(solution), ...(start ? filteredEvents(start) : [])]);
  return filteredEvents(attempt).some((id) => !unwanted.has(id));
}

function eventTimeWork({ trace, place }: Outcome): 'none' | 'waits' | 'windows' {
  const onPath = operatorsFeeding(trace, place.output);
  const byEventTime = (operator: number): boolean =>
    onPath[operator] === 1 && trace.operators[operator].timeDomain === 'event';
  if (trace.panes.operator.subarray(0, trace.panes.count).some(byEventTime)) return 'windows';
  return trace.operators.some((_, operator) => byEventTime(operator)) ? 'waits' : 'none';
}

/** Where no goal says what the output is, `SELECT *` would lose nothing. */
function avoidsEventTime({ attempt, start, solution }: Outcomes): boolean {
  const wanted = eventTimeWork(solution);
  if (wanted === 'none' || !start || eventTimeWork(start) !== wanted || eventTimeWork(attempt) === wanted) return false;
  const rows = resultOf(solution);
  return rows.length === 0 || rowsMissingFrom(resultOf(attempt), rows).length > 0;
}

function inventsRows({ attempt, solution }: Outcomes, { rows: wanted, at }: Condition): boolean {
  // A process function's state hides where a row came from. Hidden data judges it.
  if (attempt.trace.operators.some(({ kind }) => kind === 'process')) return false;
  const tables = new Set(eventTablesOf(solution).map(({ name }) => name));
  const behind = ({ run, job }: Outcome, { origin }: ResultRow): EventPlace[] =>
    eventsBehind(run, job, origin).filter(({ table }) => tables.has(table));
  const [own, solved] = [resultRows(attempt, at), resultRows(solution, at)];
  if (!wanted) {
    const hasRowFromNothing = (outcome: Outcome, rows: ResultRow[]): boolean =>
      rows.some((row) => behind(outcome, row).length === 0);
    return hasRowFromNothing(attempt, own) && !hasRowFromNothing(solution, solved);
  }
  return wanted.some((cells) => {
    const models = solved.filter(({ row }) => hasCells(solution, row, cells)).flatMap((row) => behind(solution, row));
    const sources = own.filter(({ row }) => hasCells(attempt, row, cells)).flatMap((row) => behind(attempt, row));
    return !drawsOnEachTable(sources, models);
  });
}

/** One event of each table is enough: a parcel's latest scan can come from all its scans, or from the last alone. */
function drawsOnEachTable(sources: EventPlace[], models: EventPlace[]): boolean {
  const ids = new Set(sources.map(idOf));
  const drawnOn = new Set(models.filter((event) => ids.has(idOf(event))).map(({ table }) => table));
  return models.every(({ table }) => drawnOn.has(table));
}
