/**
 * Which way Flink knows a column to move when its row is updated. A count that only rises can be ranked, or have its
 * maximum taken, without its retractions, and that gives a shorter changelog. The gaps here are Flink's own.
 */
import { constantValue } from '../../../expressions/compile';
import type { AggregateCall, Expr } from '../../../expressions/expr';
import type { CalcNode, GroupAggregateNode, PlanNode, RankNode } from '../../nodes';
import { comparisonOf } from '../comparisons';
import { argsOf, columnsRead, conjuncts, digest, inline, isCall } from '../exprs';

export type Trend = 'constant' | 'rising' | 'falling' | 'any';

/** One for each column; undefined when nothing is known. */
export function trendsOf(node: PlanNode): Trend[] | undefined {
  const all = (trend: Trend): Trend[] => node.columns.map(() => trend);
  const constantIn = (keys: number[]): Trend[] => node.columns.map((_, at) => (keys.includes(at) ? 'constant' : 'any'));
  const inputs = node.inputs.map(trendsOf);
  const [input] = inputs;
  switch (node.kind) {
    case 'scan':
      return all(node.updating ? 'any' : 'constant');
    case 'over':
    case 'interval-join':
      return all('constant');
    case 'normalize':
      return constantIn(node.keys);
    case 'calc':
      return input && (isFixed(input) ? all('constant') : trendsOfCalc(node, input));
    case 'expand':
    case 'unnest':
    case 'faker-lookup':
    case 'lookup-join':
      return input && all(isFixed(input) ? 'constant' : 'any');
    case 'union':
      if (inputs.includes(undefined)) return undefined;
      return new Set(inputs.map(digest)).size === 1 ? input : all('any');
    case 'group-window':
      return input && isFixed(input) && !node.updating ? all('constant') : undefined;
    case 'group-aggregate':
      return input && trendsOfAggregate(node, input);
    case 'deduplicate':
      if (!input || !isFixed(input)) return undefined;
      return node.updating || node.timeColumn.time === 'rowtime' ? constantIn(node.keys) : all('constant');
    case 'rank':
      return input && !node.fromLimit ? trendsOfRank(node, input, constantIn(node.partitionBy)) : undefined;
    case 'join':
    case 'temporal-join': {
      const [left, right] = inputs;
      if (!left || !right || node.joinType === 'anti') return undefined;
      const keys = [...node.leftKeys.map((key) => left[key]), ...node.rightKeys.map((key) => right[key])];
      if (!isFixed(keys) || (node.condition && !isFixed([...left, ...right]))) return undefined;
      return node.joinType === 'semi' ? left : [...left, ...right];
    }
    default:
      return undefined;
  }
}

function isFixed(trends: Trend[]): boolean {
  return trends.every((trend) => trend === 'constant');
}

function withoutCast(expr: Expr): Expr {
  return isCall(expr, 'CAST') ? withoutCast(argsOf(expr)[0]) : expr;
}

function trendOf(expr: Expr, input: Trend[]): Trend {
  const bare = withoutCast(expr);
  return bare.kind === 'column' ? input[bare.index] : 'any';
}

function trendsOfCalc({ projection, filter }: CalcNode, input: Trend[]): Trend[] {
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

function trendsOfRank(rank: RankNode, input: Trend[], trends: Trend[]): Trend[] | undefined {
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

function trendsOfAggregate(node: GroupAggregateNode, input: Trend[]): Trend[] | undefined {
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

/** The greatest of values that only rise has no use for their retractions; nor has the least of those that fall. */
export function withUnneededRetractionsIgnored(node: GroupAggregateNode): GroupAggregateNode {
  const trends = node.inputs[0].updating ? trendsOf(node) : undefined;
  if (!trends) return node;
  const aggregates = node.aggregates.map((call, at) => {
    const oneWay = ['MIN', 'MAX'].includes(call.name) && trends[node.keys.length + at] !== 'any';
    return oneWay ? { ...call, ignoresRetractions: true } : call;
  });
  return { ...node, aggregates };
}
