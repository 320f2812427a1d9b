import { compileExpr } from '../../expressions/compile';
import type { Surroundings } from '../../expressions/expr';
import type { MetadataKey, Table, TableColumn } from '../../plan/table';
import { NONE } from '../../trace/trace';
import { casterFor } from '../../values/cast';
import { millisOf } from '../../values/timestamp';
import { isTimestamp, MAX_LENGTH, type SqlType } from '../../values/types';
import { newRow, type Row, type Value } from '../../values/value';
import type { Delivery } from './deliver';

export const RECORD_TIMESTAMP: SqlType = { kind: 'TIMESTAMP_LTZ', precision: 3, nullable: false };

/** From a row's number in its topic to the row as the table has it. */
export type RowBuilder = (stored: number) => Row;

type Envelope = Pick<Delivery, 'log' | 'partition' | 'offset' | 'timestamp'>;

export function rowBuilder(table: Table, envelope: Envelope, surroundings: Surroundings): RowBuilder {
  const { rows, topic } = envelope.log;
  const { columns } = table;
  const asStored = columns.every((column, index) => column.kind === 'physical' && column.field === index);
  if (asStored && columns.length === topic.fields.length) return (stored) => rows.row(stored);

  const readers = columns.map((column) => columnReader(column, table, envelope, surroundings.zone));
  const computed = columns.flatMap((column, index) =>
    column.kind === 'computed' ? [{ index, evaluate: compileExpr(column.expr, surroundings) }] : [],
  );
  return (stored) => {
    const row = newRow(readers.length);
    for (let index = 0; index < readers.length; index++) row[index] = readers[index](stored);
    for (const { index, evaluate } of computed) row[index] = evaluate(row);
    return row;
  };
}

function columnReader(column: TableColumn, table: Table, envelope: Envelope, zone: string): (stored: number) => Value {
  const { rows, headers, origins } = envelope.log;
  if (column.kind === 'computed') return () => null;
  if (column.kind === 'physical') return (stored) => rows.cell(stored, column.field);
  if (column.key === 'headers') return (stored) => headers[stored] ?? [];
  const [type, read] = metadata(column.key, table, envelope);
  const cast = casterFor(type, column.type, zone);
  const { changeTime } = column;
  if (changeTime) return (stored) => cast(origins[stored]?.[changeTime] ?? read(stored));
  return (stored) => cast(read(stored));
}

function metadata(
  key: Exclude<MetadataKey, 'headers'>,
  table: Table,
  envelope: Envelope,
): [SqlType, (stored: number) => Value] {
  const text: SqlType = { kind: 'VARCHAR', length: MAX_LENGTH, nullable: false };
  switch (key) {
    case 'partition':
      return [{ kind: 'INT', nullable: false }, (stored) => envelope.partition[stored]];
    case 'offset':
      return [{ kind: 'BIGINT', nullable: false }, (stored) => envelope.offset[stored]];
    case 'timestamp':
      return [RECORD_TIMESTAMP, (stored) => envelope.timestamp[stored]];
    case 'topic':
      return [text, (stored) => envelope.log.topicNames[stored] ?? table.options.get('topic') ?? table.name];
    case 'timestamp-type':
      return [text, (stored) => envelope.log.timestampTypes[stored] ?? 'CreateTime'];
    case 'leader-epoch':
      return [{ kind: 'INT', nullable: false }, () => 0];
  }
}

/** The column that places a record in the chart: the watermark's, else the first timestamp. Or NONE. */
export function timeColumnOf({ watermark, columns }: Table): number {
  if (watermark) return watermark.column;
  const index = columns.findIndex((column) => column.kind !== 'computed' && isTimestamp(column.type));
  return index < 0 ? NONE : index;
}

/** Null for what is no timestamp. */
export function millisOrNull(value: Value): number | null {
  return typeof value === 'number' || typeof value === 'bigint' ? millisOf(value) : null;
}
