import type { Group } from '../../expressions/expr';
import type { AttachedWindow, GroupWindowNode, TimeColumn, WindowAggregateNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { DiscardReason, PaneEvent } from '../../trace/vocabulary';
import { ChangeKind } from '../../values/value';
import { requiredRowtimeOf, rowtimeOf, timeReader } from '../support/rowtime';
import { Aggregation } from './aggregation';
import { AttachedPanes } from './attached-panes';
import { Sessions } from './sessions';
import { shapeLabel } from './shapes';
import { windowTimeFor, windowTimeOfColumn } from './window-time';

/** An aggregate over SESSION, in the table-function form or the legacy one. */
export function createSessionAggregate(
  node: WindowAggregateNode | GroupWindowNode,
  gap: number,
  timeColumn: TimeColumn,
  context: OperatorContext,
): Operator {
  const { report } = context;
  const isLegacy = node.kind === 'group-window';
  const time = windowTimeOfColumn(node, timeColumn, context);
  const timeOf = timeReader(timeColumn, context, isLegacy ? rowtimeOf : requiredRowtimeOf);
  const aggregation = new Aggregation(node, context, time);
  const { groups } = aggregation;
  const sessions = new Sessions<Group>(context, {
    gap,
    time,
    domain: timeColumn.time,
    hasCleanupTimer: isLegacy,
    create: () => groups.open(),
    merge(into, other) {
      groups.absorb(into, other);
      return into;
    },
    fire({ key, start, end, pane, content: group }) {
      const origin = report.firePane(pane, PaneEvent.firedOnTime, aggregation.note(group));
      if (groups.rowsIn(group) === 0) report.discard(origin, DiscardReason.superseded);
      else context.emit(aggregation.resultRow(key, group, start, end), ChangeKind.insert, origin);
      groups.close(group);
    },
  });

  return {
    label: shapeLabel({ kind: 'session', gap, partitionBy: node.keys }),
    onRow(row, change, origin) {
      const session = sessions.place(aggregation.keyOf(row), timeOf(row), origin);
      if (!session) return;
      aggregation.take(session.content, row, change);
      report.addToPane(session.pane, origin, aggregation.noteSoFar(session.content));
    },
    *describeState() {
      for (const { key, start, end, content } of sessions.values()) {
        yield aggregation.stateEntry(key, start, end, content);
      }
    },
  };
}

/** The sessions were cut by an earlier operator, so nothing merges here. */
export function aggregateFinishedSessions(
  node: WindowAggregateNode,
  window: AttachedWindow,
  context: OperatorContext,
): Operator {
  const aggregation = new Aggregation(node, context, windowTimeFor(window.zoned, context));
  const { groups } = aggregation;
  const panes = new AttachedPanes<Group>(node, window, context, {
    defersTimers: false,
    tellsStartsApart: true,
    create: () => groups.open(),
    note: (group) => aggregation.resultText(group),
    fire({ key, start, end, content: group }, origin) {
      if (groups.rowsIn(group) === 0) context.report.discard(origin, DiscardReason.superseded);
      else context.emit(aggregation.resultRow(key, group, start, end), ChangeKind.insert, origin);
      groups.close(group);
    },
  });
  return {
    label: shapeLabel(window.shape),
    onRow(row, change, origin) {
      const pane = panes.paneFor(aggregation.keyOf(row), row, origin, window);
      if (!pane) return;
      aggregation.take(pane.content, row, change);
      panes.added(pane, origin);
    },
    describeState: () => panes.describe(aggregation.keys, (group) => aggregation.stateText(group)),
  };
}
