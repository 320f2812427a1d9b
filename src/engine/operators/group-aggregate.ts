import { compileAggregates } from '../../expressions/aggregates/compile';
import type { Accumulators } from '../../expressions/expr';
import type { GroupAggregateNode } from '../../plan/nodes';
import type { Origin } from '../../trace/trace';
import { DiscardReason } from '../../trace/vocabulary';
import { ChangeKind, isRetraction, type Row } from '../../values/value';
import type { Operator, OperatorContext } from '../operator';
import { expiringDistinct } from './support/expiring-distinct';
import { Expiry } from './support/expiry';
import { KeyedState, keyTableFor } from './support/keys';
import { joinRows, sameRow } from './support/ordering';
import { counted, resultDescriber } from './support/words';

interface Group {
  accumulators: Accumulators;
  rows: number;
  /** The result last emitted. */
  result: Row;
  origin: Origin;
}

/** GROUP BY without a window: every row updates its group's result at once, and none is ever late. */
export function createGroupAggregate(node: GroupAggregateNode, context: OperatorContext): Operator {
  const { report, settings } = context;
  const keys = keyTableFor(node, node.keys, context);
  const ttl = node.stateTtl ?? settings.stateTtl;
  const distinct = expiringDistinct(node, context, ttl);
  const createAccumulators = compileAggregates(
    distinct?.aggregates ?? node.aggregates,
    context.surroundings,
    node.inputs[0].updating,
  );
  const describe = resultDescriber(node.aggregates, node.columns.slice(node.keys.length), settings.zone);
  const groups = new KeyedState<Group>();
  const expiry = new Expiry<number>(context, (key) => groups.clear(key), ttl);
  // Under a TTL Flink repeats an unchanged result, to keep the state of later operators alive.
  const repeats = ttl > 0;

  function open(key: number, row: Row, origin: Origin): void {
    const accumulators = createAccumulators();
    accumulators.add(row);
    const result = joinRows(keys.values(key), accumulators.results());
    groups.set(key, { accumulators, rows: 1, result, origin });
    context.emit(result, ChangeKind.insert, origin);
  }

  function update(key: number, group: Group, origin: Origin): void {
    const { result: before, origin: originBefore } = group;
    group.origin = report.combine(originBefore, origin);
    if (group.rows === 0) {
      groups.clear(key);
      context.emit(before, ChangeKind.delete, group.origin);
      return;
    }
    group.result = joinRows(keys.values(key), group.accumulators.results());
    if (!repeats && sameRow(before, group.result)) {
      report.discard(origin, node.aggregates.length === 0 ? DiscardReason.duplicate : DiscardReason.unchanged);
      return;
    }
    context.emit(before, ChangeKind.updateBefore, originBefore);
    context.emit(group.result, ChangeKind.updateAfter, group.origin);
  }

  return {
    label: node.aggregates.length === 0 ? 'distinct' : 'running aggregate',
    onRow(input, change, origin) {
      expiry.sweep();
      const key = keys.idOf(input, node.keys);
      const group = groups.get(key);
      const retracts = isRetraction(change);
      if (!group && retracts) return report.discard(origin, DiscardReason.expired);
      expiry.remarkIfExpired(key, origin);
      expiry.written(key);
      const row = distinct ? distinct.mark(key, input, retracts) : input;
      if (!group) return open(key, row, origin);
      if (retracts) group.accumulators.retract(row);
      else group.accumulators.add(row);
      group.rows += retracts ? -1 : 1;
      update(key, group, origin);
    },
    *describeState() {
      for (const [key, { accumulators, rows }] of groups.entries()) {
        if (!expiry.isLive(key)) continue;
        yield { key: keys.label(key), text: `${describe(accumulators.results())}, from ${counted(rows, 'row')}` };
      }
    },
  };
}
