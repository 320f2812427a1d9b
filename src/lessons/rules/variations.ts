/**
 * Hidden data, made from a lesson's own events. No variation changes the distance between two events, or their place
 * in a window, so a gap of 6 minutes and one of 7 fare alike on it if they do on the lesson's events.
 */
import type { WindowShape } from '../../plan/nodes';
import { nodesOf } from '../../runtime/engine-plan';
import { DAY, HOUR, MINUTE, SECOND } from '../../values/calendar';
import { formatTimestamp } from '../../values/format';
import { keyOf } from '../../values/key';
import { millisOf, nanosOf, timestampValue } from '../../values/timestamp';
import { isInteger, isNumeric, isText, isTimestamp } from '../../values/types';
import type { Value } from '../../values/value';
import type { Ran } from './conditions';
import type { Event, EventTable } from './events';

/** The first changes every field of a time. The others suit jobs that go by the hour or the day. */
const SHIFTS = [DAY + HOUR + 7 * MINUTE + 13 * SECOND, DAY + HOUR, 7 * DAY];
const TIME_IN_TEXT = /^(\d{4}-\d\d-\d\d)([ T])(\d\d:\d\d:\d\d)/;
/** Milliseconds for each unit of a time that is stored as a number. */
const EPOCH_UNITS = [1, SECOND, 1 / 1000];
const MOST_SWAPS = 6;

export function windowShapesOf({ run }: Ran): WindowShape[] {
  return run.program.jobs
    .flatMap(nodesOf)
    .flatMap((node) => ('shape' in node ? node.shape : node.kind === 'window-aggregate' ? node.window.shape : []));
}

/** The times after which the job's fixed windows begin again. */
function windowPeriods(ran: Ran): number[] {
  return windowShapesOf(ran).flatMap((shape) =>
    shape.kind === 'session' ? [] : shape.kind === 'hop' ? shape.slide : shape.size,
  );
}

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}

/** Where the solution has no fixed windows, an attempt must not depend on where its own happen to begin. */
export function shiftsFor(attempt: Ran, solution: Ran): number[] {
  const fixed = windowPeriods(solution);
  const sizes = fixed.length > 0 ? [...fixed, ...windowPeriods(attempt)] : [];
  const period = sizes.reduce((multiple, size) => (multiple / greatestDivisor(multiple, size)) * size, SECOND);
  return SHIFTS.map((shift) => Math.ceil(shift / period) * period);
}

type Shifter = (value: Value, by: number) => Value;

/** How to move a column's values, if it holds times: as timestamps, as text or as epoch numbers. */
function shifterFor({ columns, events }: EventTable, column: number): Shifter | undefined {
  const { type } = columns[column];
  if (isTimestamp(type)) return (value, by) => timestampValue(millisOf(value) + by, nanosOf(value), type.precision);
  const given = events.filter(({ row }) => row[column] !== null);
  if (isText(type) && given.every(({ row }) => TIME_IN_TEXT.test(row[column] as string))) return shiftText;
  if (!isInteger(type)) return undefined;
  const isNear = (millis: number, time: number): boolean => Math.abs(millis - time) <= Math.min(DAY, time / 1000);
  const unit = EPOCH_UNITS.find((each) => given.every(({ row, time }) => isNear(Number(row[column]) * each, time)));
  if (unit === undefined) return undefined;
  return (value, by) => (typeof value === 'bigint' ? value + BigInt(by / unit) : (value as number) + by / unit);
}

function shiftText(value: Value, by: number): Value {
  return (value as string).replace(TIME_IN_TEXT, (_, date: string, separator: string, time: string) =>
    formatTimestamp(Date.parse(`${date}T${time}Z`) + by, 0).replace(' ', separator),
  );
}

function withCells(table: EventTable, change: (value: Value, column: number) => Value): EventTable {
  const changed = ({ row }: Event): Value[] => row.map((value, at) => (value === null ? null : change(value, at)));
  return { ...table, events: table.events.map((event) => ({ ...event, row: changed(event) })) };
}

export function shifted(tables: EventTable[], by: number): EventTable[] {
  return tables.map((table) => {
    const shifters = table.columns.map((_, column) => shifterFor(table, column));
    const moved = withCells(table, (value, column) => shifters[column]?.(value, by) ?? value);
    return { ...moved, events: moved.events.map((event) => ({ ...event, time: event.time + by })) };
  });
}

/** Columns that share values, such as the two sides of a join key, and all the values that they hold. */
export interface Domain {
  kind: string;
  columns: { table: string; column: number }[];
  values: Map<unknown, Value>;
}

export function domainsOf(tables: EventTable[]): Domain[] {
  let domains: Domain[] = [];
  for (const table of tables) {
    table.columns.forEach(({ kind, type }, column) => {
      if (kind !== 'physical' || !(isText(type) || isNumeric(type)) || shifterFor(table, column)) return;
      const given = table.events.map(({ row }) => row[column]).filter((value) => value !== null);
      const own: Domain = {
        kind: isText(type) ? 'text' : isInteger(type) ? 'integer' : JSON.stringify({ ...type, nullable: true }),
        columns: [{ table: table.name, column }],
        values: new Map(given.map((value) => [keyOf(value), value])),
      };
      const overlaps = (other: Domain): boolean =>
        other.kind === own.kind && given.some((value) => other.values.has(keyOf(value)));
      const joined = [...domains.filter(overlaps), own];
      domains = domains.filter((other) => !joined.includes(other));
      domains.push({
        kind: own.kind,
        columns: joined.flatMap((each) => each.columns),
        values: new Map(joined.flatMap((each) => [...each.values])),
      });
    });
  }
  return domains.filter(({ values }) => values.size > 1).slice(0, MOST_SWAPS);
}

/** Each of the domain's values takes the place of the next, so what was equal stays equal. */
export function swapped(tables: EventTable[], { columns, values }: Domain): EventTable[] {
  const list = [...values.values()];
  const next = new Map(list.map((value, at) => [keyOf(value), list[(at + 1) % list.length]]));
  return tables.map((table) =>
    withCells(table, (value, at) =>
      columns.some((each) => each.table === table.name && each.column === at)
        ? (next.get(keyOf(value)) ?? value)
        : value,
    ),
  );
}

/** Each event comes twice, and up to `spread` times more. Uneven repeats leave no formula from one count to another. */
export function repeated(tables: EventTable[], spread: number): EventTable[] {
  return tables.map((table) => ({
    ...table,
    events: table.events.flatMap((event, at) => Array.from({ length: 2 + (at % (spread + 1)) }, () => event)),
  }));
}

/** The last event arrives first. */
export function reversed(tables: EventTable[]): EventTable[] {
  return tables.map(({ events, ...table }) => ({
    ...table,
    events: events.toReversed().map((event, at) => ({ ...event, arrival: events[at].arrival })),
  }));
}

/** The events, and after them a second round. `shift` must suit the job's windows. */
export function continued(tables: EventTable[], again: EventTable[], shift: number): EventTable[] {
  const all = tables.flatMap(({ events }) => events);
  const times = all.map(({ time }) => time).filter(Number.isFinite);
  const rounds = Math.max(1, Math.ceil((2 * (Math.max(...times) - Math.min(...times))) / shift));
  const wait = Math.max(...all.map(({ arrival }) => arrival)) + SECOND;
  return shifted(again, rounds * shift).map((table, at) => ({
    ...table,
    events: [...tables[at].events, ...table.events.map((event) => ({ ...event, arrival: event.arrival + wait }))],
  }));
}
