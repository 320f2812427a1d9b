/** Goals alone can be met by changing the question: deleting the late record also loses nothing. */
import type { TableControls } from '../../controls/controls';
import { readControls } from '../../controls/read-controls';
import { FREEDOMS, type Freedom } from '../../scenario/lesson';
import type { Feed } from '../../scenario/scenario';
import { keyOf } from '../../values/key';
import type { Ran } from './conditions';
import { eventTablesOf, type EventTable } from './events';
import { customWatermarksOf, queriesOf } from './job-text';

const OBJECTIONS: Record<Freedom, string> = {
  watermark: 'Leave the watermark delay as it was.',
  emit: 'Leave the emit strategy as it was.',
  input: 'Leave the input as it was: a real stream does not end when it suits you.',
  idleTimeout: 'Leave the idle timeout as it was.',
  arrival: 'Leave the arrival, the partitions and the watermark interval as they were.',
  newEvents: 'Make do with the events that are there.',
  query: 'Leave the query as it was.',
};
const EVENTS_CHANGED = 'The events must stay as they are: none deleted, changed or moved.';

type EventChange = 'same' | 'added' | 'changed';

export function hasFailed({ run }: Ran): boolean {
  return run.jobs.some(({ failure }) => failure);
}

/** Why the attempt does not count, if it changes more than the challenge allows. */
export function ruleBrokenBy(attempt: Ran, start: Ran, solution: Ran, may: Freedom[]): string | undefined {
  // A job that fails has not read all its events.
  const given = hasFailed(start) ? solution : start;
  const events = hasFailed(attempt) || hasFailed(given) ? 'same' : compareEvents(attempt, given, may);
  if (events === 'changed') return EVENTS_CHANGED;
  if (events === 'added' && !may.includes('newEvents')) return OBJECTIONS.newEvents;
  const [now, before] = [attempt, start].map((ran) => settingsOf(ran, events));
  const taken = FREEDOMS.find(
    (each) => !may.includes(each) && JSON.stringify(now[each]) !== JSON.stringify(before[each]),
  );
  return taken && OBJECTIONS[taken];
}

function settingsOf(ran: Ran, events: EventChange): Partial<Record<Freedom, unknown>> {
  const { tables, interval } = readControls(ran.scenario);
  const declared = tables.filter(({ spans }) => spans.delay.length > 0).sort((a, b) => (a.name < b.name ? -1 : 1));
  const each = (control: keyof TableControls): unknown[] => declared.map((table) => table[control]);
  const feeds = Object.entries(ran.scenario.feeds ?? {});
  return {
    watermark: [each('delay'), customWatermarksOf(ran)],
    emit: each('emit'),
    input: each('bounded'),
    idleTimeout: each('idleTimeout'),
    arrival: [
      events === 'added' ? feeds.map(([, feed]) => withoutRowLists(feed)) : feeds,
      interval,
      each('partitions'),
    ],
    query: queriesOf(ran),
  };
}

/** A new event lengthens these lists. */
function withoutRowLists({ arrival, placement, ...feed }: Feed): unknown[] {
  return [feed, arrival?.mode === 'explicit' || arrival, Array.isArray(placement) || placement];
}

function compareEvents(attempt: Ran, start: Ran, may: Freedom[]): EventChange {
  const tables = eventTablesOf(attempt);
  let change: EventChange = 'same';
  for (const given of eventTablesOf(start)) {
    const table = tables.find(({ name }) => name === given.name);
    if (!table || storedColumns(table).length !== storedColumns(given).length) return 'changed';
    // A computed column is part of the query.
    const names = may.includes('query') ? storedColumns(given) : given.columns.map(({ name }) => name);
    const wanted = eventKeys(given, names);
    let found = 0;
    for (const key of eventKeys(table, names)) if (key === wanted[found]) found++;
    if (found < wanted.length) return 'changed';
    if (table.events.length > wanted.length) change = 'added';
  }
  return change;
}

function storedColumns({ columns }: EventTable): string[] {
  const stored = columns.filter((each) => each.kind === 'physical' || (each.kind === 'metadata' && !each.virtual));
  return stored.map(({ name }) => name);
}

function eventKeys({ columns, events }: EventTable, names: string[]): unknown[] {
  // An offset or a broker's timestamp moves when an event is added before it.
  const moves = (name: string): boolean =>
    columns.some((column) => column.name === name && column.kind === 'metadata' && column.virtual);
  const places = names.filter((name) => !moves(name)).map((name) => columns.findIndex((each) => each.name === name));
  return events.map(({ row }) => keyOf(places.map((place) => row[place] ?? null)));
}
