import { scriptFault } from '../../../values/fault';
import type { Column, PlanNode } from '../../nodes';
import type { Settings } from '../../program';
import type { Rank } from '../logical/relation';
import { nodeBase, withoutClock } from './calc';
import { OperatorInput, requireInsertOnly } from './operator-input';
import { refuseSortedInput } from './over';
import { timeKindOf, withoutWindow } from './time-attributes';
import { attach, windowAmong, type KeyedWindow } from './windows';

export function chooseRank(rank: Rank, source: PlanNode, settings: Settings): PlanNode {
  refuseSortedInput(rank);
  const window = windowAmong(rank.partitionBy, source.columns);
  if (window) return chooseWindowRank(rank, window, source);
  if (source.updating || !deduplicates(rank, source)) return topN(rank, source, false, settings);

  const [order] = rank.orderBy;
  const keep = order.descending ? 'last' : 'first';
  // On processing time a last row that repeats the one before is not sent again, so each column counts.
  const comparesRows = keep === 'last' && timeKindOf(order.expr, source.columns) === 'proctime';
  const input = comparesRows
    ? new OperatorInput(withoutClock(source), 'harmful')
    : new OperatorInput(source, 'harmless');
  const keys = input.keys(rank.partitionBy);
  const timeColumn = input.time(order.expr, 'Deduplication');
  const from = input.node();
  // Under mini-batch a first row does not wait for the watermark either, and may be replaced.
  const updating = keep === 'last' || settings.miniBatch !== undefined;
  const base = nodeBase([from], from.columns.map(withoutWindow), updating, rank.span);
  return input.restore({ kind: 'deduplicate', ...base, keys, timeColumn, keep }, rank);
}

export function topN(rank: Rank, source: PlanNode, fromLimit: boolean, settings: Settings): PlanNode {
  const { firstRank, lastRank, emitsRank } = rank;
  const input = new OperatorInput(withoutClock(source), 'harmful');
  const ranking = { partitionBy: input.keys(rank.partitionBy), orderBy: input.sortKeys(rank.orderBy) };
  const from = input.node();
  // Flink takes any Top-1 but one by a single descending key for a keep-first deduplication, which never updates.
  const keepsLast = rank.orderBy.length === 1 && rank.orderBy[0].descending;
  const isTop1 = lastRank === 1 && !emitsRank && !fromLimit;
  const passesForInsertOnly = isTop1 && !from.updating && !keepsLast && !settings.miniBatch;
  const base = nodeBase(
    [from],
    [...from.columns.map(withoutWindow), ...rankColumn(rank)],
    !passesForInsertOnly,
    rank.span,
  );
  const strategy = { kind: from.updating ? 'retract' : 'append' } as const;
  return input.restore(
    { kind: 'rank', ...base, ...ranking, firstRank, lastRank, emitsRank, strategy, fromLimit },
    rank,
  );
}

function rankColumn({ emitsRank, columns }: Rank): Column[] {
  return emitsRank ? columns.slice(-1) : [];
}

function deduplicates({ lastRank, emitsRank, orderBy }: Rank, source: PlanNode): boolean {
  return lastRank === 1 && !emitsRank && orderBy.length === 1 && !!timeKindOf(orderBy[0].expr, source.columns);
}

function chooseWindowRank(rank: Rank, keyed: KeyedWindow, source: PlanNode): PlanNode {
  const { firstRank, lastRank, emitsRank, span } = rank;
  const isDeduplication = deduplicates(rank, source);
  const name = isDeduplication ? 'Window deduplication' : 'A window Top-N';
  requireInsertOnly(source, name, span);
  if (keyed.mark.time === 'proctime') {
    throw scriptFault('invalid', `${name} needs windows on event time; these are on processing time.`, span);
  }
  const input = new OperatorInput(source, 'harmless');
  const window = attach(keyed, input);
  const keys = input.keys(keyed.otherKeys);
  const orderBy = input.sortKeys(rank.orderBy);
  const from = input.node();
  const base = nodeBase([from], [...from.columns, ...rankColumn(rank)], false, span);
  if (!isDeduplication) {
    const ranking = { partitionBy: keys, orderBy, firstRank, lastRank, emitsRank };
    return input.restore({ kind: 'window-rank', ...base, ...ranking, window }, rank);
  }
  const timeColumn = input.time(rank.orderBy[0].expr, name);
  const keep = orderBy[0].descending ? 'last' : 'first';
  return input.restore({ kind: 'window-deduplicate', ...base, window, keys, timeColumn, keep }, rank);
}
