import { compileAggregates } from '../../expressions/aggregates/compile';
import { nullStandIn } from '../../expressions/aggregates/definition';
import { compileExpr } from '../../expressions/compile';
import type { AggregateCall } from '../../expressions/expr';
import type { BatchOverNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { counted } from '../../values/counts';
import { ChangeKind, type Row, type Value } from '../../values/value';
import { KeyedState, keyTableFor } from '../support/keys';
import { rowOrder } from '../support/ordering';
import { type Held, holdRow, joinRows } from '../support/rows';

/** A row's place in its sorted partition, and that of its peers: the rows that the order cannot tell from it. */
interface Place {
  at: number;
  firstPeer: number;
  lastPeer: number;
  /** How many sets of peers come before it. */
  peerSets: number;
}

/** Gives one function's value for each row of a sorted partition. */
type WindowFunction = (rows: Row[], places: Place[]) => Value[];

const RANKINGS: Partial<Record<string, (place: Place, count: number) => number>> = {
  ROW_NUMBER: ({ at }) => at + 1,
  RANK: ({ firstPeer }) => firstPeer + 1,
  DENSE_RANK: ({ peerSets }) => peerSets + 1,
  CUME_DIST: ({ lastPeer }, count) => (lastPeer + 1) / count,
  PERCENT_RANK: ({ firstPeer }, count) => (count > 1 ? firstPeer / (count - 1) : 0),
};

/** OVER in batch mode: it has every row before it answers, so a frame can reach ahead. */
export function createBatchOver(node: BatchOverNode, context: OperatorContext): Operator {
  const { report } = context;
  const keys = keyTableFor(node, node.partitionBy, context);
  const order = rowOrder(node.orderBy, node.inputs[0].columns);
  const functions = node.functions.map((call) => compileFunction(call, node, context));
  const partitions = new KeyedState<Held[]>();

  function placesIn(rows: Row[]): Place[] {
    const places: Place[] = [];
    for (let firstPeer = 0, peerSets = 0; firstPeer < rows.length; firstPeer = places.length, peerSets++) {
      let lastPeer = firstPeer;
      while (lastPeer + 1 < rows.length && order(rows[firstPeer], rows[lastPeer + 1]) === 0) lastPeer++;
      for (let at = firstPeer; at <= lastPeer; at++) places.push({ at, firstPeer, lastPeer, peerSets });
    }
    return places;
  }

  return {
    label: 'OVER at the end of input',
    onRow(row, _change, origin) {
      const key = keys.idOf(row, node.partitionBy);
      (partitions.get(key) ?? partitions.set(key, [])).push(holdRow(report, row, origin, key, NaN));
    },
    onWatermark(watermark) {
      if (watermark < Infinity) return;
      for (const [key, held] of partitions.entries()) {
        const rows = held.sort((a, b) => order(a.row, b.row)).map(({ row }) => row);
        const places = placesIn(rows);
        const columns = functions.map((valuesOf) => valuesOf(rows, places));
        held.forEach(({ row, origin, hold }, at) => {
          const results = columns.map((values) => values[at]);
          report.release(hold);
          context.emit(joinRows(row, results), ChangeKind.insert, origin);
        });
        partitions.clear(key);
      }
    },
    *describeState() {
      for (const [key, { length }] of partitions.entries()) {
        yield { key: keys.label(key), text: `${counted(length, 'row waits', 'rows wait')} for the end of the input` };
      }
    },
  };
}

function compileFunction(call: AggregateCall, node: BatchOverNode, context: OperatorContext): WindowFunction {
  const ranking = RANKINGS[call.name];
  if (ranking) return (rows, places) => places.map((place) => ranking(place, rows.length));
  if (!['NTILE', 'LAG', 'LEAD'].includes(call.name)) return overFrames(call, node, context);

  const args = call.args.map((arg) => compileExpr(arg, context.surroundings));
  if (call.name === 'NTILE') return (rows) => rows.map((row, at) => tileOf(at, rows.length, Number(args[0](row))));
  const direction = call.name === 'LEAD' ? 1 : -1;
  return (rows) =>
    rows.map((row, at) => {
      const other = at + direction * Number(args.at(1)?.(row) ?? 1);
      const value = other >= 0 && other < rows.length ? args[0](rows[other]) : args.at(2)?.(row);
      return value ?? nullStandIn(call.type);
    });
}

/** The first tiles get one row more than the others. */
function tileOf(at: number, count: number, tiles: number): number {
  const [size, larger] = [Math.floor(count / tiles), count % tiles];
  return Math.floor(at < larger * (size + 1) ? at / (size + 1) : (at - larger) / size) + 1;
}

function overFrames(call: AggregateCall, node: BatchOverNode, context: OperatorContext): WindowFunction {
  const groups = compileAggregates([call], context.surroundings, false);
  return (rows, places) => {
    const frameOf = framesIn(rows, node);
    let group = groups.open();
    let [start, end] = [0, 0];
    const values = places.map((place) => {
      const [from, to] = frameOf(place);
      // Not every aggregate can take a row out, so a frame that has lost one is added up again.
      if (from !== start) {
        groups.close(group);
        [group, start, end] = [groups.open(), from, from];
      }
      context.work.spend(Math.max(0, to - end));
      while (end < to) groups.add(group, rows[end++]);
      return groups.results(group)[0];
    });
    groups.close(group);
    return values;
  };
}

/** For places asked in order: the first row of the frame, and the row after its last. */
function framesIn(rows: Row[], { frame, orderBy }: BatchOverNode): (place: Place) => [number, number] {
  const { unit, preceding, following } = frame;
  if (unit === 'rows') return ({ at }) => [Math.max(0, at - preceding), Math.min(rows.length, at + following + 1)];

  // Rises along the partition. A NULL is infinitely far from any value.
  const positionOf = (at: number): number => {
    const [{ index, descending, nullsFirst }] = orderBy;
    const value = rows[at][index];
    if (value === null) return nullsFirst ? -Infinity : Infinity;
    return descending ? -Number(value) : Number(value);
  };
  let [from, to] = [0, 0];
  return ({ at, firstPeer, lastPeer }) => {
    if (preceding === 0) from = firstPeer;
    else if (preceding < Infinity) while (from < rows.length && positionOf(from) < positionOf(at) - preceding) from++;
    if (following === 0) to = lastPeer + 1;
    else if (following === Infinity) to = rows.length;
    else while (to < rows.length && positionOf(to) <= positionOf(at) + following) to++;
    return [from, to];
  };
}
