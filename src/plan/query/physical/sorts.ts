import { scriptFault } from '../../../values/fault';
import type { PlanNode } from '../../nodes';
import type { Settings } from '../../program';
import type { Rank, Sort } from '../logical/relation';
import { nodeBase } from './calc';
import { OperatorInput, requireInsertOnly } from './operator-input';
import { topN } from './ranks';
import { notATimeAttribute, timeKindOf, withoutWindow } from './time-attributes';

const ADD_LIMIT = ' With a LIMIT, any order is allowed.';

export function chooseSort(sort: Sort, source: PlanNode, settings: Settings): PlanNode {
  const { orderBy, offset = 0, limit, span } = sort;
  if (limit !== undefined) return chooseLimit(sort, source, offset, limit, settings);
  if (sort.offset !== undefined) throw scriptFault('invalid', 'On a stream, OFFSET needs a LIMIT or FETCH too.', span);

  const [first] = orderBy;
  if (!timeKindOf(first.expr, source.columns)) {
    throw notATimeAttribute(first.expr, source.columns, "A stream never ends, so ORDER BY's first key", ADD_LIMIT);
  }
  if (first.descending) {
    const message = `A stream never ends, so it can be sorted by time only in ascending order.${ADD_LIMIT}`;
    throw scriptFault('invalid', message, first.expr.span);
  }
  requireInsertOnly(source, 'ORDER BY time', span);
  return sortByTime(sort, source);
}

function sortByTime(sort: Sort, source: PlanNode): PlanNode {
  const input = new OperatorInput(source, 'harmless');
  const timeColumn = input.time(sort.orderBy[0].expr, 'ORDER BY');
  const thenBy = input.sortKeys(sort.orderBy.slice(1));
  const from = input.node();
  const base = nodeBase([from], from.columns.map(withoutWindow), false, sort.span);
  return input.restore({ kind: 'sort', ...base, timeColumn, thenBy }, sort);
}

function chooseLimit(sort: Sort, source: PlanNode, offset: number, count: number, settings: Settings): PlanNode {
  const { columns, span } = sort;
  if (count === 0) return { kind: 'values', ...nodeBase([], columns, false, span), rows: [] };
  if (sort.orderBy.length > 0 || source.updating) {
    const ranks = { firstRank: offset + 1, lastRank: offset + count, emitsRank: false };
    const rank: Rank = { ...sort, ...ranks, kind: 'rank', partitionBy: [] };
    return topN(rank, source, true, settings);
  }
  return { kind: 'limit', ...nodeBase([source], source.columns.map(withoutWindow), false, span), offset, count };
}
