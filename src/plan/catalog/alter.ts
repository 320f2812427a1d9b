import type { Identifier } from '../../sql/ast';
import type { Alteration, Schema } from '../../sql/statements';
import { scriptFault, type Span } from '../../values/fault';
import { indexOfColumn, columnNames, namesReadBy, type TableDefinition } from './definition';
import { withOptions } from './options';

const CLAUSES = { watermark: 'WATERMARK', primaryKey: 'PRIMARY KEY', distribution: 'distribution' } as const;

function checkPresence(
  table: TableDefinition,
  clause: keyof typeof CLAUSES,
  verb: 'add' | 'modify' | 'drop',
  span: Span,
): void {
  if (verb === 'add' && table[clause])
    throw scriptFault('invalid', `The table already has a ${CLAUSES[clause]}. Use MODIFY to change it.`, span);
  if (verb !== 'add' && !table[clause])
    throw scriptFault('invalid', `The table has no ${CLAUSES[clause]} to ${verb}.`, span);
}

function mergeSchema(
  table: TableDefinition,
  verb: 'add' | 'modify',
  schema: Schema,
  hasDefaultWatermark: boolean,
): TableDefinition {
  const columns = [...table.columns];
  for (const column of schema.columns) {
    const { name, position } = column;
    let at = verb === 'add' ? columns.length : indexOfColumn(columnNames(columns), name);
    if (verb === 'modify') columns.splice(at, 1);
    if (position) at = position.kind === 'first' ? 0 : indexOfColumn(columnNames(columns), position.column) + 1;
    columns.splice(at, 0, column);
  }
  const { watermark, primaryKey } = schema;
  if (watermark && (table.watermark || !hasDefaultWatermark)) checkPresence(table, 'watermark', verb, watermark.span);
  if (primaryKey) checkPresence(table, 'primaryKey', verb, primaryKey.span);
  return { ...table, columns, watermark: watermark ?? table.watermark, primaryKey: primaryKey ?? table.primaryKey };
}

function refuseIfUsed(table: TableDefinition, column: Identifier, keys: (Identifier[] | undefined)[]): void {
  indexOfColumn(columnNames(table.columns), column);
  if ([...namesReadBy(table), ...keys.flat()].some((used) => used?.name === column.name)) {
    const message = `Column ${column.name} is used by a computed column, the watermark or a key of this table.`;
    throw scriptFault('invalid', message, column.span);
  }
}

function renameColumn(table: TableDefinition, from: Identifier, to: Identifier): TableDefinition {
  refuseIfUsed(table, from, [table.partitionedBy, table.distribution?.columns]);
  const rename = (name: Identifier): Identifier => (name.name === from.name ? to : name);
  const { columns, primaryKey } = table;
  return {
    ...table,
    columns: columns.map((column) => ({ ...column, name: rename(column.name) })),
    primaryKey: primaryKey && { ...primaryKey, columns: primaryKey.columns.map(rename) },
  };
}

function dropColumns(table: TableDefinition, dropped: Identifier[]): TableDefinition {
  const isKept = (name: Identifier): boolean => !dropped.some((one) => one.name === name.name);
  // A computed column may go together with the columns that it reads.
  const withoutComputed = {
    ...table,
    columns: table.columns.filter(({ kind, name }) => kind !== 'computed' || isKept(name)),
  };
  for (const column of dropped) {
    const judged = columnNames(withoutComputed.columns).includes(column.name) ? withoutComputed : table;
    refuseIfUsed(judged, column, [table.partitionedBy, table.distribution?.columns, table.primaryKey?.columns]);
  }
  return { ...table, columns: table.columns.filter(({ name }) => isKept(name)) };
}

/** A Confluent Cloud table has a default watermark, which both ADD and MODIFY may replace. */
export function alterDefinition(
  table: TableDefinition,
  change: Alteration,
  span: Span,
  hasDefaultWatermark: boolean,
): TableDefinition {
  switch (change.kind) {
    case 'set':
      return { ...table, options: withOptions(table.options.values(), change.with.options) };
    case 'reset': {
      const connector = change.keys.find(({ key }) => key === 'connector');
      if (connector) throw scriptFault('invalid', "A table's connector cannot be reset.", connector.span);
      const kept = [...table.options.values()].filter((option) => !change.keys.some(({ key }) => key === option.key));
      return { ...table, options: withOptions(kept) };
    }
    case 'add':
    case 'modify':
      return mergeSchema(table, change.kind, change.schema, hasDefaultWatermark);
    case 'add-distribution':
    case 'modify-distribution':
      checkPresence(table, 'distribution', change.kind === 'add-distribution' ? 'add' : 'modify', span);
      return { ...table, distribution: change.distribution };
    case 'drop-columns':
      return dropColumns(table, change.columns);
    case 'drop-watermark':
      checkPresence(table, 'watermark', 'drop', span);
      return { ...table, watermark: undefined };
    case 'drop-primary-key':
      checkPresence(table, 'primaryKey', 'drop', span);
      return { ...table, primaryKey: undefined };
    case 'drop-distribution':
      checkPresence(table, 'distribution', 'drop', span);
      return { ...table, distribution: undefined };
    case 'rename-column':
      return renameColumn(table, change.from, change.to);
    case 'rename':
      return table;
  }
}
