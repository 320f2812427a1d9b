import { compileAggregates } from '../expressions/aggregates/compile';
import type { Group } from '../expressions/expr';
import type { GroupAggregateNode } from '../plan/nodes';
import type { Operator, OperatorContext } from '../runtime/operator';
import type { Origin } from '../trace/trace';
import { DiscardReason } from '../trace/vocabulary';
import { counted } from '../values/counts';
import { ChangeKind, isRetraction, type Row } from '../values/value';
import { expiringDistinct } from './support/expiring-distinct';
import { Expiry } from './support/expiry';
import { KeyedState, keyTableFor } from './support/keys';
import { sameRow } from './support/rows';
import { resultDescriber } from './support/words';

interface Running {
  group: Group;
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
  const groups = compileAggregates(
    distinct?.aggregates ?? node.aggregates,
    context.surroundings,
    node.inputs[0].updating,
  );
  const describe = resultDescriber(node.aggregates, node.columns.slice(node.keys.length), settings.zone);
  const states = new KeyedState<Running>();
  const expiry = new Expiry<number>(context, close, ttl);
  // Under a TTL Flink repeats an unchanged result, to keep the state of later operators alive.
  const repeats = ttl > 0;

  function open(key: number, row: Row, origin: Origin): void {
    const group = groups.open();
    groups.add(group, row);
    const result = groups.results(group, keys.values(key));
    states.set(key, { group, result, origin });
    context.emit(result, ChangeKind.insert, origin);
  }

  function close(key: number): void {
    const state = states.get(key);
    if (state) groups.close(state.group);
    states.clear(key);
  }

  function update(key: number, state: Running, origin: Origin): void {
    const { group, result: before, origin: originBefore } = state;
    state.origin = report.combine(originBefore, origin);
    if (groups.rowsIn(group) === 0) {
      close(key);
      context.emit(before, ChangeKind.delete, state.origin);
      return;
    }
    state.result = groups.results(group, keys.values(key));
    if (!repeats && sameRow(before, state.result)) {
      report.discard(origin, node.aggregates.length === 0 ? DiscardReason.duplicate : DiscardReason.unchanged);
      return;
    }
    context.emit(before, ChangeKind.updateBefore, originBefore);
    context.emit(state.result, ChangeKind.updateAfter, state.origin);
  }

  return {
    label: node.aggregates.length === 0 ? 'distinct' : 'running aggregate',
    onRow(input, change, origin) {
      expiry.sweep();
      const key = keys.idOf(input, node.keys);
      const state = states.get(key);
      const retracts = isRetraction(change);
      if (!state && retracts) return report.discard(origin, DiscardReason.expired);
      expiry.remarkIfExpired(key, origin);
      expiry.written(key);
      const row = distinct ? distinct.mark(key, input, retracts) : input;
      if (!state) return open(key, row, origin);
      if (retracts) groups.retract(state.group, row);
      else groups.add(state.group, row);
      update(key, state, origin);
    },
    *describeState() {
      for (const [key, { group }] of states.entries()) {
        if (!expiry.isLive(key)) continue;
        yield {
          key: keys.label(key),
          text: `${describe(groups.results(group))}, from ${counted(groups.rowsIn(group), 'row')}`,
        };
      }
    },
  };
}
