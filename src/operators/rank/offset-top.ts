import type { RankNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import type { Origin } from '../../trace/trace';
import { DiscardReason } from '../../trace/vocabulary';
import { type Key, keyOf } from '../../values/key';
import { ChangeKind, isRetraction, type Row } from '../../values/value';
import { KeyedState, keyTableFor } from '../support/keys';
import { rowOrder } from '../support/ordering';
import { pick, sameRow, type Traced } from '../support/rows';
import { SortedList } from '../support/sorted-list';
import { ranksLabel, rowDescriber } from '../support/words';

interface Stored extends Traced {
  /** It was last sent as something other than an insert. */
  marked: boolean;
}

/** Rows that tie. `count` goes down at each retraction, even one that finds no row. */
interface PeerGroup {
  sortRow: Row;
  count: number;
  rows: Stored[];
}

/**
 * Top-N over a changelog, with an offset and no rank column. Flink sends the very rows that it stores, and so marks
 * them with the kind of change. A retraction does not find a marked row, which stays and may be sent again.
 */
export function createOffsetTop(node: RankNode, context: OperatorContext): Operator {
  const { firstRank, lastRank, partitionBy } = node;
  const { columns } = node.inputs[0];
  const keys = keyTableFor(node, partitionBy, context);
  const order = rowOrder(node.orderBy, columns);
  const identity = [...partitionBy, ...node.orderBy.map(({ index }) => index)];
  /** It includes groups whose count is 0 but that still store rows. */
  const peerGroups = new Map<Key, PeerGroup>();
  const ranked = new KeyedState<SortedList<PeerGroup>>();

  function emit(stored: Stored, change: ChangeKind, rank: number): void {
    if (rank < firstRank || (change === ChangeKind.updateBefore && !node.updateBefore)) return;
    stored.marked = change !== ChangeKind.insert;
    context.emit(stored.row, change, stored.origin);
  }

  /** How many rows rank before these, as far as that matters. */
  function countBefore(list: SortedList<PeerGroup>, peers: PeerGroup): number {
    let count = 0;
    for (const other of list) {
      if (other === peers || count > lastRank) break;
      count += other.count;
    }
    return count;
  }

  function* rowsAfter(list: SortedList<PeerGroup>, peers: PeerGroup): Iterable<Stored> {
    for (const later of list.from((other) => order(other.sortRow, peers.sortRow) > 0)) yield* later.rows;
  }

  function add(list: SortedList<PeerGroup>, peers: PeerGroup, candidate: Stored): void {
    if (peers.count++ === 0) list.add(peers);
    let rank = countBefore(list, peers) + peers.count;
    if (rank < firstRank || rank > lastRank) context.report.discard(candidate.origin, DiscardReason.outranked);
    let moving = candidate;
    for (const holder of rowsAfter(list, peers)) {
      if (rank > lastRank) break;
      emit(holder, ChangeKind.updateBefore, rank);
      emit(moving, ChangeKind.updateAfter, rank++);
      moving = holder;
    }
    if (rank <= lastRank) emit(moving, ChangeKind.insert, rank);
    peers.rows.push(candidate);
  }

  function retract(list: SortedList<PeerGroup>, peers: PeerGroup, row: Row, origin: Origin): void {
    const place = peers.rows.findIndex((stored) => !stored.marked && sameRow(stored.row, row));
    let rank = place < 0 || peers.count === 0 ? Infinity : countBefore(list, peers) + place + 1;
    if (rank < firstRank || rank > lastRank) context.report.discard(origin, DiscardReason.superseded);
    if (place >= 0) peers.rows.splice(place, 1);
    let leaving: Stored = { row, origin, marked: false };
    for (const rows of rank > lastRank ? [] : [peers.rows.slice(place), rowsAfter(list, peers)]) {
      for (const next of rows) {
        if (rank > lastRank) break;
        emit(leaving, ChangeKind.updateBefore, rank);
        emit(next, ChangeKind.updateAfter, rank++);
        leaving = next;
      }
    }
    if (rank <= lastRank) emit(leaving, ChangeKind.delete, rank);
    if (peers.count > 0 && --peers.count === 0) list.remove(peers);
  }

  return {
    label: ranksLabel(firstRank, lastRank),
    onRow(row, change, origin) {
      const key = keys.idOf(row, partitionBy);
      const list = ranked.get(key) ?? ranked.set(key, new SortedList((a, b) => order(a.sortRow, b.sortRow)));
      const id = keyOf(pick(row, identity));
      const peers = peerGroups.get(id) ?? { sortRow: row, count: 0, rows: [] };
      if (isRetraction(change)) retract(list, peers, row, origin);
      else add(list, peers, { row, origin, marked: false });
      if (peers.rows.length > 0) peerGroups.set(id, peers);
      else peerGroups.delete(id);
    },
    *describeState() {
      const describe = rowDescriber(columns, context.settings.zone);
      for (const [key, list] of ranked.entries()) {
        for (const { row, marked } of [...list].flatMap(({ rows }) => rows)) {
          yield { key: keys.label(key), text: describe(row) + (marked ? ', which a retraction will not find' : '') };
        }
      }
    },
  };
}
