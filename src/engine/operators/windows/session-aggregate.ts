import type { GroupWindowNode, TimeColumn, WindowAggregateNode } from '../../../plan/nodes';
import { DiscardReason, PaneEvent } from '../../../trace/vocabulary';
import { ChangeKind } from '../../../values/value';
import type { Operator, OperatorContext } from '../../operator';
import { requiredRowtimeOf, rowtimeOf, timeReader } from '../support/rowtime';
import { Aggregation, type Tally } from './aggregation';
import { Sessions } from './sessions';
import { shapeLabel } from './shapes';
import { windowTimeOfColumn } from './window-time';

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
  const sessions = new Sessions<Tally>(context, {
    gap,
    time,
    domain: timeColumn.time,
    hasCleanupTimer: isLegacy,
    create: () => aggregation.newTally(),
    merge(into, other) {
      into.merge(other);
      return into;
    },
    fire({ key, start, end, pane, content: tally }) {
      const origin = report.firePane(pane, PaneEvent.firedOnTime, aggregation.note(tally));
      if (tally.rows === 0) report.discard(origin, DiscardReason.superseded);
      else context.emit(aggregation.resultRow(key, tally, start, end), ChangeKind.insert, origin);
    },
  });

  return {
    label: shapeLabel({ kind: 'session', gap, partitionBy: node.keys }),
    onRow(row, change, origin) {
      const session = sessions.place(aggregation.keyOf(row), timeOf(row), origin);
      if (!session) return;
      session.content.take(row, change);
      report.addToPane(session.pane, origin, aggregation.note(session.content));
    },
    *describeState() {
      for (const { key, start, end, content } of sessions.values()) {
        yield aggregation.stateEntry(key, start, end, content);
      }
    },
  };
}
