import type { RankNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import type { Origin } from '../../trace/trace';
import { DiscardReason } from '../../trace/vocabulary';
import { type Key, keyOf } from '../../values/key';
import { ChangeKind, isRetraction, type Row } from '../../values/value';
import type { Traced } from '../support/held';
import { KeyedState, keyTableFor } from '../support/keys';
import { rowOrder } from '../support/ordering';
import { pick, sameRow } from '../support/rows';
import { SortedList } from '../support/sorted-list';
import { ranksLabel, rowDescriber } from '../support/words';

interface Stored extends Traced {
  /** It was last sent as something other than an insert. */
  marked: boolean;
}

/** Rows that tie. `count` goes down at each retraction, even one that finds no row. */
interface Level {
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
  /** Those with a count of 0 too, while they have rows. */
  const levels = new Map<Key, Level>();
  const ranked = new KeyedState<SortedList<Level>>();

  function emit(stored: Stored, change: ChangeKind, rank: number): void {
    if (rank < firstRank || (change === ChangeKind.updateBefore && !node.updateBefore)) return;
    stored.marked = change !== ChangeKind.insert;
    context.emit(stored.row, change, stored.origin);
  }

  /** How many rows rank before the level, as far as that matters. */
  function countBefore(list: SortedList<Level>, level: Level): number {
    let count = 0;
    for (const other of list) {
      if (other === level || count > lastRank) break;
      count += other.count;
    }
    return count;
  }

  function* rowsAfter(list: SortedList<Level>, level: Level): Iterable<Stored> {
    for (const later of list.from((other) => order(other.sortRow, level.sortRow) > 0)) yield* later.rows;
  }

  function add(list: SortedList<Level>, level: Level, entrant: Stored): void {
    if (level.count++ === 0) list.add(level);
    let rank = countBefore(list, level) + level.count;
    if (rank < firstRank || rank > lastRank) context.report.discard(entrant.origin, DiscardReason.outranked);
    let moving = entrant;
    for (const holder of rowsAfter(list, level)) {
      if (rank > lastRank) break;
      emit(holder, ChangeKind.updateBefore, rank);
      emit(moving, ChangeKind.updateAfter, rank++);
      moving = holder;
    }
    if (rank <= lastRank) emit(moving, ChangeKind.insert, rank);
    level.rows.push(entrant);
  }

  function retract(list: SortedList<Level>, level: Level, row: Row, origin: Origin): void {
    const place = level.rows.findIndex((stored) => !stored.marked && sameRow(stored.row, row));
    let rank = place < 0 || level.count === 0 ? Infinity : countBefore(list, level) + place + 1;
    if (rank < firstRank || rank > lastRank) context.report.discard(origin, DiscardReason.superseded);
    if (place >= 0) level.rows.splice(place, 1);
    let leaving: Stored = { row, origin, marked: false };
    for (const rows of rank > lastRank ? [] : [level.rows.slice(place), rowsAfter(list, level)]) {
      for (const next of rows) {
        if (rank > lastRank) break;
        emit(leaving, ChangeKind.updateBefore, rank);
        emit(next, ChangeKind.updateAfter, rank++);
        leaving = next;
      }
    }
    if (rank <= lastRank) emit(leaving, ChangeKind.delete, rank);
    if (level.count > 0 && --level.count === 0) list.remove(level);
  }

  return {
    label: ranksLabel(firstRank, lastRank),
    onRow(row, change, origin) {
      const key = keys.idOf(row, partitionBy);
      const list = ranked.get(key) ?? ranked.set(key, new SortedList((a, b) => order(a.sortRow, b.sortRow)));
      const id = keyOf(pick(row, identity));
      const level = levels.get(id) ?? { sortRow: row, count: 0, rows: [] };
      if (isRetraction(change)) retract(list, level, row, origin);
      else add(list, level, { row, origin, marked: false });
      if (level.rows.length > 0) levels.set(id, level);
      else levels.delete(id);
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
