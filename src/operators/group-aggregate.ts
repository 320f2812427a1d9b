import { compileAggregates } from '../expressions/aggregates/compile';
import type { Group } from '../expressions/expr';
import type { GroupAggregateNode } from '../plan/nodes';
import type { Operator, OperatorContext } from '../runtime/operator';
import { NO_ORIGIN, type Origin } from '../trace/trace';
import { DiscardReason } from '../trace/vocabulary';
import { counted } from '../values/counts';
import { ChangeKind, isRetraction, type Row } from '../values/value';
import { Bundle, type Bundled, collecting, keyHasher } from './mini-batch/bundle';
import { expiringDistinct } from './support/expiring-distinct';
import { Expiry } from './support/expiry';
import { KeyedState, keyTableFor } from './support/keys';
import { discardHeld, sameRow } from './support/rows';
import { resultDescriber } from './support/words';

interface Running {
  group: Group;
  /** The result last emitted. */
  result: Row;
  origin: Origin;
}

/** GROUP BY without a window: every row, or every mini-batch, updates its group's result at once, and no row is ever late. */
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

  function apply(key: number, group: Group, input: Row, change: ChangeKind): void {
    const retracts = isRetraction(change);
    const row = distinct ? distinct.mark(key, input, retracts) : input;
    if (retracts) groups.retract(group, row);
    else groups.add(group, row);
  }

  function open(key: number, group: Group, origin: Origin): void {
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

  /** Gives the key one update for all its rows of a mini-batch. */
  function applyAll(key: number, rows: Bundled[]): void {
    const state = states.get(key);
    const group = state?.group ?? groups.open();
    let origin = NO_ORIGIN;
    for (const entry of rows) {
      report.release(entry.hold);
      apply(key, group, entry.row, entry.change);
      origin = report.combine(origin, entry.origin);
    }
    expiry.remarkIfExpired(key, origin);
    expiry.written(key);
    if (state) return update(key, state, origin);
    if (groups.rowsIn(group) !== 0) return open(key, group, origin);
    groups.close(group);
    report.discard(origin, DiscardReason.superseded);
  }

  function inOnePhase(size: number): Operator {
    const bundle = new Bundle<Bundled>(size, keyHasher(node, context), (byKey) => {
      expiry.sweep();
      let abandoned = false;
      for (const [key, rows] of byKey) {
        const first = states.get(key) ? 0 : rows.findIndex(({ change }) => !isRetraction(change));
        // At a key that has no state and only retractions, Flink gives up the rest of the bundle too.
        abandoned ||= first < 0;
        for (const entry of rows.splice(0, abandoned ? Infinity : first))
          discardHeld(report, entry, DiscardReason.expired);
        if (!abandoned) applyAll(key, rows);
      }
    });
    return collecting(node, context, operator, bundle);
  }

  /** The local phase makes one partial result of each key's rows, and the global phase counts those towards the size. */
  function inTwoPhases(size: number): Operator {
    const hashOf = keyHasher(node, context);
    const global = new Bundle<Bundled[]>(size, hashOf, (byKey) => {
      expiry.sweep();
      for (const [key, partials] of byKey) applyAll(key, partials.flat());
    });
    const local = new Bundle<Bundled>(size, hashOf, (byKey) => byKey.forEach(([key, rows]) => global.add(key, rows)));
    return collecting(node, context, operator, local, () => {
      local.flush();
      global.flush();
    });
  }

  const operator: Operator = {
    label: node.aggregates.length === 0 ? 'distinct' : 'running aggregate',
    onRow(row, change, origin) {
      expiry.sweep();
      const key = keys.idOf(row, node.keys);
      const state = states.get(key);
      if (!state && isRetraction(change)) return report.discard(origin, DiscardReason.expired);
      expiry.remarkIfExpired(key, origin);
      expiry.written(key);
      const group = state?.group ?? groups.open();
      apply(key, group, row, change);
      if (state) update(key, state, origin);
      else open(key, group, origin);
    },
    onWatermark(watermark) {
      // A batch knows that no row is to come, so it has an answer for no rows too.
      const isEmpty = settings.batch && watermark === Infinity && node.keys.length === 0 && !states.get(0);
      if (isEmpty) open(0, groups.open(), NO_ORIGIN);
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
  if (!settings.miniBatch) return operator;
  return (node.twoPhase ? inTwoPhases : inOnePhase)(settings.miniBatch.size);
}
