import type { WindowTableNode } from '../../../plan/nodes';
import type { Origin } from '../../../trace/trace';
import { DiscardReason, DropReason, PaneEvent } from '../../../trace/vocabulary';
import type { ChangeKind, Row, Value } from '../../../values/value';
import type { Operator, OperatorContext } from '../../operator';
import type { Traced } from '../support/held';
import { keyTableFor } from '../support/keys';
import { joinRows } from '../support/ordering';
import { timeReader } from '../support/rowtime';
import { counted } from '../support/words';
import { Sessions } from './sessions';
import { checkWindowsPerRecord, firstEndOf, type FixedShape, lastEndOf, shapeLabel, startOf, strideOf } from './shapes';
import { type WindowTime, windowTimeOfColumn } from './window-time';

interface Member extends Traced {
  change: ChangeKind;
  arrival: number;
}

/** A window function with no aggregate: it adds the window's columns to each row. */
export function createWindowTable(node: WindowTableNode, context: OperatorContext): Operator {
  const { shape, timeColumn } = node;
  const time = windowTimeOfColumn(node, timeColumn, context);
  const operator =
    shape.kind === 'session'
      ? labelBySession(node, shape.gap, shape.partitionBy, time, context)
      : labelAtOnce(node, shape, time, context);
  return {
    ...operator,
    onRow(row, change, origin, input) {
      if (timeColumn.time === 'proctime' || row[timeColumn.index] !== null) operator.onRow(row, change, origin, input);
      else context.report.drop(origin, { reason: DropReason.nullTime, time: NaN, bound: NaN });
    },
  };
}

/** Fixed windows wait for nothing, so no row is ever late for them. */
function labelAtOnce(node: WindowTableNode, shape: FixedShape, time: WindowTime, context: OperatorContext): Operator {
  checkWindowsPerRecord(shape);
  const timeOf = timeReader(node.timeColumn, context);
  const stride = strideOf(shape);

  // Rows of one window share its three cells, each of which would otherwise be allocated anew.
  const bounds: Value[] = [null, null, null];

  function emit(row: Row, change: ChangeKind, origin: Origin, end: number): void {
    if (bounds[1] !== end) [bounds[0], bounds[1], bounds[2]] = [startOf(shape, end), end, time.stamp(end)];
    context.emit(joinRows(row, bounds), change, origin);
  }

  return {
    label: `label by ${shapeLabel(shape)}`,
    onRow(row, change, origin) {
      const local = time.local(timeOf(row));
      const first = firstEndOf(shape, local);
      const last = lastEndOf(shape, local);
      if (first > last) context.report.discard(origin, DiscardReason.unmatched);
      else if (shape.kind === 'hop') for (let end = last; end >= first; end -= stride) emit(row, change, origin, end);
      else for (let end = first; end <= last; end += stride) emit(row, change, origin, end);
    },
  };
}

/** A session's bounds are known only when it closes. Its rows then leave in the order in which they came. */
function labelBySession(
  node: WindowTableNode,
  gap: number,
  partitionBy: number[],
  time: WindowTime,
  context: OperatorContext,
): Operator {
  const { report } = context;
  const keys = keyTableFor(node, partitionBy, context);
  const timeOf = timeReader(node.timeColumn, context);
  const noteOf = (members: Member[]): string | undefined =>
    report.wantsNotes ? counted(members.length, 'row') : undefined;
  let arrivals = 0;

  const sessions = new Sessions<Member[]>(context, {
    gap,
    time,
    domain: node.timeColumn.time,
    hasCleanupTimer: true,
    create: () => [],
    merge(first, second) {
      const [longer, shorter] = first.length >= second.length ? [first, second] : [second, first];
      for (const member of shorter) longer.push(member);
      return longer;
    },
    fire({ start, end, pane, content: members }) {
      report.firePane(pane, PaneEvent.firedOnTime, noteOf(members));
      const bounds = [start, end, time.stamp(end)];
      members.sort((a, b) => a.arrival - b.arrival);
      for (const { row, change, origin } of members) context.emit(joinRows(row, bounds), change, origin);
    },
  });

  return {
    label: shapeLabel(node.shape),
    onRow(row, change, origin) {
      const session = sessions.place(keys.idOf(row, partitionBy), timeOf(row), origin);
      if (!session) return;
      session.content.push({ row, change, origin, arrival: arrivals++ });
      report.addToPane(session.pane, origin, noteOf(session.content));
    },
    *describeState() {
      for (const { key, start, end, content } of sessions.values()) {
        const text = `${counted(content.length, 'row')} waiting for the session to close`;
        yield { key: keys.label(key), start: time.edge(start), end: time.edge(end), text };
      }
    },
  };
}
