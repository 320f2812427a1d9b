import type { Expr } from '../../../expressions/expr';
import { makeCall } from '../../../expressions/make-call';
import type { Expression, Query } from '../../../sql/ast';
import { allExpressions } from '../../../sql/walk';
import type { Span } from '../../../values/fault';
import { distinct, filter, type Relation } from '../logical/relation';
import { isCorrelated, joinCorrelated, suitsSemiJoin } from './correlation';
import type { SelectInput } from './select-input';
import {
  anyRow,
  bindExistsQuery,
  bindSubquery,
  joinMembership,
  joinSubqueryValues,
  operandsOfIn,
} from './subquery-values';

/** An IN or EXISTS that AND joins to the rest becomes a semi or anti join. */
export function applyCondition(selectInput: SelectInput, condition: Expression, clause: string): void {
  const parts = andParts(condition);
  const tests = parts.flatMap((part) => subqueryTest(part, false) ?? []);
  const plain = parts.filter((part) => !subqueryTest(part, false));
  const tangled =
    hasLateralPart(selectInput.relation) ||
    plain.flatMap(allExpressions).some(({ kind }) => kind === 'in-query' || kind === 'exists');
  joinSubqueryValues(selectInput, [...plain, ...tests.flatMap((test) => test.operands ?? [])]);
  selectInput.relation = filter(
    selectInput.relation,
    plain.map((part) => selectInput.bindCondition(part, clause)),
  );
  for (const test of tests) {
    const operands = test.operands?.map((operand) => selectInput.bind(operand, clause));
    selectInput.relation = operands
      ? joinIn(selectInput, test, operands, tangled)
      : joinExists(selectInput, test, tangled);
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
  return { query: part.query, operands: operandsOfIn(part.operand), negated: negated !== part.negated, span };
}

function hasLateralPart(relation: Relation): boolean {
  const isLateral =
    relation.kind === 'join'
      ? (relation.lateral ?? relation.asOf !== undefined)
      : relation.kind === 'unnest' && !relation.repeats;
  return isLateral || relation.inputs.some(hasLateralPart);
}

/** Near a temporal join, an UNNEST, a LATERAL or a subquery under OR, Flink gives up on semi joins and joins the distinct values. */
function joinIn(
  selectInput: SelectInput,
  { query, negated, span }: SubqueryTest,
  operands: Expr[],
  tangled: boolean,
): Relation {
  const subquery = bindSubquery(query, selectInput, operands.length);
  const byValues = (tangled || hasLateralPart(subquery)) && operands.length === 1 && !isCorrelated(subquery);
  if (byValues && negated) {
    const isIn = joinMembership(selectInput, operands[0], subquery, span);
    return filter(selectInput.relation, [makeCall('NOT', [isIn], span)]);
  }
  const compare = (operand: Expr, value: Expr): Expr => {
    const equal = makeCall('=', [operand, value], span);
    // NOT IN is not true either when a NULL leaves the comparison unknown.
    return negated && equal.type.nullable ? makeCall('OR', [equal, makeCall('IS NULL', [equal], span)], span) : equal;
  };
  const conditionsFor = (values: Expr[]): Expr[] => operands.map((operand, at) => compare(operand, values[at]));
  if (byValues)
    return joinCorrelated(selectInput.relation, distinct(subquery, span), { joinType: 'inner', span, conditionsFor })
      .relation;
  return joinCorrelated(selectInput.relation, subquery, { joinType: negated ? 'anti' : 'semi', span, conditionsFor })
    .relation;
}

function joinExists(selectInput: SelectInput, { query, negated, span }: SubqueryTest, tangled: boolean): Relation {
  const subquery = bindExistsQuery(query, selectInput);
  if (tangled || hasLateralPart(subquery) || !suitsSemiJoin(subquery)) {
    const { relation, values } = joinCorrelated(selectInput.relation, anyRow(subquery, span), {
      joinType: 'left',
      span,
    });
    return filter({ ...relation, lateral: !suitsSemiJoin(subquery) }, [
      makeCall(negated ? 'IS NULL' : 'IS NOT NULL', values, span),
    ]);
  }
  const joinType = negated ? 'anti' : 'semi';
  if (isCorrelated(subquery)) return joinCorrelated(selectInput.relation, subquery, { joinType, span }).relation;
  const conditionsFor = (values: Expr[]): Expr[] => [makeCall('IS NOT NULL', values, span)];
  return joinCorrelated(selectInput.relation, anyRow(subquery, span), { joinType, span, conditionsFor }).relation;
}
