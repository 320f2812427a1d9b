/**
 * Follows the names in a query to the columns that they mean, as the binder does, but lets a table be open: any name
 * that nothing else has is taken for one of its columns.
 */
import { isAggregateName } from '../../expressions/aggregates/registry';
import type {
  Alias,
  Call,
  Expression,
  Identifier,
  Join,
  MatchRecognize,
  NamedTable,
  Pattern,
  Query,
  Select,
  TableFunction,
  TableReference,
  Unnest,
} from '../../sql/ast';
import { ownName } from '../../sql/references';
import { allExpressions, childExpressions, groupedExpressions } from '../../sql/walk';
import { BOOLEAN, timestampLtzType } from '../../values/types';
import { fieldFlow, itemFlow, type Surrounding, traceExpression, traceWindow } from './expression-uses';
import {
  expectType,
  type Flow,
  flowOf,
  giveRole,
  known,
  looksLikeProcessingTime,
  looksLikeTime,
  type Role,
  TIMESTAMP,
  unify,
  Unknown,
  useAsTime,
} from './unknown';

/** A table, or a table function's rows, with the columns that queries have asked of it so far. */
export class OpenTable {
  columns = new Map<string, Unknown>();
  /** Set when it is the right side of a join `FOR SYSTEM_TIME AS OF`. */
  joined?: { as: 'versioned' | 'lookup'; key: string[]; time: Flow };
  /** Confluent Cloud's `$rowtime` is asked of it. */
  hasRowtime = false;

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

export interface FunctionUse {
  kind: 'scalar' | 'table' | 'aggregate';
  /** A table function's is the whole of a row. */
  result: Unknown;
  rows: OpenTable;
}

/** What a query needs from the script around it. */
export interface Script {
  table(reference: NamedTable): Shape;
  /** Undefined for one of Flink's own functions. */
  standIn(call: Call | TableFunction): FunctionUse | undefined;
}

type Source = Shape & { alias?: string };

interface Scope {
  sources: Source[];
  withTables: ReadonlyMap<string, Shape>;
  outer?: Scope;
}

const WINDOW_COLUMNS = ['window_start', 'window_end', 'window_time'].map((name) => ({ name, flow: known(TIMESTAMP) }));
const AGGREGATE_NAME = /agg|udaf|count|sum|avg|mean|median|top|percentile|quantile|^p\d\d|collect/i;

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

function resolve(scope: Scope, parts: Identifier[]): Flow {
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

function aliased(shape: Shape, alias: Alias | undefined, own?: string): Source {
  const names = alias?.columns;
  const columns = names?.map(({ name }, at) => ({ name, flow: shape.columns.at(at)?.flow ?? known(undefined) }));
  return { ...(columns ? { columns, open: [] } : shape), alias: alias?.name.name ?? own };
}

function merged(sources: Shape[]): Shape {
  return { columns: sources.flatMap(({ columns }) => columns), open: sources.flatMap(({ open }) => open) };
}

/** The queries of a UNION have the same columns, so a lone `*` over an open table gives those of the others. */
function matchStars(shapes: Shape[]): void {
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

function patternVariables(pattern: Pattern): string[] {
  if (pattern.kind === 'variable') return [pattern.name.name];
  return pattern.kind === 'repeat' ? patternVariables(pattern.pattern) : pattern.items.flatMap(patternVariables);
}

export class QueryTracer {
  constructor(private readonly script: Script) {}

  /** An expression over one table's row. */
  over(shape: Shape, expression: Expression): Flow {
    return this.flow(expression, { sources: [shape], withTables: new Map() });
  }

  query(query: Query, outer: Scope = { sources: [], withTables: new Map() }, orderBy: Expression[] = []): Shape {
    switch (query.kind) {
      case 'select':
        return this.select(query, outer, orderBy);
      case 'ordered':
        return this.query(
          query.body,
          outer,
          query.orderBy.map(({ expression }) => expression),
        );
      case 'values': {
        const flows = query.rows[0].values.map((value) => this.flow(value, outer));
        return { columns: flows.map((flow, at) => ({ name: `EXPR$${at}`, flow })), open: [] };
      }
      case 'with': {
        const withTables = new Map(outer.withTables);
        for (const { name, columns, query: inner } of query.tables)
          withTables.set(name.name, aliased(this.query(inner, { ...outer, withTables }), { name, columns }));
        return this.query(query.body, { ...outer, withTables }, orderBy);
      }
      case 'set-operation': {
        const shapes = query.operands.map((operand) => this.query(operand, outer));
        matchStars(shapes);
        const flowsAt = (at: number): Flow[] => shapes.flatMap(({ columns }) => columns.at(at)?.flow ?? []);
        return { ...shapes[0], columns: shapes[0].columns.map(({ name }, at) => ({ name, flow: unify(flowsAt(at)) })) };
      }
    }
  }

  private flow(expression: Expression, scope: Scope): Flow {
    const around: Surrounding = {
      column: (parts) => resolve(scope, parts),
      subquery: (query) => this.query(query, scope).columns.at(0)?.flow ?? known(undefined),
      standIn: (call, args) => {
        const use = this.script.standIn(call);
        if (use && (call.over ?? call.filter ?? call.distinct)) use.kind = 'aggregate';
        return (
          use &&
          flowOf(
            use.result,
            args.flatMap(({ from }) => from),
          )
        );
      },
    };
    return traceExpression(expression, around);
  }

  private condition(expression: Expression | undefined, scope: Scope, role: Role): void {
    if (!expression) return;
    const flow = this.flow(expression, scope);
    expectType(flow, BOOLEAN, 'exact');
    giveRole(flow, role);
  }

  private select(query: Select, outer: Scope, orderBy: Expression[]): Shape {
    const around = { sources: [], withTables: outer.withTables, outer };
    const scope: Scope = { ...around, sources: query.from ? this.from(query.from, around) : [] };
    const shape = merged(
      query.items.map((item, at): Shape => {
        if (item.kind === 'star') {
          const table = item.qualifier.at(-1)?.name;
          return merged(scope.sources.filter(({ alias }) => table === undefined || alias === table));
        }
        const { expression, alias } = item;
        const name = alias?.name ?? (expression.kind === 'name' ? expression.parts.at(-1)?.name : undefined);
        return { columns: [{ name: name ?? `EXPR$${at}`, flow: this.flow(expression, scope) }], open: [] };
      }),
    );
    const keys = groupedExpressions(query.groupBy?.items ?? []);
    this.condition(query.where?.condition, scope, 'filter');
    for (const key of keys) giveRole(this.flow(key, scope), 'group');
    for (const { specification } of query.windows) traceWindow(specification, false, (part) => this.flow(part, scope));
    const late = { ...scope, sources: [{ columns: shape.columns, open: [] }, ...scope.sources] };
    this.condition(query.having?.condition, late, 'filter');
    this.condition(query.qualify?.condition, late, 'filter');
    const first = orderBy.map((key) => this.flow(key, late)).at(0);
    if (first?.same.some(({ name }) => looksLikeTime(name))) useAsTime(first, 1);
    if (query.groupBy) this.findAggregates(query, keys);
    return shape;
  }

  /** In a query that groups, a stand-in over a column that is no key can only be an aggregate. */
  private findAggregates({ items, having }: Select, keys: Expression[]): void {
    const lastNames = (parts: Expression[]): (string | undefined)[] =>
      parts.map((part) => (part.kind === 'name' ? part.parts.at(-1)?.name : undefined));
    const keyNames = new Set(lastNames(keys.flatMap(allExpressions)));
    const varies = (part: Expression): boolean => {
      if (part.kind === 'name') return !keyNames.has(lastNames([part])[0]);
      if (part.kind === 'call' && (isAggregateName(part.name) || /^(?:TUMBLE|HOP|SESSION)_/.test(part.name)))
        return false;
      const use = part.kind === 'call' ? this.script.standIn(part) : undefined;
      if (use && part.kind === 'call' && AGGREGATE_NAME.test(part.name)) {
        const inner = allExpressions(part);
        const holdsAggregate = inner.some((each) => each.kind === 'call' && isAggregateName(each.name));
        if (!holdsAggregate && inner.some((each) => each.kind === 'name' && varies(each))) use.kind = 'aggregate';
      }
      if (use?.kind === 'aggregate') return false;
      const holdsVarying = childExpressions(part).map(varies).includes(true);
      if (use && holdsVarying) use.kind = 'aggregate';
      return holdsVarying && !use;
    };
    for (const item of items) if (item.kind === 'expression') varies(item.expression);
    if (having) varies(having.condition);
  }

  private from(table: TableReference, scope: Scope): Source[] {
    switch (table.kind) {
      case 'table': {
        const name = ownName(table.name);
        const local = table.name.parts.length === 1 ? scope.withTables.get(name) : undefined;
        return [aliased(local ?? this.script.table(table), table.alias, name)];
      }
      case 'derived':
        return [aliased(this.query(table.query, scope), table.alias)];
      case 'function':
        return [this.tableFunction(table, scope)];
      case 'unnest':
        return [this.unnest(table, scope)];
      case 'join':
        return this.join(table, scope);
      case 'match':
        return [aliased(this.match(table, scope), table.alias)];
    }
  }

  private tableFunction(call: TableFunction, scope: Scope): Source {
    const use = this.script.standIn(call);
    if (use) {
      use.kind = 'table';
      for (const argument of call.args) if (argument.kind === 'expression') this.flow(argument.expression, scope);
      const named = call.alias?.columns ?? [];
      // Each call may give the columns other names, so they are told apart by position.
      const columns = named.map(({ name }, at) => ({
        name,
        flow: flowOf([...use.rows.columns.values()].at(at) ?? use.rows.column(name), [use.result]),
      }));
      return { columns, open: named.length > 0 ? [] : [use.rows], alias: call.alias?.name.name };
    }
    const sources = call.args.flatMap((argument) =>
      argument.kind === 'table' ? this.from(argument.table, scope) : [],
    );
    const inner = { ...scope, sources };
    for (const argument of call.args) {
      if (argument.kind === 'descriptor') useAsTime(resolve(inner, argument.columns.slice(0, 1)), 3);
      if (argument.kind === 'table') for (const key of argument.partitionBy) giveRole(this.flow(key, inner), 'group');
    }
    return aliased(merged([...sources, { columns: WINDOW_COLUMNS, open: [] }]), call.alias, sources.at(0)?.alias);
  }

  private unnest({ args, alias, ordinality }: Unnest, scope: Scope): Source {
    const collection = this.flow(args[0], scope);
    const element = itemFlow(collection, 'array');
    const names = alias?.columns?.map(({ name }) => name).slice(0, ordinality ? -1 : undefined) ?? [];
    const { type } = element;
    let columns = [{ name: alias?.name.name ?? 'EXPR$0', flow: element }];
    if (collection.type?.kind === 'MAP')
      columns = [
        { name: 'KEY', flow: known(collection.type.key) },
        { name: 'VALUE', flow: element },
      ];
    else if (type?.kind === 'ROW') columns = type.fields.map(({ name }) => ({ name, flow: fieldFlow(element, name) }));
    else if (names.length > 1) columns = names.map((name) => ({ name, flow: fieldFlow(element, name) }));
    return aliased({ columns, open: [] }, alias);
  }

  private join(join: Join, scope: Scope): Source[] {
    const left = this.from(join.left, scope);
    const isLateral = join.right.kind === 'unnest' || ('lateral' in join.right && join.right.lateral);
    const right = this.from(join.right, isLateral ? { ...scope, sources: [...left, ...scope.sources] } : scope);
    const both = { ...scope, sources: [...left, ...right] };
    this.condition(join.on, both, 'join');
    for (const name of join.using ?? [])
      giveRole(unify([left, right].map((sources) => resolve({ ...scope, sources }, [name]))), 'join');
    const asOf = 'asOf' in join.right ? join.right.asOf : undefined;
    if (!asOf) return both.sources;
    const time = this.flow(asOf, both);
    useAsTime(time, 3);
    const isLookup =
      asOf.kind !== 'name' || looksLikeProcessingTime(asOf.parts[asOf.parts.length - 1].name) || time.isClock === true;
    const equated = (join.on ? allExpressions(join.on) : [])
      .flatMap((part) => (part.kind === 'binary' && part.operator === '=' ? [part.left, part.right] : []))
      .flatMap((side) => this.flow(side, both).same);
    for (const table of right.flatMap(({ open }) => open)) {
      const key = [...table.columns].filter(([, column]) => equated.includes(column)).map(([name]) => name);
      table.joined ??= { as: isLookup ? 'lookup' : 'versioned', key: join.using?.map(({ name }) => name) ?? key, time };
    }
    return both.sources;
  }

  private match({ input, partitionBy, orderBy, measures, define, pattern }: MatchRecognize, scope: Scope): Shape {
    const shape = merged(this.from(input, scope));
    const inner = { ...scope, sources: [shape, ...patternVariables(pattern).map((alias) => ({ ...shape, alias }))] };
    const keys = partitionBy.map((key) => ({
      name: key.kind === 'name' ? key.parts[key.parts.length - 1].name : '',
      flow: this.flow(key, inner),
    }));
    for (const { flow } of keys) giveRole(flow, 'group');
    const time = orderBy.map(({ expression }) => this.flow(expression, inner)).at(0);
    if (time) useAsTime(time, 3);
    for (const { condition } of define) this.condition(condition, inner, 'filter');
    const measured = measures.map(({ alias, expression }) => ({
      name: alias.name,
      flow: this.flow(expression, inner),
    }));
    return { columns: [...keys, ...measured], open: [] };
  }
}
