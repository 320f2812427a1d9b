import type { Table, TableColumn } from '../plan/table';
import type { Scenario } from '../scenario/scenario';
import { casterFor } from '../values/cast';
import { UnplacedError } from '../values/fault';
import { formatTimestamp } from '../values/format';
import { millisOf, timestampValue } from '../values/timestamp';
import { DOUBLE, isNumeric, isText, isTimestamp } from '../values/types';
import type { Value } from '../values/value';
import { toInstant, toLocal } from '../values/zone';
import { cellValue, evaluate, timeSourceOf, type ValueRow } from './value-rows';

/** A column that holds whole seconds cannot come closer. */
const TOLERANCE = 1000;

/** The usual ways to store a time in a column of this type. */
function candidates({ type }: TableColumn, time: number, zone: string): Value[] {
  if (isTimestamp(type)) return [timestampValue(time, 0, type.precision)];
  if (isNumeric(type)) return [time, time / 1000, time * 1000].map(casterFor(DOUBLE, type, zone));
  if (!isText(type)) return [];
  const texts = [formatTimestamp(time, 0), formatTimestamp(time, 3)];
  return [
    ...texts,
    ...texts.flatMap((text) => [text.replace(' ', 'T'), `${text.replace(' ', 'T')}Z`]),
    String(time),
    String(Math.floor(time / 1000)),
  ];
}

/** The stored cell that gives the row this event time. A computed time is inverted by trying values until one fits. */
export function cellForTime(
  scenario: Scenario,
  table: Table,
  row: ValueRow,
  time: number,
): { column: TableColumn; value: Value } {
  const { zone } = row;
  const column = timeSourceOf(table);
  if (!table.watermark || !column) {
    throw new UnplacedError(
      `The rows of ${table.name} do not hold their event time, so it cannot be edited there.`,
      'invalid',
    );
  }
  const timeColumn = table.columns[table.watermark.column];
  if (timeColumn.kind !== 'computed') return { column, value: candidates(column, time, zone)[0] };

  const cells = table.columns.map(({ name }) => cellValue(row, name, scenario) ?? null);
  const index = table.columns.indexOf(column);
  const timeWith = (value: Value): number => {
    const computed = evaluate(timeColumn.expr, cells.with(index, value), zone, scenario) ?? null;
    return computed === null ? NaN : millisOf(computed);
  };
  let best = { value: null as Value, miss: TOLERANCE };
  for (const guess of [time, toLocal(time, zone), toInstant(time, zone)]) {
    candidates(column, guess, zone).forEach((first, form) => {
      // An expression may add a constant, which one correction takes out.
      const offset = timeWith(first) - time;
      const corrected = Math.abs(offset) < 2 ** 36 ? candidates(column, guess - offset, zone)[form] : first;
      for (const value of [first, corrected]) {
        const miss = Math.abs(timeWith(value) - time);
        if (miss < best.miss) best = { value, miss };
      }
    });
  }
  if (best.value !== null) return { column, value: best.value };
  throw new UnplacedError(
    `Tidemark cannot tell which ${column.name} gives this ${timeColumn.name}. Edit that cell instead.`,
    'invalid',
  );
}
