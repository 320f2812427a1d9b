import type { OverNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import type { StateEntry } from '../../trace/run';
import type { Origin } from '../../trace/trace';
import { DropReason } from '../../trace/vocabulary';
import type { Row } from '../../values/value';
import { IdleCleanup } from '../support/cleanup-timers';
import { KeyedState } from '../support/keys';
import { RowsAtTimers } from '../support/rows-at-timers';
import { rowtimeOf } from '../support/rowtime';
import { rowDescriber } from '../support/words';
import { Frames } from './frames';
import { WaitingRows } from './waiting-rows';

/** Keeps rows until the watermark reaches them, and then lets them into their frames. */
interface RowBuffer {
  add(key: number, row: Row, origin: Origin, time: number): void;
  hasRowsOf(key: number): boolean;
  describe(): Iterable<StateEntry>;
}

/** OVER from the first row, by event time. */
export function createUnboundedOver(node: OverNode, context: OperatorContext): Operator {
  const byKey = context.settings.all.get('table.exec.unbounded-over.version')?.trim() === '1';
  const frames = new Frames(node, context);
  const cleanup = new IdleCleanup(context, (key) => {
    if (waiting.hasRowsOf(key)) return false;
    frames.clear(key);
    return true;
  });
  const waiting = (byKey ? keyByKey : inTimeOrder)(node, context, frames, cleanup);

  return {
    label: frames.label,
    onRow(row, _change, origin) {
      const { watermark } = context;
      const key = frames.keys.idOf(row, node.partitionBy);
      const time = rowtimeOf(row, node.orderBy.index);
      cleanup.touch(key);
      if (time > watermark) waiting.add(key, row, origin, time);
      else context.report.drop(origin, { reason: DropReason.atOrBehindWatermark, time, bound: watermark });
    },
    *describeState() {
      yield* frames.describe();
      yield* waiting.describe();
    },
  };
}

/** Version 2 has a timer for each key and time. */
function inTimeOrder(node: OverNode, context: OperatorContext, frames: Frames, cleanup: IdleCleanup): RowBuffer {
  const rowsOfKey = new KeyedState<number>();
  const count = (key: number, change: number): void => {
    if (cleanup.isOn) rowsOfKey.set(key, (rowsOfKey.get(key) ?? 0) + change);
  };
  const timers = context.eventTimers((timer) => {
    const { key } = timer;
    const peers = rows.take(timer);
    count(key, -peers.length);
    frames.advance(key, peers);
    cleanup.touch(key);
  });
  const rows = new RowsAtTimers(context.report, timers);
  return {
    add(key, row, origin, time) {
      rows.add(key, row, origin, time);
      count(key, 1);
    },
    hasRowsOf: (key) => (rowsOfKey.get(key) ?? 0) > 0,
    *describe() {
      const describe = rowDescriber(node.inputs[0].columns, context.settings.zone);
      for (const { key, row, time } of rows.waiting()) {
        yield { key: frames.keys.label(key), start: time, text: `${describe(row)} waits for the watermark` };
      }
    },
  };
}

/** Version 1 wakes each waiting key at every watermark. */
function keyByKey(node: OverNode, context: OperatorContext, frames: Frames, cleanup: IdleCleanup): RowBuffer {
  const waiting = new WaitingRows(context);
  const hasRowsOf = (key: number): boolean => waiting.earliest(key) !== undefined;
  const timers = context.eventTimers(({ key }) => {
    const { watermark } = context;
    for (let peers = waiting.takePeers(key, watermark); peers; peers = waiting.takePeers(key, watermark)) {
      frames.advance(key, peers);
    }
    if (hasRowsOf(key)) timers.set(key, watermark + 1);
    cleanup.touch(key);
  });
  return {
    add(key, row, origin, time) {
      waiting.add(key, row, origin, time, Math.max(0, time));
      timers.set(key, Math.max(0, context.watermark + 1));
    },
    hasRowsOf,
    describe: () => waiting.describe(frames.keys, node.inputs[0].columns, 'the watermark'),
  };
}
