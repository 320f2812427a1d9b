import type { OverNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { DropReason } from '../../trace/vocabulary';
import { IdleCleanup, RangeCleanup } from '../support/cleanup-timers';
import { KeyedState } from '../support/keys';
import { rowtimeOf } from '../support/rowtime';
import { Frames } from './frames';
import { WaitingRows } from './waiting-rows';

/**
 * OVER the last rows or the last stretch of event time. A row is late by its key's last timer, not by the watermark.
 */
export function createBoundedOver(node: OverNode, context: OperatorContext): Operator {
  const frames = new Frames(node, context);
  const waiting = new WaitingRows(context);
  const lastTimers = new KeyedState<number>();

  function wipe(key: number): boolean {
    if (waiting.earliest(key) !== undefined) return false;
    frames.clear(key);
    lastTimers.clear(key);
    return true;
  }
  const rangeCleanup = node.frame.unit === 'range' ? new RangeCleanup(node.frame.preceding) : undefined;
  const idleCleanup = rangeCleanup ? undefined : new IdleCleanup(context, wipe);

  const timers = context.eventTimers(({ key, time }) => {
    if (rangeCleanup?.claim(key, time) && wipe(key)) return;
    const peers = waiting.takePeers(key, time);
    if (peers) frames.advance(key, peers);
    lastTimers.set(key, time);
    idleCleanup?.touch(key);
  });

  return {
    label: frames.label,
    onRow(row, _change, origin) {
      const key = frames.keys.idOf(row, node.partitionBy);
      const time = rowtimeOf(row, node.orderBy.index);
      const bound = lastTimers.get(key) ?? 0;
      idleCleanup?.touch(key);
      if (time <= bound) return context.report.drop(origin, { reason: DropReason.behindKey, time, bound });
      waiting.add(key, row, origin, time, time);
      timers.set(key, time);
      rangeCleanup?.extend(key, time, timers);
    },
    *describeState() {
      yield* frames.describe();
      for (const [key, start] of lastTimers.entries()) {
        yield { key: frames.keys.label(key), start, text: 'worked up to here; rows at or before it are dropped' };
      }
      yield* waiting.describe(frames.keys, node.inputs[0].columns, 'the watermark');
    },
  };
}
