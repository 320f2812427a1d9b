/** A subquery inside an expression is joined to the query around it, so that its value is a column. */
import { makeAggregate } from '../../../expressions/aggregates/bind';
import { literal, nullLiteral } from '../../../expressions/build';
import type { AggregateCall, Expr } from '../../../expressions/expr';
import { makeCall } from '../../../expressions/make-call';
import type { Expression, Query } from '../../../sql/ast';
import { allExpressions } from '../../../sql/walk';
import { scriptFault, type Span } from '../../../values/fault';
import { BIGINT, BOOLEAN, INT } from '../../../values/types';
import { columnOf } from '../exprs';
import { distinct, project, type Relation } from '../logical/relation';
import { isCorrelated, joinCorrelated } from './correlation';
import { bindQuery } from './query';
import type { SelectInput } from './select-input';

export function bindSubquery(query: Query, selectInput: SelectInput, columnCount?: number): Relation {
  const subquery = bindQuery(query, { ...selectInput.environment, outer: selectInput });
  if (columnCount === undefined || subquery.columns.length === columnCount) return subquery;
  const message = `This subquery must have ${columnCount === 1 ? 'one column' : `${columnCount} columns`}, and it has ${subquery.columns.length}.`;
  throw scriptFault('invalid', message, query.span);
}

/** EXISTS does not look at the SELECT list. */
export function bindExistsQuery(query: Query, selectInput: SelectInput): Relation {
  const subquery = bindSubquery(query, selectInput);
  return subquery.kind === 'project' ? subquery.inputs[0] : subquery;
}

export function operandsOfIn(operand: Expression): Expression[] {
  return operand.kind === 'row' ? operand.items : [operand];
}

function totals(input: Relation, calls: Record<string, AggregateCall>, span: Span): Relation {
  const columns = Object.entries(calls).map(([name, { type }]) => ({ name, type }));
  return { kind: 'aggregate', inputs: [input], columns, keys: [], aggregates: Object.values(calls), span };
}

/** One value, which is NULL until the subquery has a row. */
export function anyRow(subquery: Relation, span: Span): Relation {
  return totals(subquery, { 'any row': makeAggregate('MIN', [literal(1, INT, span)], span, true) }, span);
}

export function joinSubqueryValues(selectInput: SelectInput, expressions: Expression[]): void {
  for (const part of expressions.flatMap(allExpressions)) {
    const value = selectInput.planned.has(part) ? undefined : joinValue(part, selectInput);
    if (value) selectInput.planned.set(part, { ...value, span: part.span });
  }
}

function joinValue(part: Expression, selectInput: SelectInput): Expr | undefined {
  const { span } = part;
  if (part.kind === 'subquery')
    return attach(selectInput, asOneRow(bindSubquery(part.query, selectInput, 1), span), 'left', span)[0];
  if (part.kind === 'exists')
    return makeCall(
      'IS NOT NULL',
      attach(selectInput, anyRow(bindExistsQuery(part.query, selectInput), span), 'left', span),
      span,
    );
  if (part.kind !== 'in-query') return undefined;
  const isIn = joinIn(part, selectInput);
  return part.negated ? makeCall('NOT', [isIn], span) : isIn;
}

function attach(
  selectInput: SelectInput,
  subquery: Relation,
  joinType: 'inner' | 'left',
  span: Span,
  conditionsFor?: (values: Expr[]) => Expr[],
): Expr[] {
  const { relation, values } = joinCorrelated(selectInput.relation, subquery, { joinType, span, conditionsFor });
  selectInput.relation = { ...relation, forValue: true };
  return values;
}

function asOneRow(subquery: Relation, span: Span): Relation {
  let core = subquery;
  while (core.kind === 'project') [core] = core.inputs;
  const isTotal = core.kind === 'aggregate' && core.keys.length === 0 && !core.groupWindow;
  if (isTotal || (core.kind === 'sort' && core.limit === 1) || (core.kind === 'values' && core.rows.length === 1))
    return subquery;
  const only = makeAggregate('SINGLE_VALUE', [columnOf(subquery.columns, 0, span)], span, true);
  return totals(subquery, { [subquery.columns[0].name]: only }, span);
}

function joinIn({ operand, query, span }: Expression & { kind: 'in-query' }, selectInput: SelectInput): Expr {
  const written = operandsOfIn(operand);
  const subquery = bindSubquery(query, selectInput, written.length);
  if (written.length > 1 || isCorrelated(subquery)) {
    const message =
      'Tidemark has this kind of IN only in WHERE and HAVING, joined to the rest by AND. EXISTS works here.';
    throw scriptFault('unsupported', message, span);
  }
  joinSubqueryValues(selectInput, written);
  return joinMembership(selectInput, selectInput.bind(written[0], 'IN'), subquery, span);
}

/** Without a match, IN is unknown if a NULL is involved; the subquery's counts tell whether one is. */
export function joinMembership(selectInput: SelectInput, wanted: Expr, subquery: Relation, span: Span): Expr {
  const member = columnOf(subquery.columns, 0, span);
  const call = (name: string, ...args: Expr[]): Expr => makeCall(name, args, span);
  const counts = { rows: makeAggregate('COUNT', [], span), values: makeAggregate('COUNT', [member], span) };
  const mayBeUnknown = wanted.type.nullable || member.type.nullable;
  const [rows, values] = mayBeUnknown ? attach(selectInput, totals(subquery, counts, span), 'inner', span) : [];
  const members = project(
    distinct(subquery, span),
    [member, literal(true, BOOLEAN, span)],
    [subquery.columns[0].name, 'found'],
    span,
  );
  const [, found] = attach(selectInput, members, 'left', span, ([value]) => [call('=', wanted, value)]);
  if (!mayBeUnknown) return call('IS NOT NULL', found);
  const [no, unknown] = [literal(false, BOOLEAN, span), nullLiteral(span, BOOLEAN)];
  const hasNull = call('OR', call('IS NULL', wanted), call('<', values, rows));
  return call(
    'CASE',
    call('=', rows, literal(0, BIGINT, span)),
    no,
    call('IS NOT NULL', found),
    found,
    hasNull,
    unknown,
    no,
  );
}
