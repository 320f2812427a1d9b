import type { Expr } from '../../../expressions/expr';
import type { Alias, Identifier } from '../../../sql/ast';
import { didYouMean, nearName } from '../../../sql/near-name';
import { quoteName } from '../../../sql/quote';
import { counted } from '../../../values/counts';
import { scriptFault, type FaultError } from '../../../values/fault';
import { allColumns } from '../exprs';
import type { Relation } from '../logical/relation';

/** A column as a query can name it. */
export interface ScopeColumn {
  name: string;
  table?: string;
  expr: Expr;
  /** Left out of `*`. */
  hidden?: boolean;
  /** One side's copy of a USING column, reached only through its table. */
  qualifiedOnly?: boolean;
}

/** What a FROM clause gives. */
export interface Source {
  relation: Relation;
  scope: ScopeColumn[];
}

export interface Resolved {
  expr: Expr;
  /** The rest of the name: fields of a ROW. */
  fields: Identifier[];
}

export function sourceOf(relation: Relation): Source {
  const scope = allColumns(relation.columns, relation.span).map((expr) => ({
    name: relation.columns[expr.index].name,
    expr,
  }));
  return { relation, scope };
}

export function aliased({ relation, scope }: Source, alias: Alias | undefined, ownName?: string): Source {
  const visible = scope.filter((column) => !column.hidden);
  if (alias?.columns) checkColumnList(alias.name, alias.columns, visible.length);
  const table = alias?.name.name ?? ownName;
  const nameOf = (column: ScopeColumn): string => alias?.columns?.[visible.indexOf(column)]?.name ?? column.name;
  return { relation, scope: scope.map((column) => ({ ...column, table, name: nameOf(column) })) };
}

export function checkColumnList(table: Identifier, names: Identifier[], count: number): void {
  if (names.length !== count) {
    const message = `${table.name} has ${counted(count, 'column')}, but this list names ${names.length}.`;
    throw scriptFault('invalid', message, { start: names[0].span.start, end: names[names.length - 1].span.end });
  }
  const repeated = names.find(({ name }, at) => names.findIndex((other) => other.name === name) !== at);
  if (repeated) throw scriptFault('invalid', `${repeated.name} is in this list twice.`, repeated.span);
}

/** Hands out column names: a second `id` becomes `id0`, a third `id1`. */
export class NameSupply {
  private readonly nextSuffix = new Map<string, number>();

  /** The name as it is, even if it is taken. */
  exact(name: string): string {
    if (!this.nextSuffix.has(name)) this.nextSuffix.set(name, 0);
    return name;
  }

  unique(name: string): string {
    let suffix = this.nextSuffix.get(name);
    if (suffix === undefined) return this.exact(name);
    while (this.nextSuffix.has(name + suffix)) suffix++;
    this.nextSuffix.set(name, suffix + 1);
    return this.exact(name + suffix);
  }
}

/** A catalog and a database may stand before the table. */
const MOST_QUALIFIERS = 3;

export function resolveName(scope: ScopeColumn[], parts: Identifier[]): Resolved | undefined {
  const found = (at: number, matches: ScopeColumn[]): Resolved => {
    const span = { start: parts[0].span.start, end: parts[at].span.end };
    if (matches.length > 1) throw ambiguous(parts[at], matches);
    return { expr: { ...matches[0].expr, span }, fields: parts.slice(at + 1) };
  };
  for (let at = 1; at < parts.length && at <= MOST_QUALIFIERS; at++) {
    const matches = scope.filter(({ table, name }) => table === parts[at - 1].name && name === parts[at].name);
    if (matches.length > 0) return found(at, matches);
  }
  const matches = scope.filter(({ name, qualifiedOnly }) => !qualifiedOnly && name === parts[0].name);
  return matches.length > 0 ? found(0, matches) : undefined;
}

function ambiguous({ name, span }: Identifier, matches: ScopeColumn[]): FaultError {
  const choices = [
    ...new Set(matches.flatMap(({ table }) => (table ? [`${quoteName(table)}.${quoteName(name)}`] : []))),
  ];
  if (choices.length < 2)
    return scriptFault('invalid', `More than one column here is called ${name}. Rename one with AS.`, span);
  return scriptFault(
    'invalid',
    `More than one table has a column ${name}. Write ${choices.join(' or ')}.`,
    span,
    choices[0],
  );
}

const MOST_LISTED = 12;

const FROM_WINDOW =
  'A window function in FROM, such as TUMBLE(TABLE t, …), adds it, and each subquery must pass it on.';
/** Columns that no script declares, with where they come from. */
const SUPPLIED_COLUMNS = new Map([
  ['window_start', FROM_WINDOW],
  ['window_end', FROM_WINDOW],
  ['window_time', FROM_WINDOW],
  [
    '$rowtime',
    "Only Confluent Cloud's tables have it, and * leaves it out of views and subqueries. On a Kafka table, declare a column with METADATA FROM 'timestamp'.",
  ],
]);

export function unknownName(scope: ScopeColumn[], parts: Identifier[]): FaultError {
  const tables = [...new Set(scope.flatMap(({ table }) => table ?? []))];
  const source = parts.length === 1 ? SUPPLIED_COLUMNS.get(parts[0].name) : undefined;
  if (source) return scriptFault('invalid', `There is no column ${parts[0].name} here. ${source}`, parts[0].span);
  if (parts.length === 1)
    return notFound(`There is no column ${parts[0].name} here.`, parts[0], namesIn(scope), 'columns');
  const [table, column] = parts;
  if (!tables.includes(table.name)) return notFound(`There is no table ${table.name} here.`, table, tables, 'tables');
  const columns = namesIn(scope.filter((each) => each.table === table.name));
  return notFound(`${table.name} has no column ${column.name}.`, column, columns, 'columns');
}

function namesIn(scope: ScopeColumn[]): string[] {
  return [...new Set(scope.map(({ name }) => name))];
}

/** Offers the near name, or else lists what there is. */
export function notFound(problem: string, { name, span }: Identifier, known: string[], plural: string): FaultError {
  const near = nearName(name, known);
  if (near !== undefined) return scriptFault('invalid', problem + didYouMean(quoteName(near)), span, quoteName(near));
  const listed = known.length > 0 && known.length <= MOST_LISTED ? ` The ${plural} are: ${known.join(', ')}.` : '';
  return scriptFault('invalid', problem + listed, span);
}
