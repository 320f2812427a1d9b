import type { OverNode } from '../../../plan/nodes';
import { DropReason } from '../../../trace/vocabulary';
import type { Operator, OperatorContext } from '../../operator';
import { IdleCleanup } from '../support/idle-cleanup';
import { rowtimeOf } from '../support/rowtime';
import { Frames } from './frames';
import { WaitingRows } from './waiting-rows';

/**
 * OVER from the first row, by event time. Version 2 has a timer for each key and time, so rows leave in time order.
 * Version 1 wakes each waiting key at every watermark, so they leave key by key.
 */
export function createUnboundedOver(node: OverNode, context: OperatorContext): Operator {
  const byKey = context.settings.all.get('table.exec.unbounded-over.version')?.trim() === '1';
  const frames = new Frames(node, context);
  const waiting = new WaitingRows(context);
  const cleanup = new IdleCleanup(context, (key) => {
    if (waiting.earliest(key) !== undefined) return false;
    frames.clear(key);
    return true;
  });

  const timers = context.eventTimers(({ key, time }) => {
    const latest = byKey ? context.watermark : time;
    for (let peers = waiting.takePeers(key, latest); peers; peers = waiting.takePeers(key, latest)) {
      frames.advance(key, peers);
    }
    if (byKey && waiting.earliest(key) !== undefined) timers.set(key, context.watermark + 1);
    cleanup.touch(key);
  });

  return {
    label: frames.label,
    onRow(row, _change, origin) {
      const { watermark } = context;
      const key = frames.keys.idOf(row, node.partitionBy);
      const time = rowtimeOf(row, node.orderBy.index);
      cleanup.touch(key);
      if (time <= watermark) {
        return context.report.drop(origin, { reason: DropReason.atOrBehindWatermark, time, bound: watermark });
      }
      waiting.add(key, row, origin, time, byKey ? Math.max(0, time) : time);
      timers.set(key, byKey ? Math.max(0, watermark + 1) : time);
    },
    *describeState() {
      yield* frames.describe();
      yield* waiting.describe(frames.keys, node.inputs[0].columns, 'the watermark');
    },
  };
}
