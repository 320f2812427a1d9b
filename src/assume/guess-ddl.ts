/** Writes the CREATE TABLE that a table's uses suggest. */
import { quoteName } from '../sql/quote';
import { bareTypeName } from '../values/type-names';
import { type Field, isText, isTimestamp, STRING, type SqlType } from '../values/types';
import type { OpenTable } from './uses/shapes';
import { looksLikeProcessingTime, TIMESTAMP } from './uses/unknown';

const ADDED_TIME = 'event_time';

export interface GuessedTable {
  /** As a script writes it. */
  name: string;
  use: OpenTable;
  /** The columns that an INSERT gives it, if that is what first names it. */
  written?: Field[];
  /** That INSERT lists no columns, so the table can store no others. */
  isFilledWhole?: boolean;
  partitionedBy?: string[];
  isRead: boolean;
  /** The script gives it its watermark, by ALTER or LIKE, as for the tables that Confluent Cloud makes from topics. */
  getsWatermark: boolean;
}

function declared(type: SqlType): string {
  return bareTypeName(isText(type) ? STRING : type);
}

function connectorFor({ use, isRead, getsWatermark }: GuessedTable, hasKey: boolean): string | undefined {
  if (use.hasRowtime || getsWatermark) return undefined;
  if (!isRead) return 'print';
  if (use.joined?.as === 'lookup') return 'jdbc';
  return hasKey ? 'upsert-kafka' : 'kafka';
}

function isUnnamed({ name }: Field): boolean {
  return name.startsWith('EXPR$');
}

/** The columns that an INSERT leaves unnamed are taken, in order, for those that readers ask for and it lacks. */
function withAskedNames(written: Field[], asked: Field[]): Field[] {
  const lacking = asked.filter(
    ({ name }) => !looksLikeProcessingTime(name) && !written.some((field) => field.name === name),
  );
  return written.map((field) => (isUnnamed(field) ? { ...field, name: lacking.shift()?.name ?? field.name } : field));
}

export function guessDdl(table: GuessedTable): string {
  const { name, use, written, getsWatermark } = table;
  const asked = [...use.columns].map(([column, unknown]) => ({ name: column, type: unknown.type() }));
  const given = new Map(withAskedNames(written ?? [], asked).map((field) => [field.name, field]));
  const isClock = (column: string): boolean => !given.has(column) && looksLikeProcessingTime(column);
  const fields = [...given.values(), ...asked.filter((field) => !given.has(field.name) && !isUnnamed(field))];
  const rank = (field: Field): number =>
    isTimestamp(field.type) && !isClock(field.name) ? (use.columns.get(field.name)?.timeRank ?? 0) : 0;
  let time = fields
    .filter((field) => rank(field) > 0)
    .sort((a, b) => rank(b) - rank(a))
    .at(0);
  const isVersioned = use.joined?.as === 'versioned';
  const needsTime = fields.every((field) => isClock(field.name)) || (isVersioned && !use.hasRowtime);
  if (!time && needsTime) fields.push((time = { name: ADDED_TIME, type: use.joined?.time.type ?? TIMESTAMP }));
  const lines = fields.map((field) => {
    if (isClock(field.name)) return `${quoteName(field.name)} AS PROCTIME()`;
    if (table.isFilledWhole && !given.has(field.name))
      return `${quoteName(field.name)} AS CAST(NULL AS ${declared(field.type)})`;
    return `${quoteName(field.name)} ${declared(field === time && isTimestamp(field.type) ? { ...field.type, precision: 3 } : field.type)}`;
  });
  const key = use.joined?.key ?? [];
  if (key.length > 0) lines.push(`PRIMARY KEY (${key.map(quoteName).join(', ')}) NOT ENFORCED`);
  if (time && !getsWatermark)
    lines.push(`WATERMARK FOR ${quoteName(time.name)} AS ${quoteName(time.name)} - INTERVAL '5' SECOND`);
  const partitions = table.partitionedBy?.length
    ? ` PARTITIONED BY (${table.partitionedBy.map(quoteName).join(', ')})`
    : '';
  const connector = connectorFor(table, key.length > 0);
  return `CREATE TABLE ${name} (\n  ${lines.join(',\n  ')}\n)${partitions}${connector ? ` WITH ('connector' = '${connector}')` : ''}`;
}
