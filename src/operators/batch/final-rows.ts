import type { FinalRowsNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { DiscardReason } from '../../trace/vocabulary';
import { type Key, keyOf } from '../../values/key';
import { ChangeKind, isRetraction } from '../../values/value';
import { rowOrder } from '../support/ordering';
import { type Held, holdRow } from '../support/rows';
import { rowDescriber } from '../support/words';

/** Keeps every row that has not been taken back, and emits them in order when the input ends. */
export function createFinalRows(node: FinalRowsNode, context: OperatorContext): Operator {
  const { report } = context;
  const { columns, updating } = node.inputs[0];
  const rows = new Set<Held>();
  const copies = new Map<Key, Held[]>();

  return {
    label: node.orderBy.length > 0 ? 'sort at the end of input' : 'final rows',
    onRow(row, change, origin) {
      const identity = updating ? keyOf(row) : undefined;
      const equal = identity === undefined ? [] : (copies.get(identity) ?? []);
      if (isRetraction(change)) {
        const held = equal.pop();
        if (held && rows.delete(held)) report.release(held.hold);
        report.discard(origin, DiscardReason.superseded);
        if (held && held.origin !== origin) report.discard(held.origin, DiscardReason.superseded);
      } else {
        const held = holdRow(report, row, origin, 0, NaN);
        rows.add(held);
        equal.push(held);
      }
      if (identity === undefined) return;
      if (equal.length > 0) copies.set(identity, equal);
      else copies.delete(identity);
    },
    onWatermark(watermark) {
      if (watermark < Infinity) return;
      const order = rowOrder(node.orderBy, columns);
      for (const { row, origin, hold } of [...rows].sort((a, b) => order(a.row, b.row))) {
        report.release(hold);
        context.emit(row, ChangeKind.insert, origin);
      }
      rows.clear();
      copies.clear();
    },
    *describeState() {
      const describe = rowDescriber(columns, context.settings.zone);
      for (const { row } of rows) yield { key: '', text: `${describe(row)} waits for the end of the input` };
    },
  };
}
