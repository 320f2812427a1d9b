import type { AggregateCall } from '../../../expressions/expr';
import { scriptFault } from '../../../values/fault';
import type { PlanNode } from '../../nodes';
import { exprsOfAggregate } from '../exprs';
import { RANKING_FUNCTIONS } from '../logical/rank-range';
import { changesNothing, type Over, type Rank } from '../logical/relation';
import { requireRetractable } from './aggregate-checks';
import { nodeBase } from './calc';
import { OperatorInput, requireInsertOnly } from './operator-input';
import { columnsBehind, computedColumn, notATimeAttribute, timeKindOf, withoutWindow } from './time-attributes';

export function chooseOver(over: Over, source: PlanNode): PlanNode {
  const { frame, span } = over;
  const ranks = over.aggregates.some(({ name }) => RANKING_FUNCTIONS.includes(name));
  const advice = ranks ? ' For a Top-N, keep the first ranks in an outer query: WHERE row_num <= 3.' : '';
  if (over.orderBy.length !== 1) {
    throw scriptFault('invalid', `On a stream, OVER must be ordered by exactly one column.${advice}`, span);
  }
  const [order] = over.orderBy;
  if (order.descending) {
    throw scriptFault('invalid', `On a stream, OVER must be in ascending order.${advice}`, order.expr.span);
  }
  refuseSortedInput(over);
  const byTime = timeKindOf(order.expr, source.columns) !== undefined;
  if (byTime) requireInsertOnly(source, 'OVER', span, advice);
  else if (frame.preceding !== Infinity)
    throw notATimeAttribute(order.expr, source.columns, 'OVER with a bounded frame');

  const input = new OperatorInput(source, byTime ? 'harmless' : 'harmful');
  const partitionBy = input.keys(over.partitionBy);
  const orderBy = byTime ? input.time(order.expr, 'OVER') : input.sortKeys([order])[0];
  const aggregates = input.aggregates(over.aggregates).map(asAggregate);
  if (frame.preceding !== Infinity) requireRetractable(aggregates, 'when the row leaves the frame');
  const from = input.node();
  const added = over.aggregates.map((call, at) => {
    const behind = columnsBehind(exprsOfAggregate(call), source.columns);
    return computedColumn(over.columns[source.columns.length + at].name, call, behind, `the function ${call.name}`);
  });
  const base = nodeBase([from], [...from.columns.map(withoutWindow), ...added], !byTime, span);
  return input.restore({ kind: 'over', ...base, partitionBy, orderBy, frame, aggregates }, over);
}

/** On a stream Flink gives RANK and DENSE_RANK no order to compare, so they count the rows of their frame too. */
function asAggregate(call: AggregateCall): AggregateCall {
  return RANKING_FUNCTIONS.includes(call.name) ? { ...call, name: 'COUNT' } : call;
}

export function refuseSortedInput({ partitionBy, inputs, span }: Over | Rank): void {
  let [input] = inputs;
  while (changesNothing(input)) [input] = input.inputs;
  if (input.kind !== 'sort' || input.limit !== undefined || partitionBy.length === 0) return;
  const message =
    "Flink cannot plan PARTITION BY over a view with ORDER BY. OVER sorts by itself, so remove the view's.";
  throw scriptFault('invalid', message, span);
}
