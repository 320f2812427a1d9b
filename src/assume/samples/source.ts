import { columnRef, typedCall } from '../../expressions/build';
import type { Expr } from '../../expressions/expr';
import { columnsOf, rewriteExpr, someExpr } from '../../expressions/walk';
import type { Table, TableColumn, Topic } from '../../plan/table';
import { timestampLtzType, type Field } from '../../values/types';

/** A topic that jobs read and none writes, with what the plan says about its part in them. */
export interface Source {
  topic: Topic;
  /** As a job reads it. */
  table: Table;
  /** A draft holds its cells from `first` on: the topic's fields, then the record's timestamp. */
  first: number;
  fields: Field[];
  /** A stream has a row at every beat. The others have one for each key, and `versions` changes them now and then. */
  role: 'stream' | 'lookup' | 'versions';
  /** A window, a pattern or a join goes by its time. */
  isTimed: boolean;
  /** What a join finds its rows by. */
  joinKeys: Expr[];
  /** It has one row for each value of these, lest a regular join pair every row with every other. */
  uniqueBy: Expr[];
  /** How long after their partners its rows happen, where an interval join says. */
  lag?: number;
  /** It lacks one key, so that an outer or anti join has a row without a partner. */
  lacksKey: boolean;
}

export const RECORD_TIME = timestampLtzType(3);

export function newSource(topic: Topic, table: Table, first: number): Source {
  const fields = [...topic.fields, { name: 'timestamp', type: RECORD_TIME }];
  return { topic, table, first, fields, role: 'stream', isTimed: false, joinKeys: [], uniqueBy: [], lacksKey: false };
}

export function holdsCell({ first, fields }: Source, cell: number): boolean {
  return cell >= first && cell < first + fields.length;
}

export function reads(expr: Expr, source: Source): boolean {
  return someExpr(expr, (part) => part.kind === 'column' && holdsCell(source, part.index));
}

/** The expression with each column replaced. Undefined if one of them is. */
export function inlined(expr: Expr, columns: (Expr | undefined)[]): Expr | undefined {
  if ([...columnsOf(expr)].some((index) => !columns[index])) return undefined;
  return rewriteExpr(expr, (part) => (part.kind === 'column' ? columns[part.index] : undefined));
}

/** A table's columns, given what its stored ones are. */
export function withComputed(table: Table, stored: (column: TableColumn) => Expr | undefined): (Expr | undefined)[] {
  const plain = table.columns.map((column) => (column.kind === 'computed' ? undefined : stored(column)));
  return table.columns.map((column, at) => (column.kind === 'computed' ? inlined(column.expr, plain) : plain[at]));
}

/** A table's columns over a draft's cells. Undefined for what no row decides, such as its offset. */
export function columnsOver({ first, fields }: Source, table: Table): (Expr | undefined)[] {
  return withComputed(table, (column) => {
    const { type, span } = column;
    if (column.kind === 'physical') return columnRef(first + column.field, fields[column.field].type, span);
    if (column.kind !== 'metadata' || column.key !== 'timestamp') return undefined;
    return typedCall('CAST', [columnRef(first + fields.length - 1, RECORD_TIME, span)], type, span);
  });
}

export function eventTimeOf(source: Source): Expr | undefined {
  const { table } = source;
  return table.watermark && columnsOver(source, table)[table.watermark.column];
}

export function primaryKeyOf(source: Source): Expr[] {
  const columns = columnsOver(source, source.table);
  return (source.table.primaryKey ?? []).flatMap((index) => columns[index] ?? []);
}
