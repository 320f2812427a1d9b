import type { RankNode } from '../../plan/nodes';
import type { KeyTable } from '../../runtime/key-table';
import type { OperatorContext } from '../../runtime/operator';
import type { StateEntry } from '../../trace/run';
import type { Origin } from '../../trace/trace';
import { DiscardReason, RemarkKind, TieKind } from '../../trace/vocabulary';
import { ChangeKind, type Row } from '../../values/value';
import { Expiry } from '../support/expiry';
import { KeyedState, keyTableFor } from '../support/keys';
import { type RowOrder, rowOrder } from '../support/ordering';
import { joinRows, sameRow, type Traced } from '../support/rows';
import { SortedList } from '../support/sorted-list';
import { ranksLabel, rowDescriber, scoreDescriber } from '../support/words';

export interface RankedRow extends Traced {
  key: number;
  arrival: number;
}

/** Each key's rows in rank order, ties by arrival, and the changelog for each change of rank. Ranks count from 1. */
export class TopNBuffer {
  readonly keys: KeyTable;
  readonly label: string;
  readonly order: RowOrder;
  /** Ranks show in the output, so each row whose rank shifts must be updated. */
  readonly ranksShow: boolean;
  private readonly lists = new KeyedState<SortedList<RankedRow>>();
  private readonly expiry: Expiry<RankedRow>;
  private readonly compare = (a: RankedRow, b: RankedRow): number => this.order(a.row, b.row) || a.arrival - b.arrival;
  private readonly reportsTies: boolean;
  private readonly scoreOf: (row: Row) => string;
  private arrivals = 0;

  /** `onLeave` is called for each row that is removed or expires. */
  constructor(
    private readonly node: RankNode,
    private readonly context: OperatorContext,
    private readonly onLeave?: (candidate: RankedRow) => void,
  ) {
    const { columns } = node.inputs[0];
    this.keys = keyTableFor(node, node.partitionBy, context);
    this.label = ranksLabel(node.firstRank, node.lastRank);
    this.order = rowOrder(node.orderBy, columns);
    this.scoreOf = scoreDescriber(node.orderBy, columns, context.settings.zone);
    this.ranksShow = node.emitsRank || node.firstRank > 1;
    this.reportsTies = node.orderBy.length > 0 && node.orderBy.every(({ index }) => columns[index].time !== 'proctime');
    this.expiry = new Expiry(context, (candidate) => this.remove(candidate));
  }

  /** Call it first for every row: it also lets state expire. */
  candidate(row: Row, origin: Origin): RankedRow {
    const { report } = this.context;
    if (report.wantsRemarks) report.remark(origin, RemarkKind.score, this.scoreOf(row));
    this.expiry.sweep();
    return { row, origin, key: this.keys.idOf(row, this.node.partitionBy), arrival: this.arrivals++ };
  }

  listOf(key: number): SortedList<RankedRow> {
    return this.lists.get(key) ?? this.lists.set(key, new SortedList(this.compare));
  }

  add(candidate: RankedRow): void {
    this.listOf(candidate.key).add(candidate);
    this.expiry.written(candidate);
  }

  remove(candidate: RankedRow): void {
    this.listOf(candidate.key).remove(candidate);
    this.expiry.forget(candidate);
    this.onLeave?.(candidate);
  }

  at(key: number, rank: number): RankedRow | undefined {
    const list = this.listOf(key);
    if (rank >= list.size) return rank === list.size ? list.last : undefined;
    return list.slice(rank - 1, rank).at(0);
  }

  rankOf(candidate: RankedRow): number {
    return this.listOf(candidate.key).countBefore((other) => this.compare(other, candidate) >= 0) + 1;
  }

  isInTop(candidate: RankedRow): boolean {
    const last = this.at(candidate.key, this.node.lastRank);
    return last ? this.compare(candidate, last) <= 0 : this.node.lastRank > 0;
  }

  /** Reports a row that did not make the top. */
  reject(outranked: RankedRow): void {
    this.reportTieWithLast(outranked);
    this.context.report.discard(outranked.origin, DiscardReason.outranked);
  }

  /** Emits the changes for a row just added to the top, and returns the row that it pushed out. */
  emitEntry(candidate: RankedRow): RankedRow | undefined {
    const { firstRank, lastRank } = this.node;
    const pushedOut = this.at(candidate.key, lastRank + 1);
    if (pushedOut) this.reportTieWithLast(pushedOut);
    if (!this.ranksShow) {
      if (pushedOut) this.emit(pushedOut, ChangeKind.delete, firstRank);
      this.emit(candidate, ChangeKind.insert, firstRank);
      return pushedOut;
    }
    const rank = this.rankOf(candidate);
    if (rank < firstRank) this.context.report.discard(candidate.origin, DiscardReason.outranked);
    const from = Math.max(rank, firstRank);
    const moved = this.listOf(candidate.key).slice(from - 1, lastRank + 1);
    for (let index = 0; index < moved.length && from + index <= lastRank; index++) {
      this.replace(moved.at(index + 1), moved[index], from + index);
    }
    return pushedOut;
  }

  /** Emits the change of one rank from one row to another. Either may be missing. */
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
      for (const candidate of list) {
        if (!this.expiry.isLive(candidate)) continue;
        const reserve = ++rank > this.node.lastRank ? ', kept in case a better row is retracted' : '';
        yield { key: this.keys.label(key), text: `rank ${rank}: ${describe(candidate.row)}${reserve}` };
      }
    }
  }

  private reportTieWithLast(outranked: RankedRow): void {
    const last = this.reportsTies ? this.at(outranked.key, this.node.lastRank) : undefined;
    if (last && this.order(last.row, outranked.row) === 0 && !sameRow(last.row, outranked.row)) {
      this.context.report.tie(last.origin, outranked.origin, TieKind.rank);
    }
  }
}
