import type { WindowDeduplicateNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { DiscardReason, TieKind } from '../../trace/vocabulary';
import { counted } from '../../values/counts';
import { ChangeKind } from '../../values/value';
import { keyTableFor } from '../support/keys';
import { sameRow, type Traced } from '../support/rows';
import { rowtimeOf } from '../support/rowtime';
import { rowDescriber } from '../support/words';
import { AttachedPanes } from './attached-panes';

/** Emits each key's first or last row by event time as its window closes. On equal times, first or last to arrive. */
export function createWindowDeduplicate(node: WindowDeduplicateNode, context: OperatorContext): Operator {
  const { report } = context;
  const keys = keyTableFor(node, node.keys, context);
  const describe = rowDescriber(node.inputs[0].columns, context.settings.zone);
  const timeOf = ({ row }: Traced): number => rowtimeOf(row, node.timeColumn.index);

  function winnerOf(rows: Traced[]): Traced {
    return rows.reduce((best, next) => (timeOf(next) < timeOf(best) === (node.keep === 'first') ? next : best));
  }

  const panes = new AttachedPanes<Traced[]>(node, node.window, context, {
    defersTimers: true,
    create: () => [],
    note: (rows) => `${node.keep} of ${rows.length}`,
    fire({ content: rows }) {
      const winner = winnerOf(rows);
      for (const loser of rows) {
        if (loser === winner) continue;
        const tied = timeOf(loser) === timeOf(winner) && !sameRow(loser.row, winner.row);
        if (tied) report.tie(winner.origin, loser.origin, TieKind.rank);
        report.discard(loser.origin, DiscardReason.duplicate);
      }
      context.emit(winner.row, ChangeKind.insert, winner.origin);
    },
  });

  return {
    label: `${node.keep} row of each window`,
    onRow(row, _change, origin) {
      const pane = panes.paneFor(keys.idOf(row, node.keys), row, origin, node.window);
      if (!pane) return;
      pane.content.push({ row, origin });
      panes.added(pane, origin);
    },
    onWatermark: (watermark) => panes.onWatermark(watermark),
    describeState: () =>
      panes.describe(
        keys,
        (rows) => `${describe(winnerOf(rows).row)} is ${node.keep} of ${counted(rows.length, 'row')}`,
      ),
  };
}
