import { canAssign, castTo } from '../../expressions/coerce';
import type { Expr } from '../../expressions/expr';
import type { Identifier } from '../../sql/ast';
import { quoteString } from '../../sql/quote';
import { counted } from '../../values/counts';
import { scriptFault, type Span } from '../../values/fault';
import { bareTypeName } from '../../values/type-names';
import { isDateTime, isTimestamp } from '../../values/types';
import { writtenColumns } from '../program';
import type { Table, TableColumn } from '../table';
import { indexOfColumn, refuseRepeats } from './definition';

function assign(value: Expr, column: TableColumn, table: Table): Expr {
  const { type } = column;
  if (value.type.kind === 'NULL') {
    const typed = `CAST(NULL AS ${bareTypeName(type)})`;
    throw scriptFault('invalid', `Flink needs a type for this NULL. Write ${typed}.`, value.span, typed);
  }
  if (canAssign(value.type, type)) return castTo(castTo(value, column.storedType ?? type), type);
  const isTimeAsText = value.kind === 'literal' && typeof value.value === 'string' && isDateTime(type);
  const suggestion = isTimeAsText
    ? `${isTimestamp(type) ? 'TIMESTAMP' : type.kind} ${quoteString(String(value.value))}`
    : undefined;
  const advice = `Write ${suggestion ?? `CAST(… AS ${bareTypeName(type)})`}.`;
  const message = `Column ${column.name} of ${table.name} is ${bareTypeName(type)}, and Flink does not turn ${bareTypeName(value.type)} into that by itself. ${advice}`;
  throw scriptFault('invalid', message, value.span, suggestion);
}

function targetsOf(table: Table, listed: Identifier[] | undefined, span: Span): TableColumn[] {
  const written = writtenColumns(table);
  if (!listed) return written;
  refuseRepeats(listed, 'this list');
  const targets = listed.map((name) => {
    const column =
      table.columns[
        indexOfColumn(
          table.columns.map((one) => one.name),
          name,
        )
      ];
    if (written.includes(column)) return column;
    throw scriptFault(
      'invalid',
      `${name.name} is ${column.kind === 'computed' ? 'computed' : 'read-only metadata'}, so it cannot be written.`,
      name.span,
    );
  });
  const needed = written.find((column) => !column.type.nullable && !targets.includes(column));
  if (needed)
    throw scriptFault('invalid', `Column ${needed.name} of ${table.name} is NOT NULL, so it needs a value.`, span);
  return targets;
}

/** Turns the values given for the listed columns into one for each of `writtenColumns(table)`. */
export type Assigner = (values: Expr[], span: Span) => Expr[];

export function assignerFor(table: Table, listed: Identifier[] | undefined, nameSpan: Span): Assigner {
  const targets = targetsOf(table, listed, nameSpan);
  const sources = writtenColumns(table).map((column) => ({ column, source: targets.indexOf(column) }));
  return (values, span) => {
    if (values.length !== targets.length) {
      const names = targets.map(({ name }) => name).join(', ');
      const given = counted(values.length, 'value');
      throw scriptFault('invalid', `This gives ${given}, but ${table.name} takes ${targets.length}: ${names}.`, span);
    }
    return sources.map(({ column, source }) =>
      source < 0 ? { kind: 'literal', value: null, type: column.type, span } : assign(values[source], column, table),
    );
  };
}
