/** Flink's guesses at sizes, in tables: without statistics it takes every table to be as large as any other. */
import type { Expr } from '../../../expressions/expr';
import { argsOf, columnsRead, conjuncts, isCall } from '../exprs';
import { emitsRight, isVersioned, padsLeft, padsRight, type Join, type Relation } from './relation';

const ONE_ROW = 1e-8;
const EQUAL = 0.15;
const UNEQUAL = 0.5;
const UNKNOWN = 0.25;
const SHARES: Record<string, number | undefined> = {
  '=': EQUAL,
  '<>': 1 - EQUAL,
  '<': UNEQUAL,
  '<=': UNEQUAL,
  '>': UNEQUAL,
  '>=': UNEQUAL,
  'IS NULL': 0.1,
  'IS NOT NULL': 0.9,
  LIKE: 0.05,
};

function product(factors: number[]): number {
  return factors.reduce((result, factor) => result * factor, 1);
}

function sum(terms: number[]): number {
  return terms.reduce((result, term) => result + term, 0);
}

/** The share of rows that meet a condition. */
function selectivity(condition: Expr): number {
  const parts = argsOf(condition).map(selectivity);
  if (isCall(condition, 'AND')) return product(parts);
  if (isCall(condition, 'OR')) return Math.min(1, sum(parts) - product(parts));
  if (isCall(condition, 'NOT')) return 1 - parts[0];
  return condition.kind === 'call' ? (SHARES[condition.name] ?? UNKNOWN) : EQUAL;
}

export function estimateRows(relation: Relation): number {
  const inputs = relation.inputs.map(estimateRows);
  switch (relation.kind) {
    case 'scan':
      return 1;
    case 'values':
      return relation.rows.length * ONE_ROW;
    case 'filter':
      return inputs[0] * product(conjuncts(relation.condition).map(selectivity));
    case 'rank':
      return inputs[0] * (relation.lastRank === 1 ? EQUAL : UNEQUAL);
    case 'sort':
      return Math.min(inputs[0], (relation.limit ?? Infinity) * ONE_ROW);
    case 'aggregate':
      return Math.max(ONE_ROW, inputs[0] * (1 - Math.exp(-0.1 * relation.keys.length)));
    case 'join':
      return rowsOfJoin(relation, inputs[0], inputs[1]);
    default:
      return sum(inputs);
  }
}

function rowsOfJoin(join: Join, left: number, right: number): number {
  const { conditions, joinType, inputs } = join;
  const isLeft = (index: number): boolean => index < inputs[0].columns.length;
  const isKey = (condition: Expr): boolean =>
    isCall(condition, '=', 'IS NOT DISTINCT FROM') && new Set(columnsRead(condition).map(isLeft)).size === 2;
  const hasKey = conditions.some(isKey);
  if (!emitsRight(joinType)) {
    const others = conditions.filter((condition) => !isKey(condition));
    const found = (hasKey ? shareKept(inputs[1]) : 1) * product(others.map(selectivity).map(roughly));
    return left * (joinType === 'semi' ? found : 1 - found || 0.1);
  }
  const share = product(conditions.map(selectivity)) * (isVersioned(join) ? UNKNOWN : 1);
  const pairs = (hasKey ? left + right : (left * right) / ONE_ROW) * share;
  return Math.max(padsRight(joinType) ? left : 0, pairs) + Math.max(padsLeft(joinType) ? right : 0, pairs) - pairs;
}

/** For a semi join's condition Flink has only three estimates: for an equality, another comparison, and the rest. */
function roughly(share: number): number {
  return share === EQUAL || share === UNEQUAL ? share : UNKNOWN;
}

/** How much of its tables a relation's filters leave. */
function shareKept(relation: Relation): number {
  const below = relation.inputs.map(shareKept);
  if (relation.kind === 'join') return emitsRight(relation.joinType) ? product(below) : below[0];
  if (relation.kind === 'aggregate' || below.length === 0) return product(below);
  return estimateRows(relation) / sum(relation.inputs.map((input, at) => estimateRows(input) / below[at]));
}
