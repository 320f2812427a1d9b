import type { OverNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { IdleCleanup, RangeCleanup } from '../support/cleanup-timers';
import { Expiry } from '../support/expiry';
import { Frames } from './frames';
import { WaitingRows } from './waiting-rows';

/** OVER by processing time, for which no row is late. */
export function createClockOver(node: OverNode, context: OperatorContext): Operator {
  const { unit, preceding } = node.frame;
  const frames = new Frames(node, context);
  if (unit === 'range' && preceding < Infinity) return overRecentTime(node, frames, context);

  const wipe = (key: number): boolean => {
    frames.clear(key);
    return true;
  };
  const cleanup = preceding < Infinity ? new IdleCleanup(context, wipe) : undefined;
  const expiry = cleanup ? undefined : new Expiry(context, wipe);
  return {
    label: frames.label,
    onRow(row, _change, origin) {
      const key = frames.keys.idOf(row, node.partitionBy);
      expiry?.sweep();
      expiry?.written(key);
      cleanup?.touch(key);
      frames.advance(key, [{ row, origin, time: context.surroundings.now() }]);
    },
    describeState: () => frames.describe((key) => expiry?.isLive(key) ?? true),
  };
}

/** Rows of one millisecond are peers, so they wait for it to pass. */
function overRecentTime(node: OverNode, frames: Frames, context: OperatorContext): Operator {
  const waiting = new WaitingRows(context);
  const cleanup = new RangeCleanup(node.frame.preceding);
  const timers = context.processingTimers(({ key, time }) => {
    const peers = waiting.takePeers(key, time - 1);
    if (peers) frames.advance(key, peers);
    if (cleanup.claim(key, time)) frames.clear(key);
  });
  return {
    label: frames.label,
    onRow(row, _change, origin) {
      const key = frames.keys.idOf(row, node.partitionBy);
      const now = context.surroundings.now();
      waiting.add(key, row, origin, now, NaN);
      timers.set(key, now + 1);
      cleanup.extend(key, now, timers);
    },
    *describeState() {
      yield* frames.describe();
      yield* waiting.describe(frames.keys, node.inputs[0].columns, 'the next millisecond');
    },
  };
}
