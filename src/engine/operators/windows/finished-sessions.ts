import type { AttachedWindow, WindowAggregateNode } from '../../../plan/nodes';
import { DiscardReason } from '../../../trace/vocabulary';
import { ChangeKind } from '../../../values/value';
import type { Operator, OperatorContext } from '../../operator';
import { Aggregation, type Tally } from './aggregation';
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
  const panes = new AttachedPanes<Tally>(node, window, context, {
    defersTimers: false,
    tellsStartsApart: true,
    create: () => aggregation.newTally(),
    note: (tally) => aggregation.resultText(tally),
    fire({ key, start, end, content: tally }, origin) {
      if (tally.rows === 0) context.report.discard(origin, DiscardReason.superseded);
      else context.emit(aggregation.resultRow(key, tally, start, end), ChangeKind.insert, origin);
    },
  });
  return {
    label: shapeLabel(window.shape),
    onRow(row, change, origin) {
      const pane = panes.paneFor(aggregation.keyOf(row), row, origin, window);
      if (!pane) return;
      pane.content.take(row, change);
      panes.added(pane, origin);
    },
    describeState: () => panes.describe(aggregation.keys, (tally) => aggregation.stateText(tally)),
  };
}
