import type { Group } from '../../expressions/expr';
import type { AttachedWindow, WindowAggregateNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { DiscardReason } from '../../trace/vocabulary';
import { ChangeKind } from '../../values/value';
import { Aggregation } from './aggregation';
import { AttachedPanes } from './attached-panes';
import { shapeLabel } from './shapes';
import { windowTimeFor } from './window-time';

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
