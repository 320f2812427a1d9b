import type { SortNode } from '../../plan/nodes';
import { DropReason } from '../../trace/vocabulary';
import { ChangeKind, type Row } from '../../values/value';
import type { Operator, OperatorContext } from '../operator';
import { type Held, holdRow } from './support/held';
import { KeyedState } from './support/keys';
import { rowOrder } from './support/ordering';
import { rowtimeOf } from './support/rowtime';
import { rowDescriber } from './support/words';

/** ORDER BY a time attribute. Rows of one time leave by the other keys, then by arrival. */
export function createSort(node: SortNode, context: OperatorContext): Operator {
  const order = rowOrder(node.thenBy, node.inputs[0].columns);

  function release(peers: Held[]): void {
    if (peers.length > 1 && node.thenBy.length > 0) peers.sort((a, b) => order(a.row, b.row));
    for (const { row, origin, hold } of peers) {
      context.report.release(hold);
      context.emit(row, ChangeKind.insert, origin);
    }
  }

  return node.timeColumn.time === 'rowtime' ? byEventTime(node, context, release) : byClock(node, context, release);
}

/** The watermark frees rows but is no part of the late rule: the last row emitted is. */
function byEventTime(node: SortNode, context: OperatorContext, release: (peers: Held[]) => void): Operator {
  const { report } = context;
  /** By their timer's slot. */
  const waiting = new KeyedState<Held[]>();
  const timeOf = (row: Row): number => rowtimeOf(row, node.timeColumn.index);
  let lastEmitted = -Infinity;
  const timers = context.eventTimers(({ time, slot }) => {
    const peers = waiting.get(slot) ?? [];
    waiting.clear(slot);
    lastEmitted = time;
    release(peers);
  });

  return {
    label: 'sort by time',
    onRow(row, _change, origin) {
      const time = timeOf(row);
      if (time <= lastEmitted)
        return report.drop(origin, { reason: DropReason.behindEmitted, time, bound: lastEmitted });
      const held = holdRow(report, row, origin, 0, time);
      const slot = timers.set(0, time);
      const peers = waiting.get(slot);
      if (peers) peers.push(held);
      else waiting.set(slot, [held]);
    },
    *describeState() {
      const describe = rowDescriber(node.inputs[0].columns, context.settings.zone);
      if (lastEmitted > -Infinity) {
        yield { key: '', start: lastEmitted, text: 'the last time sent on; rows at or before it are dropped' };
      }
      const rows = [...waiting.entries()].flatMap(([, peers]) => peers.map(({ row }) => row));
      for (const row of rows.sort((a, b) => timeOf(a) - timeOf(b))) {
        yield { key: '', start: timeOf(row), text: `${describe(row)} waits for the watermark` };
      }
    },
  };
}

/** Rows come in order of processing time, so only further keys make them wait. */
function byClock(node: SortNode, context: OperatorContext, release: (peers: Held[]) => void): Operator {
  const waiting: Held[] = [];
  const timers = context.processingTimers(() => release(waiting.splice(0)));
  return {
    label: 'sort by processing time',
    onRow(row, change, origin) {
      if (node.thenBy.length === 0) return context.emit(row, change, origin);
      waiting.push(holdRow(context.report, row, origin, 0, NaN));
      timers.set(0, context.surroundings.now() + 1);
    },
    *describeState() {
      const describe = rowDescriber(node.inputs[0].columns, context.settings.zone);
      for (const { row } of waiting) yield { key: '', text: `${describe(row)} waits for the next millisecond` };
    },
  };
}
