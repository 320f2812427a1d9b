import type { TimeColumn, WindowTableNode } from '../../plan/nodes';
import type { Operator, OperatorContext, Reporter } from '../../runtime/operator';
import type { Origin } from '../../trace/trace';
import { DiscardReason, DropReason, PaneEvent } from '../../trace/vocabulary';
import { counted } from '../../values/counts';
import type { ChangeKind, Row, Value } from '../../values/value';
import { keyTableFor } from '../support/keys';
import { joinRows, type Traced } from '../support/rows';
import { timeReader } from '../support/rowtime';
import { Sessions } from './sessions';
import { firstEndOf, type FixedShape, lastEndOf, shapeLabel, startOf, strideOf } from './shapes';
import { type WindowTime, windowTimeOfColumn } from './window-time';

interface Member extends Traced {
  change: ChangeKind;
  arrival: number;
}

/** A window function with no aggregate: it adds the window's columns to each row. */
export function createWindowTable(node: WindowTableNode, context: OperatorContext): Operator {
  const { shape, timeColumn } = node;
  const time = windowTimeOfColumn(node, timeColumn, context);
  return shape.kind === 'session'
    ? labelBySession(node, shape.gap, shape.partitionBy, time, context)
    : labelAtOnce(node, shape, time, context);
}

/** Says whether the row has no time, and reports it if so. */
function dropsForNullTime({ time, index }: TimeColumn, row: Row, origin: Origin, report: Reporter): boolean {
  if (time === 'proctime' || row[index] !== null) return false;
  report.drop(origin, { reason: DropReason.nullTime, time: NaN, bound: NaN });
  return true;
}

/** Fixed windows wait for nothing, so no row is ever late for them. */
function labelAtOnce(node: WindowTableNode, shape: FixedShape, time: WindowTime, context: OperatorContext): Operator {
  const { timeColumn } = node;
  const timeOf = timeReader(timeColumn, context);
  const stride = strideOf(shape);
  const latestFirst = shape.kind === 'hop';
  // Most rows have the windows of the row before: those of the times from `from` until `until`.
  const recent = { from: NaN, until: NaN, first: NaN, last: NaN };

  // Rows of one window share its three cells, each of which would otherwise be allocated anew.
  const bounds: Value[] = [null, null, null];

  function emit(row: Row, change: ChangeKind, origin: Origin, end: number): void {
    if (bounds[1] !== end) [bounds[0], bounds[1], bounds[2]] = [startOf(shape, end), end, time.stamp(end)];
    context.emit(joinRows(row, bounds), change, origin);
  }

  return {
    label: `label by ${shapeLabel(shape)}`,
    onRow(row, change, origin) {
      if (dropsForNullTime(timeColumn, row, origin, context.report)) return;
      const local = time.local(timeOf(row));
      if (!(local >= recent.from && local < recent.until)) {
        recent.first = firstEndOf(shape, local);
        recent.last = lastEndOf(shape, local);
        const lastStart = recent.last - shape.size;
        recent.from = Math.max(recent.first - stride, lastStart);
        recent.until = latestFirst ? Math.min(recent.first, lastStart + stride) : recent.first;
      }
      const { first, last } = recent;
      if (first > last) context.report.discard(origin, DiscardReason.unmatched);
      else if (latestFirst) for (let end = last; end >= first; end -= stride) emit(row, change, origin, end);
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
      if (dropsForNullTime(node.timeColumn, row, origin, report)) return;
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
