import type { ColumnDefinition } from '../../sql/statements';
import { allExpressions } from '../../sql/walk';
import { type Notice, scriptFault, type Span } from '../../values/fault';
import { isTimestamp, notNull, NULL_TYPE } from '../../values/types';
import type { Connector, Table, TableColumn } from '../table';
import { bindOver } from './bind-over';
import { changelogOf } from './connectors';
import { indexOfColumn, columnNames, refuseRepeats, type TableDefinition } from './definition';
import { changeTimeOf, metadataKeyOf, undeclaredColumns, writtenKey } from './metadata';
import { optionTexts } from './options';
import { buildWatermark, defaultWatermark } from './watermark';

/** A checked table that is not yet tied to a topic or a reader. */
export type TableShape = Omit<Table, 'read' | 'topic'>;

export interface TableContext {
  name: string;
  connector: Connector;
  span: Span;
  notices: Notice[];
}

/** Confluent Cloud's tables have it. Among faker tables, `changelog.mode` tells those apart. */
export function hasRowtime(connector: Connector, options: ReadonlyMap<string, unknown>): boolean {
  return connector === 'cloud' || connector === 'example' || (connector === 'faker' && options.has('changelog.mode'));
}

/** A computed column stands here only to hold its place; `withComputed` fills it in. */
function storedColumn(column: ColumnDefinition, isKey: boolean, context: TableContext): TableColumn {
  const base = { name: column.name.name, span: column.span, hidden: false };
  if (column.kind === 'computed') return { ...base, kind: 'physical', type: NULL_TYPE, field: -1 };
  const { type } = column.type;
  if (type.kind === 'NULL')
    throw scriptFault('invalid', `Column ${base.name} has no type. Write CAST(NULL AS …).`, column.span);
  if (column.kind === 'physical') return { ...base, kind: 'physical', type: isKey ? notNull(type) : type, field: -1 };
  return {
    ...base,
    kind: 'metadata',
    type,
    key: metadataKeyOf(column, context.connector, context.notices),
    changeTime: changeTimeOf(column),
    virtual: column.virtual,
  };
}

function withComputed(stored: TableColumn[], definitions: ColumnDefinition[]): TableColumn[] {
  const computed = new Set(columnNames(definitions.filter(({ kind }) => kind === 'computed')));
  return stored.map((column, index) => {
    const definition = definitions.at(index);
    if (definition?.kind !== 'computed') return column;
    for (const part of allExpressions(definition.expression)) {
      if (part.kind !== 'name' || !computed.has(part.parts[0].name)) continue;
      const message = `A computed column cannot read a computed column. Repeat the expression of ${part.parts[0].name} here.`;
      throw scriptFault('invalid', message, part.span);
    }
    const expr = bindOver(definition.expression, stored);
    if (expr.type.kind === 'NULL')
      throw scriptFault('invalid', 'This NULL has no type. Write CAST(NULL AS …).', expr.span);
    return { kind: 'computed', name: column.name, type: expr.type, expr, span: column.span, hidden: false };
  });
}

function physicalIndexes({ columns }: TableDefinition, names: ColumnDefinition['name'][], clause: string): number[] {
  refuseRepeats(names, clause);
  return names.map((name) => {
    const index = indexOfColumn(columnNames(columns), name);
    if (columns[index].kind === 'physical') return index;
    throw scriptFault(
      'invalid',
      `${name.name} is a ${columns[index].kind} column, which cannot be in ${clause}.`,
      name.span,
    );
  });
}

function refuseSharedMetadata(columns: ColumnDefinition[]): void {
  const seen = new Set<string>();
  for (const { text, span } of columns.filter((column) => column.kind === 'metadata').map(writtenKey)) {
    if (seen.has(text))
      throw scriptFault('invalid', `Two columns read the metadata '${text}'. Compute one from the other.`, span);
    seen.add(text);
  }
}

function asTimeAttribute(column: TableColumn): TableColumn {
  const { type } = column;
  return isTimestamp(type) && type.precision < 3
    ? { ...column, type: { ...type, precision: 3 }, storedType: type }
    : column;
}

export function buildTable(definition: TableDefinition, context: TableContext): TableShape {
  const { name, connector, span } = context;
  refuseRepeats(
    definition.columns.map((column) => column.name),
    'this table',
  );
  refuseSharedMetadata(definition.columns);
  physicalIndexes(definition, definition.distribution?.columns ?? [], 'the distribution key');
  physicalIndexes(definition, definition.partitionedBy ?? [], 'PARTITIONED BY');
  const primaryKey =
    definition.primaryKey && physicalIndexes(definition, definition.primaryKey.columns, 'the PRIMARY KEY');
  const stored = definition.columns.map((column, index) =>
    storedColumn(column, primaryKey?.includes(index) ?? false, context),
  );
  const isConfluent = hasRowtime(connector, definition.options);
  if (isConfluent) stored.push(...undeclaredColumns(columnNames(definition.columns), span));
  const columns = withComputed(stored, definition.columns);
  const clause = definition.watermark ?? (isConfluent ? defaultWatermark(span) : undefined);
  const watermark =
    clause && buildWatermark(clause, columns, isConfluent && connector === 'faker' ? 'example' : connector);
  if (watermark) columns[watermark.column] = asTimeAttribute(columns[watermark.column]);
  return {
    name,
    connector,
    columns,
    watermark,
    primaryKey,
    changelog: changelogOf(connector, definition.options, primaryKey !== undefined),
    options: optionTexts(definition.options),
    span,
  };
}
