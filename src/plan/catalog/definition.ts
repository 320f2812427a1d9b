import type { Identifier } from '../../sql/ast';
import { didYouMean, nearName } from '../../sql/near-name';
import { quoteName } from '../../sql/quote';
import type {
  ColumnDefinition,
  CreateTable,
  Distribution,
  LikeClause,
  LikeFeature,
  PrimaryKeyDefinition,
  WatermarkDefinition,
} from '../../sql/statements';
import { allExpressions } from '../../sql/walk';
import { scriptFault } from '../../values/fault';
import { type Field, notNull } from '../../values/types';
import { type Options, withOptions } from './options';

/** A table's clauses as written, after LIKE, AS and ALTER have had their say. Nothing in it is checked yet. */
export interface TableDefinition {
  columns: ColumnDefinition[];
  watermark?: WatermarkDefinition;
  primaryKey?: PrimaryKeyDefinition;
  distribution?: Distribution;
  partitionedBy?: Identifier[];
  options: Options;
}

export function indexOfColumn(names: string[], wanted: Identifier): number {
  const index = names.indexOf(wanted.name);
  if (index >= 0) return index;
  const near = nearName(wanted.name, names);
  const suggestion = near && quoteName(near);
  throw scriptFault('invalid', `The table has no column ${wanted.name}.${didYouMean(near)}`, wanted.span, suggestion);
}

export function columnNames(columns: ColumnDefinition[]): string[] {
  return columns.map((column) => column.name.name);
}

/** The columns that a table's computed columns and watermark name. */
export function namesReadBy({ columns, watermark }: TableDefinition): Identifier[] {
  const computed = columns.flatMap((column) => (column.kind === 'computed' ? [column.expression] : []));
  const read = [...computed, ...(watermark ? [watermark.expression] : [])]
    .flatMap(allExpressions)
    .flatMap((part) => (part.kind === 'name' ? part.parts[0] : []));
  return watermark ? [watermark.column, ...read] : read;
}

export function refuseRepeats(names: Identifier[], where: string): void {
  const seen = new Set<string>();
  for (const { name, span } of names) {
    if (seen.has(name)) throw scriptFault('invalid', `Column ${name} appears twice in ${where}.`, span);
    seen.add(name);
  }
}

/** The columns of a primary key stay NOT NULL when the key goes. */
export function withKeyNotNull(table: TableDefinition): TableDefinition {
  const key = table.primaryKey?.columns.map(({ name }) => name) ?? [];
  const columns = table.columns.map((column) =>
    column.kind === 'physical' && key.includes(column.name.name)
      ? { ...column, type: { ...column.type, type: notNull(column.type.type) } }
      : column,
  );
  return { ...table, columns };
}

export function ownDefinition({ schema, distribution, partitionedBy, with: list }: CreateTable): TableDefinition {
  const { columns = [], watermark, primaryKey } = schema ?? {};
  return { columns, watermark, primaryKey, distribution, partitionedBy, options: withOptions(list?.options ?? []) };
}

type LikeAction = LikeClause['rules'][number]['action'];

function likeAction({ rules }: LikeClause, feature: LikeFeature): LikeAction {
  const rule = rules.find((one) => one.feature === feature) ?? rules.find((one) => one.feature === 'ALL');
  return rule?.action ?? (feature === 'OPTIONS' ? 'OVERWRITING' : 'INCLUDING');
}

/** What a table adds to its LIKE table can read only that table's physical columns, and its own. */
function refuseInheritedReads(own: TableDefinition, base: TableDefinition): void {
  const hidden = columnNames(base.columns.filter(({ kind }) => kind !== 'physical'));
  const read = namesReadBy(own).find(({ name }) => hidden.includes(name) && !columnNames(own.columns).includes(name));
  if (!read) return;
  const message = `${read.name} is not a physical column of the LIKE table, so Flink cannot see it here. Declare it again, with OVERWRITING GENERATED or METADATA.`;
  throw scriptFault('invalid', message, read.span);
}

/** `CREATE TABLE … LIKE`: the base's columns come first. */
export function mergeLike(own: TableDefinition, base: TableDefinition, like: LikeClause): TableDefinition {
  const inherit = <Part>(
    feature: LikeFeature,
    what: string,
    mine: Part | undefined,
    theirs: Part | undefined,
  ): Part | undefined => {
    const action = likeAction(like, feature);
    if (action === 'INCLUDING' && mine && theirs) {
      throw scriptFault(
        'invalid',
        `Both tables have ${what}. Add (EXCLUDING ${feature}) after the LIKE table.`,
        like.span,
      );
    }
    return mine ?? (action === 'EXCLUDING' ? undefined : theirs);
  };
  refuseInheritedReads(own, base);
  const added = new Set(own.columns);
  const inherited = withKeyNotNull(base).columns.flatMap((column) => {
    if (column.kind === 'physical') return [column];
    const mine = own.columns.find(({ kind, name }) => kind === column.kind && name.name === column.name.name);
    const feature = column.kind === 'computed' ? 'GENERATED' : 'METADATA';
    if (likeAction(like, feature) === 'EXCLUDING') return [];
    if (mine) added.delete(mine);
    return inherit(feature, `a column ${column.name.name}`, mine, column) ?? [];
  });
  const options = [...base.options].flatMap(
    ([key, option]) => inherit('OPTIONS', `the option '${key}'`, own.options.get(key), option) ?? [],
  );
  return {
    columns: [...inherited, ...added],
    watermark: inherit('WATERMARKS', 'a WATERMARK', own.watermark, base.watermark),
    primaryKey: inherit('CONSTRAINTS', 'a PRIMARY KEY', own.primaryKey, base.primaryKey),
    distribution: inherit('DISTRIBUTION', 'a distribution', own.distribution, base.distribution),
    partitionedBy: inherit('PARTITIONS', 'PARTITIONED BY', own.partitionedBy, base.partitionedBy),
    options: withOptions(options, own.options.values()),
  };
}

function refuseNullable({ columns, primaryKey }: TableDefinition, fields: Field[]): void {
  const required = columns.filter((column) => column.kind === 'physical' && !column.type.type.nullable);
  for (const { name, span } of [...(primaryKey?.columns ?? []), ...required.map((column) => column.name)]) {
    if (!fields.some((field) => field.name === name && field.type.nullable)) continue;
    const message = `${name} can be NULL in this query, so it cannot be a key or NOT NULL. Give it a default with COALESCE.`;
    throw scriptFault('invalid', message, span);
  }
}

/** `CREATE TABLE … AS`: new columns come first, and one that the query also has takes its place there. */
export function mergeQuery(
  own: TableDefinition,
  fields: Field[],
  { name: { span }, columnOrder }: CreateTable,
): TableDefinition {
  const fromQuery = fields.map(
    ({ name, type }): ColumnDefinition =>
      own.columns.find((column) => column.name.name === name) ?? {
        kind: 'physical',
        name: { name, span },
        type: { type, span },
        span,
      },
  );
  if (own.options.has('connector')) refuseNullable(own, fields);
  if (!columnOrder)
    return { ...own, columns: [...own.columns.filter((column) => !fromQuery.includes(column)), ...fromQuery] };
  if (columnOrder.length !== fields.length) {
    throw scriptFault('invalid', `The list must name all ${fields.length} columns of the query.`, columnOrder[0].span);
  }
  return { ...own, columns: columnOrder.map((name) => fromQuery[indexOfColumn(columnNames(fromQuery), name)]) };
}
