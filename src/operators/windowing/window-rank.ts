import type { WindowRankNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { NO_ORIGIN, type Origin } from '../../trace/trace';
import { DiscardReason, RemarkKind, TieKind } from '../../trace/vocabulary';
import { counted } from '../../values/counts';
import { ChangeKind, type Value } from '../../values/value';
import type { Traced } from '../support/held';
import { keyTableFor } from '../support/keys';
import { rowOrder, valueOrder } from '../support/ordering';
import { joinRows, sameRow } from '../support/rows';
import { SortedList } from '../support/sorted-list';
import { ranksLabel, rowDescriber, scoreDescriber } from '../support/words';
import { AttachedPanes } from './attached-panes';

interface Contest {
  top: SortedList<Traced>;
  /** Once the top is full, its last row's value of the first sort key. Most rows lose on that alone. */
  bar: Value | undefined;
  entrants: number;
  losers: Origin;
  /** Those of the losers that equal the last of the top. */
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
  const sizeOf = ({ entrants }: Contest): string => counted(entrants, 'row');
  const firstKey = node.orderBy.at(0);
  const firstOrder = firstKey && valueOrder(firstKey, columns);
  const firstColumn = firstKey?.index ?? 0;

  function lose(contest: Contest, origin: Origin): void {
    contest.losers = report.combine(contest.losers, origin);
  }

  function enter(contest: Contest, entrant: Traced): void {
    const { top } = contest;
    const last = top.size < node.lastRank ? undefined : top.last;
    if (!last) return top.add(entrant);
    const sign = compare(entrant, last);
    lose(contest, (sign < 0 ? last : entrant).origin);
    if (sign === 0) contest.tied.push(entrant);
    if (sign >= 0) return;
    top.removeLast();
    top.add(entrant);
    if (compare(last, top.last ?? last) === 0) contest.tied.push(last);
    else contest.tied = [];
  }

  function reportTie(winner: Traced, loser: Traced): void {
    if (!sameRow(winner.row, loser.row)) report.tie(winner.origin, loser.origin, TieKind.rank);
  }

  function announce({ top, losers, tied }: Contest): void {
    const ranked = top.slice(0, node.lastRank);
    for (const loser of tied) reportTie(ranked[ranked.length - 1], loser);
    if (losers !== NO_ORIGIN) report.discard(losers, DiscardReason.outranked);
    ranked.forEach((entry, index) => {
      const rank = index + 1;
      if (rank < node.firstRank) return report.discard(entry.origin, DiscardReason.outranked);
      const placeShows = node.emitsRank || rank === node.firstRank;
      if (index > 0 && placeShows && compare(ranked[index - 1], entry) === 0) reportTie(ranked[index - 1], entry);
      context.emit(node.emitsRank ? joinRows(entry.row, [rank]) : entry.row, ChangeKind.insert, entry.origin);
    });
  }

  const panes = new AttachedPanes<Contest>(node, node.window, context, {
    defersTimers: true,
    create: () => ({ top: new SortedList(compare), bar: undefined, entrants: 0, losers: NO_ORIGIN, tied: [] }),
    note: ({ top, entrants }) => `keeps ${Math.max(0, top.size - node.firstRank + 1)} of ${entrants}`,
    fire: ({ content }) => announce(content),
  });

  return {
    label: `${ranksLabel(node.firstRank, node.lastRank)} of each window`,
    onRow(row, _change, origin) {
      const pane = panes.paneFor(keys.idOf(row, node.partitionBy), row, origin, node.window);
      if (!pane) return;
      if (report.wantsRemarks) report.remark(origin, RemarkKind.score, scoreOf(row));
      const contest = pane.content;
      contest.entrants++;
      if (firstOrder && contest.bar !== undefined && firstOrder(row[firstColumn], contest.bar) > 0)
        lose(contest, origin);
      else {
        enter(contest, { row, origin });
        if (contest.top.size === node.lastRank) contest.bar = contest.top.last?.row[firstColumn];
      }
      panes.added(pane, origin);
    },
    onWatermark: (watermark) => panes.onWatermark(watermark),
    describeState: () =>
      panes.describe(keys, (contest) => `${describe(contest.top.first?.row ?? [])} leads, of ${sizeOf(contest)}`),
  };
}
