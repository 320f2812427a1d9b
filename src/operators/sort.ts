import type { SortNode } from '../plan/nodes';
import type { Operator, OperatorContext } from '../runtime/operator';
import type { Origin } from '../trace/trace';
import { DropReason } from '../trace/vocabulary';
import { ChangeKind, type Row } from '../values/value';
import { type Held, holdRow, type Traced } from './support/rows';
import { rowOrder } from './support/ordering';
import { RowsAtTimers } from './support/rows-at-timers';
import { rowtimeOf } from './support/rowtime';
import { rowDescriber } from './support/words';

/** ORDER BY a time attribute. Rows of one time leave by the other keys, then by arrival. */
export function createSort(node: SortNode, context: OperatorContext): Operator {
  const order = rowOrder(node.thenBy, node.inputs[0].columns);

  function send(peers: Traced[]): void {
    if (peers.length > 1) peers.sort((a, b) => order(a.row, b.row));
    for (const { row, origin } of peers) context.emit(row, ChangeKind.insert, origin);
  }

  return node.timeColumn.time === 'rowtime' ? byEventTime(node, context, send) : byClock(node, context, send);
}

/** The watermark frees rows but is no part of the late rule: the last row emitted is. */
function byEventTime(node: SortNode, context: OperatorContext, send: (peers: Traced[]) => void): Operator {
  const { report } = context;
  const timeColumn = node.timeColumn.index;
  const hasFurtherKeys = node.thenBy.length > 0;
  const emit = (row: Row, origin: Origin): void => context.emit(row, ChangeKind.insert, origin);
  let lastEmitted = -Infinity;
  const timers = context.eventTimers((timer) => {
    lastEmitted = timer.time;
    if (hasFurtherKeys) send(rows.take(timer));
    else rows.drain(timer, emit);
  });
  const rows = new RowsAtTimers(report, timers);

  return {
    label: 'sort by time',
    onRow(row, _change, origin) {
      const time = rowtimeOf(row, timeColumn);
      if (time > lastEmitted) rows.add(0, row, origin, time);
      else report.drop(origin, { reason: DropReason.behindEmitted, time, bound: lastEmitted });
    },
    *describeState() {
      const describe = rowDescriber(node.inputs[0].columns, context.settings.zone);
      if (lastEmitted > -Infinity) {
        yield { key: '', start: lastEmitted, text: 'the last time sent on; rows at or before it are dropped' };
      }
      for (const { row, time } of rows.waiting()) {
        yield { key: '', start: time, text: `${describe(row)} waits for the watermark` };
      }
    },
  };
}

/** Rows come in order of processing time, so only further keys make them wait. */
function byClock(node: SortNode, context: OperatorContext, send: (peers: Traced[]) => void): Operator {
  const waiting: Held[] = [];
  const timers = context.processingTimers(() => {
    for (const { hold } of waiting) context.report.release(hold);
    send(waiting.splice(0));
  });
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
