/** Goals alone can be met by changing the question: deleting the late record also loses nothing. */
import type { TableControls } from '../../scenario/controls';
import { readControls } from '../../scenario/controls/read-controls';
import { FREEDOMS, type Freedom } from '../../scenario/lesson';
import { keyOf } from '../../values/key';
import type { Ran } from './conditions';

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

/** Why the attempt does not count, if it does not. */
export function ruleBrokenBy(attempt: Ran, start: Ran, may: Freedom[]): string | undefined {
  const events = compareEvents(attempt, start);
  if (events === 'changed') return EVENTS_CHANGED;
  if (events === 'more' && !may.includes('newEvents')) return OBJECTIONS.newEvents;
  const [now, before] = [aspectsOf(attempt), aspectsOf(start)];
  const taken = FREEDOMS.find(
    (each) => !may.includes(each) && JSON.stringify(now[each]) !== JSON.stringify(before[each]),
  );
  return taken && OBJECTIONS[taken];
}

function aspectsOf({ scenario, run }: Ran): Partial<Record<Freedom, unknown>> {
  const { tables, interval } = readControls(scenario);
  const declared = tables.filter(({ spans }) => spans.delay.length > 0).sort((a, b) => (a.name < b.name ? -1 : 1));
  const each = (control: keyof TableControls): unknown[] => declared.map((table) => table[control]);
  const sqlJobs = scenario.process ? run.jobs.slice(0, -1) : run.jobs;
  return {
    watermark: each('delay'),
    emit: each('emit'),
    input: each('bounded'),
    idleTimeout: each('idleTimeout'),
    arrival: [scenario.feeds ?? {}, interval, each('partitions')],
    query: sqlJobs.map(({ trace: { span } }) =>
      scenario.script
        .slice(span.start, span.end)
        .replace(/--.*|\s+/g, '')
        .toLowerCase(),
    ),
  };
}

type Event = Map<string, unknown>;

/** By table, the records that come from outside, in the order read. */
function eventsOf({ run }: Ran): Map<string, Event[]> {
  const written = new Set(run.jobs.flatMap(({ trace }) => trace.outputs.map(({ name }) => name)));
  const byTable = new Map<string, Event[]>();
  for (const job of run.jobs) {
    const { sources, records } = job.trace;
    const read = sources.map((): Event[] => []);
    for (let record = 0; record < records.count; record++) {
      const { columns } = sources[records.source[record]];
      const row = job.recordRow(record);
      read[records.source[record]].push(new Map(columns.map(({ name }, column) => [name, keyOf(row[column])])));
    }
    sources.forEach(({ table }, source) => written.has(table) || byTable.set(table, read[source]));
  }
  return byTable;
}

function compareEvents(attempt: Ran, start: Ran): 'same' | 'more' | 'changed' {
  // A job that fails has not read everything. Its goals say so.
  if (attempt.run.jobs.some(({ failure }) => failure) || start.run.jobs.some(({ failure }) => failure)) return 'same';
  const now = eventsOf(attempt);
  let more = false;
  for (const [table, given] of eventsOf(start)) {
    const events = now.get(table) ?? [];
    let found = 0;
    for (const event of events) {
      if (found < given.length && [...given[found]].every(([name, value]) => event.get(name) === value)) found++;
    }
    if (found < given.length) return 'changed';
    more ||= events.length > given.length;
  }
  return more ? 'more' : 'same';
}
