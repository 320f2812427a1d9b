import { literalValue } from '../expressions/build';
import { writtenColumns, type Program } from '../plan/program';
import type { Table } from '../plan/table';
import type { Scenario } from '../scenario/scenario';
import { formatValue } from '../values/format';
import { bareTypeName } from '../values/type-names';
import type { EventList } from './event-edit';
import { cellSyntax, cellValue, timeSourceOf, type ValueRow, valueRowsOf } from './value-rows';

function cellText(scenario: Scenario, row: ValueRow, name: string): string | null {
  const value = cellValue(row, name, scenario);
  const column = row.table.columns.find((one) => one.name === name);
  const span = cellSyntax(row, name)?.span;
  if (!column || !span) return null;
  return value === undefined ? scenario.script.slice(span.start, span.end) : formatValue(value, column.type, row.zone);
}

function columnsOf(table: Table, timed: Table): EventList['columns'] {
  const timeName = timeSourceOf(timed)?.name;
  return writtenColumns(table).map(({ name, type }) => ({ name, type: bareTypeName(type), isTime: name === timeName }));
}

/** A slice of the rows that the script's `INSERT … VALUES` give a table. A cell that fails is shown as its SQL. */
export function listEvents(scenario: Scenario, table: string, from = 0, count = Infinity): EventList {
  const { declaration, timed, rows } = valueRowsOf(scenario, table);
  const columns = columnsOf(declaration.table, timed);
  return {
    columns,
    total: rows.length,
    rows: rows.slice(from, from + count).map((row, index) => ({
      row: from + index,
      cells: columns.map(({ name }) => cellText(scenario, row, name)),
      span: row.syntax.span,
    })),
  };
}

/** A table's sample rows, which are in the program that ran but not in the script. Undefined if it has none. */
export function listSamples({ inserts, topics }: Program, name: string): EventList | undefined {
  // With no text of their own, they point at their table.
  const insert = inserts.find(
    ({ table, rows }) => rows[0]?.span === table.span && (table.name === name || topics[table.topic].name === name),
  );
  if (!insert) return undefined;
  const { table, rows, settings } = insert;
  return {
    columns: columnsOf(table, topics[table.topic].table),
    total: rows.length,
    rows: rows.map(({ values, span }, row) => ({
      row,
      cells: values.map((cell) => formatValue(literalValue(cell) ?? null, cell.type, settings.zone)),
      span,
    })),
  };
}
