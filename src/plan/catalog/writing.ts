import { castTo } from '../../expressions/coerce';
import type { Expr } from '../../expressions/expr';
import type { Identifier, Query } from '../../sql/ast';
import type { Insert } from '../../sql/statements';
import { scriptFault, type Span } from '../../values/fault';
import { type Sink, writtenColumns } from '../program';
import type { CheckedQuery, SinkRequest } from '../query/context';
import { assignerFor } from './assignment';
import { bindCell } from './bind-over';
import type { Catalog } from './catalog';
import { isGenerated, takesPushDown } from './connectors';
import type { TableEntry } from './entries';
import { checkUsable } from './job-context';
import { WRITABLE_METADATA } from './metadata';

export function checkWritable(entry: TableEntry, span: Span): void {
  const { table } = entry.declaration;
  if (isGenerated(table.connector) || table.connector === 'example') {
    throw scriptFault('invalid', `${table.name} generates its own rows, so it cannot be written.`, span);
  }
  checkUsable(entry, span);
  const readOnly = writtenColumns(table).find(
    (column) => column.kind === 'metadata' && !WRITABLE_METADATA.includes(column.key),
  );
  if (readOnly && takesPushDown(table.connector)) {
    throw scriptFault(
      'invalid',
      `${readOnly.name} is metadata that only Kafka sets. To write to ${table.name}, declare it VIRTUAL.`,
      readOnly.span,
    );
  }
}

/** Where each of a query's columns is written, if its select list shows that. */
function columnSpans(query: Query): Span[] {
  if (query.kind === 'with' || query.kind === 'ordered') return columnSpans(query.body);
  return query.kind === 'select' && query.items.every(({ kind }) => kind !== 'star')
    ? query.items.map(({ span }) => span)
    : [];
}

export interface Writing {
  entry: TableEntry;
  columns?: Identifier[];
  partition?: Insert['partition'];
  query: Query;
  nameSpan: Span;
  span: Span;
}

/** The columns that get the query's values, and then those that get a static partition's. */
function columnsFilled({ entry, columns, partition = [], nameSpan }: Writing): Identifier[] | undefined {
  if (partition.length === 0) return columns;
  const fixed = partition.map(({ column }) => column);
  const stray = fixed.find(({ name }) => !entry.definition.partitionedBy?.some((key) => key.name === name));
  if (stray) throw scriptFault('invalid', `${stray.name} is not in this table's PARTITIONED BY.`, stray.span);
  const rest = writtenColumns(entry.declaration.table).filter(
    ({ name }) => !fixed.some((column) => column.name === name),
  );
  return [...(columns ?? rest.map(({ name }) => ({ name, span: nameSpan }))), ...fixed];
}

export function sinkRequest(writing: Writing, checked: CheckedQuery): SinkRequest {
  const { entry, partition = [], query, nameSpan, span } = writing;
  checkWritable(entry, nameSpan);
  const { table } = entry.declaration;
  const spans = columnSpans(query);
  const values = checked.columns.map(({ type }, index): Expr => ({
    kind: 'column',
    index,
    type,
    span: spans.at(index) ?? nameSpan,
  }));
  for (const { column, value } of partition) {
    const type = table.columns.find(({ name }) => name === column.name)?.type;
    values.push(type ? castTo(bindCell(value), type) : bindCell(value));
  }
  return {
    name: table.name,
    query: checked,
    table,
    projection: assignerFor(table, columnsFilled(writing), nameSpan)(values, nameSpan),
    span,
  };
}

/** A table whose options do not say what it holds becomes a changelog once a job writes updates to it. */
export function noteUpdates(catalog: Catalog, entry: TableEntry, sink: Sink): void {
  const { table } = entry.declaration;
  if (
    !sink.input.updating ||
    table.changelog !== 'append' ||
    table.connector === 'print' ||
    table.connector === 'blackhole'
  )
    return;
  if (table.options.has('changelog.mode')) {
    throw scriptFault(
      'invalid',
      `This query updates its results, but ${table.name} takes only inserts. Set its 'changelog.mode' to 'retract'.`,
      sink.span,
    );
  }
  if (entry.isReadAsAppend) {
    throw scriptFault(
      'unsupported',
      `Tidemark does not support writing updates to ${table.name} below a query that reads it. Move this statement above that query.`,
      sink.span,
    );
  }
  entry.declaration.table = { ...table, changelog: sink.upsertKey ? 'upsert' : 'retract' };
  const topic = catalog.topics.all[table.topic];
  if (topic.table === table) topic.table = entry.declaration.table;
  sink.table = entry.declaration.table;
}
