/**
 * Puts constants in place of the columns known to hold them. A key that is a constant stops being a key, which decides
 * how a join stores its rows and whether a table's primary key is the query's.
 */
import { constantValue } from '../../../expressions/compile';
import type { Expr } from '../../../expressions/expr';
import { rewriteExpr } from '../../../expressions/walk';
import { isFreeCast } from '../../../values/cast';
import { isApproximate } from '../../../values/types';
import { comparisonOf } from '../comparisons';
import { columnOf, conjuncts, namesOf, range } from '../exprs';
import { padsLeft, padsRight, project, type Aggregate, type Relation } from './relation';

/** For each column, its constant if it has one. */
type Known = (Expr | undefined)[];

export function spreadConstants(relation: Relation): Relation {
  return spread(relation).relation;
}

function settled(expr: Expr, known: Known): Expr {
  return rewriteExpr(expr, (part) => (part.kind === 'column' ? known[part.index] : undefined));
}

function spread(written: Relation): { relation: Relation; known: Known } {
  const below = written.inputs.map(spread);
  const relation = { ...written, inputs: below.map((input) => input.relation) };
  const known = below.flatMap((input) => input.known);
  const settle = (expr: Expr): Expr => settled(expr, known);
  switch (relation.kind) {
    case 'project': {
      const projection = relation.projection.map(settle);
      return {
        relation: { ...relation, projection },
        known: projection.map((expr) => (expr.kind === 'literal' ? expr : undefined)),
      };
    }
    case 'filter': {
      const fixed = new Map(
        conjuncts(relation.condition)
          .map(fixedColumn)
          .filter((entry) => entry !== undefined),
      );
      return { relation, known: known.map((constant, index) => constant ?? fixed.get(index)) };
    }
    case 'over':
      return { relation, known: relation.columns.map((_, index) => known.at(index)) };
    case 'aggregate':
      return withoutConstantKeys(relation, relation.keys.map(settle));
    case 'join': {
      if (relation.asOf) break;
      const width = relation.inputs[0].columns.length;
      const literals = known.map((constant) => (constant?.kind === 'literal' ? constant : undefined));
      const conditions = relation.conditions
        .filter((condition) => constantValue(settle(condition)) !== true)
        .map((condition) => settled(condition, literals));
      const isPadded = (index: number): boolean => (index < width ? padsLeft : padsRight)(relation.joinType);
      return {
        relation: { ...relation, conditions },
        known: relation.columns.map((_, index) => (isPadded(index) ? undefined : known[index])),
      };
    }
  }
  return { relation, known: relation.columns.map(() => undefined) };
}

/** From `column = literal`, the column and its value. */
export function fixedColumn(condition: Expr): [number, Expr] | undefined {
  const comparison = comparisonOf(condition, (side) => side.kind === 'column');
  if (comparison?.operator !== '=') return undefined;
  const { subject, other } = comparison;
  const isExact =
    other.kind === 'literal' &&
    other.value !== null &&
    !isApproximate(subject.type) &&
    isFreeCast(other.type, subject.type);
  if (subject.kind !== 'column' || !isExact) return undefined;
  // For a nullable column Flink writes a cast of the literal, and further on does not take that for a constant.
  const { type, span } = subject;
  return [
    subject.index,
    type.nullable ? { kind: 'call', name: 'CAST', args: [other], type, span } : { ...other, type },
  ];
}

/** One key always stays, since an aggregation with none is another kind of query. */
function withoutConstantKeys(aggregate: Aggregate, keyExprs: Expr[]): { relation: Relation; known: Known } {
  const { columns, span } = aggregate;
  const isPlain = !aggregate.groupingSets && !aggregate.groupWindow;
  const known = columns.map((_, at) => (isPlain && keyExprs.at(at)?.kind === 'literal' ? keyExprs[at] : undefined));
  const allConstant = keyExprs.every((_, at) => known[at]);
  const kept = range(columns.length).filter((at) => !known[at] || (allConstant && at === 0));
  if (kept.length === columns.length) return { relation: { ...aggregate, keys: keyExprs }, known };
  const keys = keyExprs.filter((_, at) => kept.includes(at));
  const smaller = { ...aggregate, keys, columns: kept.map((at) => columns[at]) };
  const projection = columns.map((_, at) => known[at] ?? columnOf(smaller.columns, kept.indexOf(at), span));
  return { relation: project(smaller, projection, namesOf(columns), span), known };
}
