import type { RankNode } from '../../plan/nodes';
import type { KeyTable } from '../../runtime/key-table';
import type { OperatorContext } from '../../runtime/operator';
import type { StateEntry } from '../../trace/run';
import type { Origin } from '../../trace/trace';
import { DiscardReason, RemarkKind, TieKind } from '../../trace/vocabulary';
import { ChangeKind, type Row } from '../../values/value';
import { Expiry } from '../support/expiry';
import type { Traced } from '../support/held';
import { KeyedState, keyTableFor } from '../support/keys';
import { type RowOrder, rowOrder } from '../support/ordering';
import { joinRows, sameRow } from '../support/rows';
import { SortedList } from '../support/sorted-list';
import { ranksLabel, rowDescriber, scoreDescriber } from '../support/words';

export interface Entrant extends Traced {
  key: number;
  arrival: number;
}

/** Each key's rows in rank order, ties by arrival, and the changelog that tells of a move. Ranks count from 1. */
export class Leaderboard {
  readonly keys: KeyTable;
  readonly label: string;
  readonly order: RowOrder;
  /** Then a move shifts the rank of other rows, and each of them is updated. */
  readonly ranksShow: boolean;
  private readonly lists = new KeyedState<SortedList<Entrant>>();
  private readonly expiry: Expiry<Entrant>;
  private readonly compare = (a: Entrant, b: Entrant): number => this.order(a.row, b.row) || a.arrival - b.arrival;
  private readonly reportsTies: boolean;
  private readonly scoreOf: (row: Row) => string;
  private arrivals = 0;

  /** `onLeave` hears of each row that is removed or expires. */
  constructor(
    private readonly node: RankNode,
    private readonly context: OperatorContext,
    private readonly onLeave?: (entrant: Entrant) => void,
  ) {
    const { columns } = node.inputs[0];
    this.keys = keyTableFor(node, node.partitionBy, context);
    this.label = ranksLabel(node.firstRank, node.lastRank);
    this.order = rowOrder(node.orderBy, columns);
    this.scoreOf = scoreDescriber(node.orderBy, columns, context.settings.zone);
    this.ranksShow = node.emitsRank || node.firstRank > 1;
    this.reportsTies = node.orderBy.length > 0 && node.orderBy.every(({ index }) => columns[index].time !== 'proctime');
    this.expiry = new Expiry(context, (entrant) => this.remove(entrant));
  }

  /** Call it first for every row: it also lets state expire. */
  entrant(row: Row, origin: Origin): Entrant {
    const { report } = this.context;
    if (report.wantsRemarks) report.remark(origin, RemarkKind.score, this.scoreOf(row));
    this.expiry.sweep();
    return { row, origin, key: this.keys.idOf(row, this.node.partitionBy), arrival: this.arrivals++ };
  }

  listOf(key: number): SortedList<Entrant> {
    return this.lists.get(key) ?? this.lists.set(key, new SortedList(this.compare));
  }

  add(entrant: Entrant): void {
    this.listOf(entrant.key).add(entrant);
    this.expiry.written(entrant);
  }

  remove(entrant: Entrant): void {
    this.listOf(entrant.key).remove(entrant);
    this.expiry.forget(entrant);
    this.onLeave?.(entrant);
  }

  at(key: number, rank: number): Entrant | undefined {
    const list = this.listOf(key);
    if (rank >= list.size) return rank === list.size ? list.last : undefined;
    return list.slice(rank - 1, rank).at(0);
  }

  rankOf(entrant: Entrant): number {
    return this.listOf(entrant.key).countBefore((other) => this.compare(other, entrant) >= 0) + 1;
  }

  isInTop(entrant: Entrant): boolean {
    const last = this.at(entrant.key, this.node.lastRank);
    return last ? this.compare(entrant, last) <= 0 : this.node.lastRank > 0;
  }

  /** Reports a row that did not make the top. */
  turnAway(loser: Entrant): void {
    this.reportTieWithLast(loser);
    this.context.report.discard(loser.origin, DiscardReason.outranked);
  }

  /** Tells of a row just added to the top, and returns the row that it pushed out. */
  announce(entrant: Entrant): Entrant | undefined {
    const { firstRank, lastRank } = this.node;
    const pushedOut = this.at(entrant.key, lastRank + 1);
    if (pushedOut) this.reportTieWithLast(pushedOut);
    if (!this.ranksShow) {
      if (pushedOut) this.emit(pushedOut, ChangeKind.delete, firstRank);
      this.emit(entrant, ChangeKind.insert, firstRank);
      return pushedOut;
    }
    const rank = this.rankOf(entrant);
    if (rank < firstRank) this.context.report.discard(entrant.origin, DiscardReason.outranked);
    const from = Math.max(rank, firstRank);
    const moved = this.listOf(entrant.key).slice(from - 1, lastRank + 1);
    for (let index = 0; index < moved.length && from + index <= lastRank; index++) {
      this.replace(moved.at(index + 1), moved[index], from + index);
    }
    return pushedOut;
  }

  /** Tells who now holds a rank, if anyone. */
  replace(before: Traced | undefined, after: Traced | undefined, rank: number): void {
    if (before) this.emit(before, after ? ChangeKind.updateBefore : ChangeKind.delete, rank);
    if (after) this.emit(after, before ? ChangeKind.updateAfter : ChangeKind.insert, rank);
  }

  emit({ row, origin }: Traced, change: ChangeKind, rank: number): void {
    const { firstRank, lastRank, emitsRank } = this.node;
    if (rank >= firstRank && rank <= lastRank)
      this.context.emit(emitsRank ? joinRows(row, [rank]) : row, change, origin);
  }

  *describe(): Iterable<StateEntry> {
    const describe = rowDescriber(this.node.inputs[0].columns, this.context.settings.zone);
    for (const [key, list] of this.lists.entries()) {
      let rank = 0;
      for (const entrant of list) {
        if (!this.expiry.isLive(entrant)) continue;
        const reserve = ++rank > this.node.lastRank ? ', kept in case a better row is retracted' : '';
        yield { key: this.keys.label(key), text: `rank ${rank}: ${describe(entrant.row)}${reserve}` };
      }
    }
  }

  private reportTieWithLast(loser: Entrant): void {
    const last = this.reportsTies ? this.at(loser.key, this.node.lastRank) : undefined;
    if (last && this.order(last.row, loser.row) === 0 && !sameRow(last.row, loser.row)) {
      this.context.report.tie(last.origin, loser.origin, TieKind.rank);
    }
  }
}
