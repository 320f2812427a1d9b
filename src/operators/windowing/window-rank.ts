import type { WindowRankNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { NO_ORIGIN, type Origin } from '../../trace/trace';
import { DiscardReason, RemarkKind, TieKind } from '../../trace/vocabulary';
import { counted } from '../../values/counts';
import { ChangeKind, type Value } from '../../values/value';
import { keyTableFor } from '../support/keys';
import { rowOrder, valueOrder } from '../support/ordering';
import { joinRows, sameRow, type Traced } from '../support/rows';
import { SortedList } from '../support/sorted-list';
import { ranksLabel, rowDescriber, scoreDescriber } from '../support/words';
import { AttachedPanes } from './attached-panes';

interface WindowTop {
  top: SortedList<Traced>;
  /** Once the top is full, its last row's value of the first sort key. Most rows outrank on that alone. */
  threshold: Value | undefined;
  rowCount: number;
  outranked: Origin;
  /** The outranked rows that tie with the last row of the top, kept to report the tie. */
  tied: Traced[];
}

/** Window Top-N: emits once, as the window closes, best first. A tie goes to the earlier arrival. */
export function createWindowRank(node: WindowRankNode, context: OperatorContext): Operator {
  const { report } = context;
  const { columns } = node.inputs[0];
  const keys = keyTableFor(node, node.partitionBy, context);
  const order = rowOrder(node.orderBy, columns);
  const compare = (a: Traced, b: Traced): number => order(a.row, b.row);
  const describe = rowDescriber(columns, context.settings.zone);
  const scoreOf = scoreDescriber(node.orderBy, columns, context.settings.zone);
  const sizeOf = ({ rowCount }: WindowTop): string => counted(rowCount, 'row');
  const firstKey = node.orderBy.at(0);
  const firstOrder = firstKey && valueOrder(firstKey, columns);
  const firstColumn = firstKey?.index ?? 0;

  function outrank(state: WindowTop, origin: Origin): void {
    state.outranked = report.combine(state.outranked, origin);
  }

  function insert(state: WindowTop, candidate: Traced): void {
    const { top } = state;
    const last = top.size < node.lastRank ? undefined : top.last;
    if (!last) return top.add(candidate);
    const sign = compare(candidate, last);
    outrank(state, (sign < 0 ? last : candidate).origin);
    if (sign === 0) state.tied.push(candidate);
    if (sign >= 0) return;
    top.removeLast();
    top.add(candidate);
    if (compare(last, top.last ?? last) === 0) state.tied.push(last);
    else state.tied = [];
  }

  function reportTie(winner: Traced, loser: Traced): void {
    if (!sameRow(winner.row, loser.row)) report.tie(winner.origin, loser.origin, TieKind.rank);
  }

  function emitTop({ top, outranked, tied }: WindowTop): void {
    const ranked = top.slice(0, node.lastRank);
    for (const loser of tied) reportTie(ranked[ranked.length - 1], loser);
    if (outranked !== NO_ORIGIN) report.discard(outranked, DiscardReason.outranked);
    ranked.forEach((entry, index) => {
      const rank = index + 1;
      if (rank < node.firstRank) return report.discard(entry.origin, DiscardReason.outranked);
      const placeShows = node.emitsRank || rank === node.firstRank;
      if (index > 0 && placeShows && compare(ranked[index - 1], entry) === 0) reportTie(ranked[index - 1], entry);
      context.emit(node.emitsRank ? joinRows(entry.row, [rank]) : entry.row, ChangeKind.insert, entry.origin);
    });
  }

  const panes = new AttachedPanes<WindowTop>(node, node.window, context, {
    defersTimers: true,
    create: () => ({ top: new SortedList(compare), threshold: undefined, rowCount: 0, outranked: NO_ORIGIN, tied: [] }),
    note: ({ top, rowCount }) => `keeps ${Math.max(0, top.size - node.firstRank + 1)} of ${rowCount}`,
    fire: ({ content }) => emitTop(content),
  });

  return {
    label: `${ranksLabel(node.firstRank, node.lastRank)} of each window`,
    onRow(row, _change, origin) {
      const pane = panes.paneFor(keys.idOf(row, node.partitionBy), row, origin, node.window);
      if (!pane) return;
      if (report.wantsRemarks) report.remark(origin, RemarkKind.score, scoreOf(row));
      const state = pane.content;
      state.rowCount++;
      if (firstOrder && state.threshold !== undefined && firstOrder(row[firstColumn], state.threshold) > 0)
        outrank(state, origin);
      else {
        insert(state, { row, origin });
        if (state.top.size === node.lastRank) state.threshold = state.top.last?.row[firstColumn];
      }
      panes.added(pane, origin);
    },
    onWatermark: (watermark) => panes.onWatermark(watermark),
    describeState: () =>
      panes.describe(keys, (state) => `${describe(state.top.first?.row ?? [])} leads, of ${sizeOf(state)}`),
  };
}
