import { writtenColumns } from '../../plan/program';
import { formatValue } from '../../values/format';
import { bareTypeName } from '../../values/type-names';
import type { Scenario } from '../scenario';
import type { EventList } from './event-edit';
import { cellSyntax, cellValue, timeSourceOf, type ValueRow, valueRowsOf } from './value-rows';

function cellText(scenario: Scenario, row: ValueRow, name: string): string | null {
  const value = cellValue(row, name, scenario);
  const column = row.table.columns.find((one) => one.name === name);
  const span = cellSyntax(row, name)?.span;
  if (!column || !span) return null;
  return value === undefined ? scenario.script.slice(span.start, span.end) : formatValue(value, column.type, row.zone);
}

/** A slice of the rows that the script's `INSERT … VALUES` give a table. A cell that fails is shown as its SQL. */
export function listEvents(scenario: Scenario, table: string, from = 0, count = Infinity): EventList {
  const { declaration, timed, rows } = valueRowsOf(scenario, table);
  const timeName = timeSourceOf(timed)?.name;
  const columns = writtenColumns(declaration.table).map(({ name, type }) => ({
    name,
    type: bareTypeName(type),
    isTime: name === timeName,
  }));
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
