/**
 * Which way Flink knows a column to move when its row is updated. A count that only rises can be ranked, or have its
 * maximum taken, without its retractions, and that gives a shorter changelog. The gaps here are Flink's own.
 */
import { constantValue } from '../../expressions/compile';
import type { AggregateCall, Expr } from '../../expressions/expr';
import type { CalcNode, GroupAggregateNode, PlanNode, RankNode } from '../nodes';
import { comparisonOf } from '../query/comparisons';
import { argsOf, columnsRead, conjuncts, digest, inline, isCall } from '../query/exprs';
import type { Trend } from './definition';

export function allAre(node: PlanNode, trend: Trend): Trend[] {
  return node.columns.map(() => trend);
}

export function constantIn(node: PlanNode, keys: number[]): Trend[] {
  return node.columns.map((_, at) => (keys.includes(at) ? 'constant' : 'any'));
}

/** For a node whose rows change only if those of its first input do. */
export function constantIfInputIs(node: PlanNode, [input]: (Trend[] | undefined)[]): Trend[] | undefined {
  return input && allAre(node, isFixed(input) ? 'constant' : 'any');
}

export function isFixed(trends: Trend[]): boolean {
  return trends.every((trend) => trend === 'constant');
}

function withoutCast(expr: Expr): Expr {
  return isCall(expr, 'CAST') ? withoutCast(argsOf(expr)[0]) : expr;
}

function trendOf(expr: Expr, input: Trend[]): Trend {
  const bare = withoutCast(expr);
  return bare.kind === 'column' ? input[bare.index] : 'any';
}

export function trendsOfCalc({ projection, filter }: CalcNode, input: Trend[]): Trend[] {
  return projection.map((expr) => (filter && canTurnFalse(filter, input) ? 'any' : trendOf(expr, input)));
}

function canTurnFalse(condition: Expr, input: Trend[]): boolean {
  if (condition.kind !== 'call') return condition.kind === 'column' && input[condition.index] !== 'constant';
  const args = condition.args.map(withoutCast);
  if (isCall(condition, 'AND', 'OR', 'NOT', 'IS TRUE', 'IS NOT TRUE', 'IS NULL', 'IS NOT NULL')) {
    return args.some((arg) => canTurnFalse(arg, input));
  }
  const moving = args
    .flatMap((arg) => (arg.kind === 'column' ? [input[arg.index]] : []))
    .find((trend) => trend !== 'constant');
  if (!moving) return false;
  if (isCall(condition, '>', '>=')) return moving !== 'rising';
  return isCall(condition, '<', '<=') ? moving !== 'falling' : isCall(condition, '=', '<>');
}

export function trendsOfRank(rank: RankNode, input: Trend[]): Trend[] | undefined {
  const trends = constantIn(rank, rank.partitionBy);
  if (rank.lastRank === 1 && !rank.emitsRank) {
    if (!isFixed(input)) return undefined;
    // Flink takes any Top-1 but one by a single descending key for a first row, which never changes.
    return rank.orderBy.length === 1 && rank.orderBy[0].descending ? trends : trends.map(() => 'constant');
  }
  if (!isFixed(rank.partitionBy.map((key) => input[key]))) return undefined;
  const [{ index, descending }] = rank.orderBy;
  const best = descending ? 'rising' : 'falling';
  const ranked = trends.with(index, input[index] === 'constant' || input[index] === best ? best : 'any');
  return rank.emitsRank ? ranked.with(-1, 'constant') : ranked;
}

export function trendsOfAggregate(node: GroupAggregateNode, input: Trend[]): Trend[] | undefined {
  const keys = node.keys.map((key) => input[key]);
  if (!isFixed(keys)) return undefined;
  const calls = node.aggregates.map((call): Trend => {
    const trend = trendOfCall(call, node.inputs[0]);
    if (isFixed(input) || call.args.length === 0) return trend;
    return call.args.length === 1 && (call.name === 'COUNT' || trendOf(call.args[0], input) === trend) ? trend : 'any';
  });
  return [...keys, ...calls];
}

function trendOfCall(call: AggregateCall, input: PlanNode): Trend {
  if (call.name === 'COUNT' || call.name === 'MAX') return 'rising';
  if (call.name === 'MIN') return 'falling';
  if (call.name !== 'SUM') return 'any';
  const below = input.kind === 'calc' ? input : undefined;
  const lowered = (expr: Expr): Expr => (below ? inline(expr, below.projection) : expr);
  const term = lowered(call.args[0]);
  if (columnsRead(term).length === 0) return Number(constantValue(term)) >= 0 ? 'rising' : 'any';
  for (const condition of [...conjuncts(below?.filter), ...conjuncts(call.filter).map(lowered)]) {
    const comparison = comparisonOf(condition, (side) => digest(withoutCast(side)) === digest(term));
    const bound = Number(comparison && constantValue(comparison.other));
    if (comparison?.operator.startsWith('>') && bound >= 0) return 'rising';
    if (comparison?.operator.startsWith('<') && bound <= 0) return 'falling';
  }
  return 'any';
}
