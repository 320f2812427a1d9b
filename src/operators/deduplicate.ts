import type { DeduplicateNode } from '../plan/nodes';
import type { Operator, OperatorContext } from '../runtime/operator';
import { DiscardReason, TieKind } from '../trace/vocabulary';
import { ChangeKind } from '../values/value';
import { createFirstRow } from './first-row';
import { LatestRows } from './support/latest-rows';
import { sameRow } from './support/rows';
import { rowtimeOf } from './support/rowtime';

const TELLS_INSERTS_APART = 'table.exec.deduplicate.insert-update-after-sensitive-enabled';

/** Each key's first or last row so far. It answers at once and corrects itself, so no row is late. */
export function createDeduplicate(node: DeduplicateNode, context: OperatorContext): Operator {
  const { keep, timeColumn } = node;
  const byRowtime = timeColumn.time === 'rowtime';
  if (byRowtime && keep === 'first' && !node.updating) return createFirstRow(node, context);

  const { report } = context;
  const upsertsOnly =
    node.updating && !node.updateBefore && context.settings.all.get(TELLS_INSERTS_APART)?.toLowerCase() === 'false';
  const latest = new LatestRows(node, context, upsertsOnly ? ChangeKind.updateAfter : ChangeKind.insert);

  return {
    label: `${keep} row of each key`,
    onRow(row, _change, origin) {
      const key = latest.keyOf(row);
      const old = latest.get(key);
      if (!old) return latest.replace(key, row, origin);
      if (!byRowtime) {
        if (keep === 'first') report.discard(origin, DiscardReason.duplicate);
        // Flink compares the kind of change too, so it knows a repeat only of a key's first row.
        else if (upsertsOnly || old.isUpdate) latest.replace(key, row, origin);
        else latest.replaceIfChanged(key, row, origin);
        return;
      }
      const lead = rowtimeOf(row, timeColumn.index) - rowtimeOf(old.row, timeColumn.index);
      const wins = keep === 'last' ? lead >= 0 : lead < 0;
      if (lead === 0 && !sameRow(old.row, row)) {
        report.tie(wins ? origin : old.origin, wins ? old.origin : origin, TieKind.rank);
      }
      if (wins) latest.replace(key, row, origin);
      else report.discard(origin, DiscardReason.duplicate);
    },
    describeState: () => latest.describe(`the ${keep} row so far`),
  };
}
