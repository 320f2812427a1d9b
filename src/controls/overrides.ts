/** A feed stands beside the script, so it can contradict what is typed later, or outlive what it was made for. */
import type { Declaration } from '../plan/catalog/entries';
import { ROWS_PER_SECOND } from '../plan/catalog/generator-options';
import type { Analysis } from '../plan/plan-script';
import { entryFor, type Feed, type Scenario } from '../scenario/scenario';
import { optionSpan } from '../sql/edits/options';
import { counted, grouped } from '../values/counts';
import type { Span } from '../values/fault';
import { analysisOf } from './controlled-tables';
import { optionSites } from './option-edits';

export interface Override {
  /** The key of its entry in `scenario.feeds`. */
  feed: string;
  message: string;
  /** What the script says instead. */
  span?: Span;
  /** The entry with which the script has its way; without one, the entry goes. */
  yielding?: Feed;
}

type Found = Omit<Override, 'feed'>;

function partitionOverrides(name: string, feed: Feed, declarations: Declaration[]): Found[] {
  const distribution = declarations.flatMap(({ versions }) => versions.flatMap((one) => one.distribution ?? [])).at(-1);
  if (!distribution) return [];
  const { buckets, columns, span } = distribution;
  const { placement, pauses } = feed;
  const placed = Array.isArray(placement) ? placement.reduce((count, each) => Math.max(count, each + 1), 0) : 0;
  const used = feed.partitions ?? Math.max(placed, buckets?.count ?? 0);
  if (buckets && used !== buckets.count) {
    const { count } = buckets;
    const yielding = {
      ...feed,
      partitions: undefined,
      placement: Array.isArray(placement) ? placement.map((partition) => partition % count) : placement,
      pauses: pauses?.filter(({ partition }) => partition < count),
    };
    const message = `The SQL gives ${name} ${counted(count, 'bucket')}, but a setting beside it says ${counted(used, 'partition')}, and the run goes by the setting.`;
    return [{ message, span, yielding }];
  }
  if (!placement || columns.length === 0) return [];
  const key = columns.map((column) => column.name).join(', ');
  const message = `The SQL distributes ${name} by ${key}, but a setting beside it gives each row its partition, and the run goes by the setting.`;
  return [{ message, span, yielding: { ...feed, placement: undefined } }];
}

function rateOverrides(name: string, feed: Feed, declarations: Declaration[]): Found[] {
  const { rowsPerSecond } = feed;
  const option = declarations.flatMap((one) => optionSites(one, ROWS_PER_SECOND)).at(-1);
  if (rowsPerSecond === undefined || !option || Number(option.value) === rowsPerSecond) return [];
  const message = `The SQL gives ${name} '${ROWS_PER_SECOND}' = '${option.value}', but a setting beside it says ${rowsPerSecond}, and the run goes by the setting.`;
  return [{ message, span: optionSpan(option), yielding: { ...feed, rowsPerSecond: undefined } }];
}

/** These lists go by row number, so typing or deleting a row in the script shifts them onto other rows. */
function rowListOverrides(name: string, feed: Feed, rows: number): Found[] {
  const { arrival, placement, timestamps, changes } = feed;
  const lists: [keyof Feed, string, unknown[] | undefined][] = [
    ['arrival', 'arrival times', arrival?.mode === 'explicit' ? arrival.times : undefined],
    ['placement', 'partitions', Array.isArray(placement) ? placement : undefined],
    ['timestamps', 'record timestamps', timestamps],
    ['changes', 'kinds of change', changes],
  ];
  return lists.flatMap(([field, what, list]) => {
    if (!list || list.length === rows) return [];
    const message = `The SQL gives ${name} ${counted(rows, 'row')}, but a setting beside it lists ${what} for ${grouped(list.length)}. They go to the rows by number, so they may have shifted.`;
    return { message, yielding: { ...feed, [field]: undefined } };
  });
}

function overridesBy(name: string, feed: Feed, scenario: Scenario, { program, declarations }: Analysis): Found[] {
  const isNamed = (topic: number): boolean => program.topics[topic].name === name;
  if (!program.topics.some((topic) => topic.name === name)) {
    const isEmpty = Object.values(feed).every((value) => value === undefined);
    const message = `Arrival or partition settings remain for ${name}, but the SQL has no such table, so they do nothing.`;
    return isEmpty ? [] : [{ message }];
  }
  const own = declarations.filter(({ table }) => isNamed(table.topic));
  const rows = program.inserts.reduce((sum, { table, rows }) => sum + (isNamed(table.topic) ? rows.length : 0), 0);
  return [
    ...partitionOverrides(name, feed, own),
    ...rateOverrides(name, feed, own),
    ...(rows > 0 && !entryFor(scenario.data, name) ? rowListOverrides(name, feed, rows) : []),
  ];
}

/** Throws a FaultError when the script has a mistake. */
export function overridesIn(scenario: Scenario): Override[] {
  return Object.entries(scenario.feeds ?? {}).flatMap(([name, feed]) =>
    overridesBy(name, feed, scenario, analysisOf(scenario)).map((found) => ({ ...found, feed: name })),
  );
}
