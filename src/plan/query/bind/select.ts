import type { Expression, Identifier, OrderedQuery, Select, SelectItem } from '../../../sql/ast';
import { allExpressions } from '../../../sql/walk';
import { scriptFault, type Span } from '../../../values/fault';
import { columnOf, digest, namesOf, range } from '../exprs';
import { distinct, filter, project, select, type Relation } from '../logical/relation';
import { bindFrom } from './from';
import { applyGrouping } from './grouping';
import { checkQueryHints, hintedTtls } from './hints';
import { bindOrdering, byOutputName, sorted, type Output } from './ordering';
import { applyOverWindows } from './over-windows';
import { oneEmptyRow, type Environment } from './query';
import { NameSupply, notFound, resolveName, sourceOf, type ScopeColumn } from './scope';
import { isAggregateCall, SelectInput } from './select-input';
import { applyCondition } from './subqueries';
import { joinSubqueryValues } from './subquery-values';

interface Ordered {
  query: OrderedQuery;
  /** When false the clause is only checked. */
  counts: boolean;
}

/** The clauses in the order in which they apply: FROM, WHERE, GROUP BY, HAVING, OVER, QUALIFY, the list, ORDER BY. */
export function bindSelect(query: Select, around: Environment, ordered?: Ordered): Relation {
  const environment = query.hints.length > 0 ? { ...around, ttlFor: hintedTtls(query.hints) } : around;
  const keepsOrderOf = environment.outermost && !ordered && !mergesRows(query) ? query.from : undefined;
  const source = query.from
    ? bindFrom(query.from, { ...environment, keepsOrderOf })
    : sourceOf(oneEmptyRow(query.span));
  const selectInput = new SelectInput(source, environment, query.items);
  if (query.where) applyCondition(selectInput, query.where.condition, 'WHERE');

  const late = [
    ...query.items.flatMap((item) => (item.kind === 'expression' ? [item.expression] : [])),
    ...(query.qualify ? [query.qualify.condition] : []),
    ...(ordered?.query.orderBy.map((item) => item.expression) ?? []),
  ];
  const stateTtl = query.from && environment.ttlFor?.(query.from);
  const isGrouped = applyGrouping(selectInput, query, late, stateTtl);
  if (environment.ttlFor) checkQueryHints(query, isGrouped || query.distinct);
  if (query.having) applyCondition(selectInput, query.having.condition, 'HAVING');
  joinSubqueryValues(selectInput, late);
  const hasOver = applyOverWindows(selectInput, late, query.windows);
  const outputs = bindOutputs(query.items, selectInput);
  if (query.qualify) {
    if (!hasOver)
      throw scriptFault('invalid', 'QUALIFY needs a function with OVER. Use WHERE here.', query.qualify.span);
    selectInput.relation = filter(selectInput.relation, [
      selectInput.bindCondition(query.qualify.condition, 'QUALIFY', byOutputName(outputs)),
    ]);
  }
  return finish(query, selectInput, outputs, isGrouped || hasOver ? undefined : stateTtl, ordered);
}

function mergesRows({ distinct, groupBy, having, items }: Select): boolean {
  const parts = items.flatMap((item) => (item.kind === 'expression' ? allExpressions(item.expression) : []));
  return (
    distinct ||
    groupBy !== undefined ||
    having !== undefined ||
    parts.some((part) => isAggregateCall(part) && !part.over)
  );
}

function listSpan({ items, span }: Select): Span {
  return { start: span.start, end: items[items.length - 1].span.end };
}

function finish(
  query: Select,
  selectInput: SelectInput,
  outputs: Output[],
  distinctTtl?: number,
  ordered?: Ordered,
): Relation {
  const span = listSpan(query);
  const all = [...outputs];
  const written = bindOrdering(ordered?.query.orderBy ?? [], outputs, selectInput);
  const keys = written.map((key) => {
    const found = all.findIndex(({ expr }) => digest(expr) === digest(key.expr));
    if (found < 0 && query.distinct) {
      throw scriptFault('invalid', 'With SELECT DISTINCT, ORDER BY can use only what is selected.', key.expr.span);
    }
    return { key, index: found >= 0 ? found : all.push({ name: 'sort key', expr: key.expr }) - 1 };
  });
  const list = (input: Relation, columns: Output[]): Relation =>
    project(
      input,
      columns.map(({ expr }) => expr),
      namesOf(columns),
      span,
    );
  // Where it saves a step Flink computes the list after the sort, and CURRENT_WATERMARK there is the sort's.
  const sortsInput = written.every(({ expr }) => expr.kind === 'column') && selectInput.relation.kind !== 'filter';
  if (ordered?.counts && all.length > outputs.length && sortsInput && ordered.query.limit === undefined) {
    return list(sorted(selectInput.relation, written, ordered.query), outputs);
  }
  const projected = list(selectInput.relation, ordered?.counts ? all : outputs);
  const rows = query.distinct ? { ...distinct(projected, span), stateTtl: distinctTtl } : projected;
  if (!ordered?.counts) return rows;
  const orderBy = keys.map(({ key, index }) => ({ ...key, expr: columnOf(rows.columns, index, key.expr.span) }));
  return select(sorted(rows, orderBy, ordered.query), range(outputs.length), span);
}

function bindOutputs(items: SelectItem[], selectInput: SelectInput): Output[] {
  const outputs: Output[] = [];
  const names = new NameSupply();
  for (const item of items) {
    if (item.kind === 'expression') {
      const name = names.exact(item.alias?.name ?? defaultName(item.expression, outputs.length));
      outputs.push({ name, expr: selectInput.bindValue(item.expression, 'the SELECT list') });
      continue;
    }
    for (const { name, expr } of expandStar(item.qualifier, item.span, selectInput)) {
      outputs.push({
        name: names.unique(name),
        expr,
      });
    }
  }
  return outputs;
}

function defaultName(expression: Expression, position: number): string {
  if (expression.kind === 'name') return expression.parts[expression.parts.length - 1].name;
  const isBare =
    expression.kind === 'call' && expression.args.length === 0 && expression.span.end === expression.nameSpan.end;
  return isBare ? expression.name : `EXPR$${position}`;
}

function expandStar(qualifier: Identifier[], span: Span, selectInput: SelectInput): Output[] {
  const { scope } = selectInput;
  const table = qualifier.at(-1);
  const included = (column: ScopeColumn): boolean => (table ? column.table === table.name : !column.qualifiedOnly);
  const columns = scope.filter((column) => !column.hidden && included(column));
  const repeated = columns.find(
    (column, at) => columns.findIndex(({ name, table }) => name === column.name && table === column.table) !== at,
  );
  if (repeated)
    throw scriptFault('invalid', `More than one column here is called ${repeated.name}. Rename one with AS.`, span);
  if (columns.length > 0)
    return columns.map(({ name, expr }) => ({ name, expr: selectInput.afterGrouping({ ...expr, span }) }));
  if (!table) throw scriptFault('invalid', 'SELECT * needs a FROM clause.', span);

  const row =
    resolveName(scope, qualifier) && selectInput.bind({ kind: 'name', parts: qualifier, span }, 'the SELECT list');
  if (row?.type.kind !== 'ROW') {
    const tables = [...new Set(scope.flatMap((column) => column.table ?? []))];
    throw notFound(`There is no table or ROW column ${table.name} here.`, table, tables, 'tables');
  }
  return row.type.fields.map(({ name }) => ({
    name,
    expr: selectInput.bind({ kind: 'name', parts: [...qualifier, { name, span }], span }, 'the SELECT list'),
  }));
}
