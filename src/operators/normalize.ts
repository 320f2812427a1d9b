import { compileExpr } from '../expressions/compile';
import type { NormalizeNode } from '../plan/nodes';
import type { Operator, OperatorContext } from '../runtime/operator';
import { DiscardReason } from '../trace/vocabulary';
import { isRetraction } from '../values/value';
import { inBundles, keyHasher } from './mini-batch/bundle';
import { LatestRows } from './support/latest-rows';

/** Turns upserts into a full changelog, by remembering what each one replaces. */
export function createNormalize(node: NormalizeNode, context: OperatorContext): Operator {
  const latest = new LatestRows(node, context);
  const test = node.filter && compileExpr(node.filter, context.surroundings);
  const operator: Operator = {
    label: 'upserts to changes',
    onRow(row, change, origin) {
      const key = latest.keyOf(row);
      if (isRetraction(change)) latest.remove(key, origin, DiscardReason.unchanged);
      else if (test && test(row) !== true) latest.remove(key, origin, DiscardReason.filtered);
      else latest.replaceIfChanged(key, row, origin);
    },
    describeState: () => latest.describe('the current row'),
  };
  const lastOfEachKey = { replaces: () => true, reason: DiscardReason.superseded };
  return inBundles(node, context, operator, keyHasher(node, context), lastOfEachKey);
}
