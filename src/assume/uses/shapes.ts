/**
 * Follows the names in a query to the columns that they mean, as the binder does, but lets a table be open: any name
 * that nothing else has is taken for one of its columns.
 */
import type { Alias, Identifier } from '../../sql/ast';
import { timestampLtzType } from '../../values/types';
import { fieldFlow } from './expression-uses';
import { type Flow, flowOf, known, Unknown } from './unknown';

/** A table, or a table function's rows, with the columns that queries have asked of it so far. */
export class OpenTable {
  /** Set when it is the right side of a join `FOR SYSTEM_TIME AS OF`. */
  joined?: { as: 'versioned' | 'lookup'; key: string[]; time: Flow };
  /** Confluent Cloud's `$rowtime` is asked of it. */
  hasRowtime = false;

  constructor(public columns = new Map<string, Unknown>()) {}

  column(name: string): Unknown {
    const column = this.columns.get(name) ?? new Unknown(name);
    this.columns.set(name, column);
    return column;
  }

  /** For a `*` that must give these columns, in this order. */
  giveJust(names: string[]): Shape['columns'] {
    return names.map((name) => {
      const column = this.column(name);
      this.columns.delete(name);
      this.columns.set(name, column);
      return { name, flow: flowOf(column) };
    });
  }
}

/** The columns of a table or query. Those of `open` tables are passed on as well, whichever they turn out to be. */
export interface Shape {
  columns: { name: string; flow: Flow }[];
  open: OpenTable[];
}

export type Source = Shape & { alias?: string };

export interface Scope {
  sources: Source[];
  withTables: ReadonlyMap<string, Shape>;
  outer?: Scope;
}

function declaredIn(sources: Shape[], name: string): Flow | undefined {
  return sources.flatMap(({ columns }) => columns).find((column) => column.name === name)?.flow;
}

function askedOf(sources: Shape[], name: string): Flow | undefined {
  const open = sources.flatMap((source) => source.open);
  if (name === '$rowtime') {
    for (const table of open) table.hasRowtime = true;
    return known(timestampLtzType(3));
  }
  const table = open.find(({ columns }) => columns.has(name)) ?? open.at(0);
  return table && flowOf(table.column(name));
}

export function resolve(scope: Scope, parts: Identifier[]): Flow {
  const scopes = [];
  for (let each: Scope | undefined = scope; each; each = each.outer) scopes.push(each);
  const sources = scopes.flatMap((each) => each.sources);
  const names = parts.map(({ name }) => name);
  const tableAt = names.findIndex((name, at) => at < names.length - 1 && sources.some(({ alias }) => alias === name));
  const among = tableAt < 0 ? sources : sources.filter(({ alias }) => alias === names[tableAt]).slice(0, 1);
  const nearest = scopes.find((each) => each.sources.some(({ open }) => open.length > 0))?.sources ?? [];
  const [name, ...fields] = names.slice(tableAt + 1);
  return fields.reduce(
    fieldFlow,
    declaredIn(among, name) ?? askedOf(tableAt < 0 ? nearest : among, name) ?? known(undefined),
  );
}

export function aliased(shape: Shape, alias: Alias | undefined, own?: string): Source {
  const names = alias?.columns;
  const columns = names?.map(({ name }, at) => ({ name, flow: shape.columns.at(at)?.flow ?? known(undefined) }));
  return { ...(columns ? { columns, open: [] } : shape), alias: alias?.name.name ?? own };
}

export function merged(sources: Shape[]): Shape {
  return { columns: sources.flatMap(({ columns }) => columns), open: sources.flatMap(({ open }) => open) };
}

/** The queries of a UNION have the same columns, so a lone `*` over an open table gives those of the others. */
export function matchStars(shapes: Shape[]): void {
  const stars = shapes.filter(({ columns, open }) => columns.length === 0 && open.length === 1);
  const listed = shapes.find(({ open }) => open.length === 0);
  for (const star of stars) {
    const [table] = star.open;
    if (listed) star.columns.push(...table.giveJust(listed.columns.map(({ name }) => name)));
    else {
      const [first] = stars[0].open;
      for (const [name, column] of table.columns) if (!first.columns.has(name)) first.columns.set(name, column);
      table.columns = first.columns;
    }
  }
}
