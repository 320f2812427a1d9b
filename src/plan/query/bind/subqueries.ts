import { makeAggregate } from '../../../expressions/aggregates/bind';
import { literal } from '../../../expressions/build';
import type { Expr } from '../../../expressions/expr';
import { makeCall } from '../../../expressions/make-call';
import type { Expression, Query } from '../../../sql/ast';
import { allExpressions } from '../../../sql/walk';
import { scriptFault, type Span } from '../../../values/fault';
import { INT } from '../../../values/types';
import { columnOf } from '../exprs';
import { filter, type Relation } from '../logical/relation';
import { isCorrelated, joinCorrelated } from './correlation';
import { bindQuery } from './query';
import type { Stage } from './stage';

/** An IN or EXISTS that AND joins to the rest becomes a semi or anti join. */
export function applyCondition(stage: Stage, condition: Expression, clause: string): void {
  const parts = andParts(condition);
  const tests = parts.flatMap((part) => subqueryTest(part, false) ?? []);
  const plain = parts.filter((part) => !subqueryTest(part, false));
  joinScalarSubqueries(stage, [...plain, ...tests.flatMap((test) => test.operands ?? [])]);
  stage.relation = filter(
    stage.relation,
    plain.map((part) => stage.bindCondition(part, clause)),
  );
  for (const test of tests) {
    const operands = test.operands?.map((operand) => stage.bind(operand, clause));
    stage.relation = operands ? joinIn(stage, test, operands) : joinExists(stage, test);
  }
}

function andParts(condition: Expression): Expression[] {
  return condition.kind === 'logical' && condition.operator === 'AND'
    ? condition.operands.flatMap(andParts)
    : [condition];
}

interface SubqueryTest {
  query: Query;
  /** What stands before IN. */
  operands?: Expression[];
  negated: boolean;
  span: Span;
}

function subqueryTest(part: Expression, negated: boolean): SubqueryTest | undefined {
  const { span } = part;
  if (part.kind === 'unary' && part.operator === 'NOT') return subqueryTest(part.operand, !negated);
  if (part.kind === 'exists') return { query: part.query, negated, span };
  if (part.kind !== 'in-query') return undefined;
  const operands = part.operand.kind === 'row' ? part.operand.items : [part.operand];
  return { query: part.query, operands, negated: negated !== part.negated, span };
}

function bindSubquery(query: Query, stage: Stage): Relation {
  return bindQuery(query, { ...stage.environment, outer: stage });
}

function joinIn(stage: Stage, { query, negated, span }: SubqueryTest, operands: Expr[]): Relation {
  const subquery = bindSubquery(query, stage);
  if (subquery.columns.length !== operands.length) {
    const message = `IN compares ${operands.length} ${operands.length === 1 ? 'value' : 'values'}, but this subquery has ${subquery.columns.length} ${subquery.columns.length === 1 ? 'column' : 'columns'}.`;
    throw scriptFault('invalid', message, query.span);
  }
  const compare = (operand: Expr, value: Expr): Expr => {
    const equal = makeCall('=', [operand, value], span);
    // NOT IN is not true either when a NULL leaves the comparison unknown.
    return negated && equal.type.nullable ? makeCall('OR', [equal, makeCall('IS NULL', [equal], span)], span) : equal;
  };
  const conditionsFor = (values: Expr[]): Expr[] => operands.map((operand, at) => compare(operand, values[at]));
  return joinCorrelated(stage.relation, subquery, { joinType: negated ? 'anti' : 'semi', span, conditionsFor })
    .relation;
}

function joinExists(stage: Stage, { query, negated, span }: SubqueryTest): Relation {
  const subquery = withoutList(bindSubquery(query, stage));
  const joinType = negated ? 'anti' : 'semi';
  if (isCorrelated(subquery)) return joinCorrelated(stage.relation, subquery, { joinType, span }).relation;
  const conditionsFor = (values: Expr[]): Expr[] => [makeCall('IS NOT NULL', values, span)];
  return joinCorrelated(stage.relation, anyRow(subquery, span), { joinType, span, conditionsFor }).relation;
}

function withoutList(subquery: Relation): Relation {
  return subquery.kind === 'project' ? subquery.inputs[0] : subquery;
}

function total(input: Relation, name: string, value: Expr, columnName: string, span: Span): Relation {
  const call = makeAggregate(name, [value], span, true);
  return {
    kind: 'aggregate',
    inputs: [input],
    columns: [{ name: columnName, type: call.type }],
    keys: [],
    aggregates: [call],
    span,
  };
}

/** One value, which is NULL until the subquery has a row. */
function anyRow(subquery: Relation, span: Span): Relation {
  return total(subquery, 'MIN', literal(1, INT, span), 'any row', span);
}

/** Joins the stage with each subquery that stands for one value, so that the value is a column. */
export function joinScalarSubqueries(stage: Stage, expressions: Expression[]): void {
  for (const part of expressions.flatMap(allExpressions)) {
    if (stage.planned.has(part)) continue;
    if (part.kind === 'exists') {
      const any = anyRow(withoutList(bindSubquery(part.query, stage)), part.span);
      const { relation, values } = joinCorrelated(stage.relation, any, { joinType: 'left', span: part.span });
      stage.relation = relation;
      stage.planned.set(part, makeCall('IS NOT NULL', values, part.span));
    }
    if (part.kind !== 'subquery') continue;
    const subquery = bindSubquery(part.query, stage);
    if (subquery.columns.length !== 1) {
      throw scriptFault(
        'invalid',
        `A subquery that stands for a value needs one column; this has ${subquery.columns.length}.`,
        part.span,
      );
    }
    const { relation, values } = joinCorrelated(stage.relation, asOneRow(subquery, part.span), {
      joinType: 'left',
      span: part.span,
    });
    stage.relation = relation;
    stage.planned.set(part, { ...values[0], span: part.span });
  }
}

function asOneRow(subquery: Relation, span: Span): Relation {
  let core = subquery;
  while (core.kind === 'project') [core] = core.inputs;
  const isTotal = core.kind === 'aggregate' && core.keys.length === 0 && !core.groupWindow;
  if (isTotal || (core.kind === 'sort' && core.limit === 1) || (core.kind === 'values' && core.rows.length === 1))
    return subquery;
  return total(subquery, 'SINGLE_VALUE', columnOf(subquery.columns, 0, span), subquery.columns[0].name, span);
}
