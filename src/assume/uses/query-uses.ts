/** Traces every clause of a query, noting what each says of the unknown values that it reads. */
import type {
  Call,
  Expression,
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
import { allExpressions, groupedExpressions } from '../../sql/walk';
import { BOOLEAN } from '../../values/types';
import { fieldFlow, itemFlow, type Surrounding, traceExpression, traceWindow } from './expression-uses';
import { findAggregates } from './find-aggregates';
import { aliased, matchStars, merged, OpenTable, resolve, type Scope, type Shape, type Source } from './shapes';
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
  type Unknown,
  useAsTime,
} from './unknown';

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

const WINDOW_COLUMNS = ['window_start', 'window_end', 'window_time'].map((name) => ({ name, flow: known(TIMESTAMP) }));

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
    if (query.groupBy) findAggregates(query, (call) => this.script.standIn(call));
    return shape;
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
    // Without a list of columns, `item.price` asks an unknown element for a field.
    return aliased({ columns, open: element.same.map(({ fields }) => new OpenTable(fields)) }, alias);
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
