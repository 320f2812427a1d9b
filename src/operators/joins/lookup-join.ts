import type { LookupJoinNode } from '../../plan/nodes';
import { KeyTable } from '../../runtime/key-table';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { DiscardReason } from '../../trace/vocabulary';
import { isRetraction, type Row } from '../../values/value';
import { KeyedState } from '../support/keys';
import { JoinStore } from './join-store';
import { Joiner, LEFT, RIGHT } from './joiner';

/** A left row joins what the looked-up table holds as it arrives. Later changes to that table correct nothing. */
export function createLookupJoin(node: LookupJoinNode, context: OperatorContext): Operator {
  const { report } = context;
  const { rightPrimaryKey } = node;
  const joiner = new Joiner(node, context);
  const table = new JoinStore(RIGHT, joiner, context, { uniqueKey: rightPrimaryKey, ttl: 0 });
  const primaryFields = (rightPrimaryKey ?? []).map((column) => node.inputs[RIGHT].columns[column]);
  const primaryKeys = new KeyTable(primaryFields, context.settings.zone);
  const joinKeys = new KeyedState<number>();

  /** A row may replace one that stands under another join key. */
  function forgetOlderVersion(key: number, row: Row): void {
    if (!rightPrimaryKey) return;
    const id = primaryKeys.idOf(row, rightPrimaryKey);
    const oldKey = joinKeys.get(id);
    if (oldKey !== undefined && oldKey !== key) table.retract(oldKey, row);
    joinKeys.set(id, key);
  }

  return {
    label: joiner.label('lookup join'),
    onRow(row, change, origin, side) {
      const key = joiner.keyOf(side, row);
      if (side === RIGHT) {
        forgetOlderVersion(key, row);
        if (!isRetraction(change)) return table.add(key, row, origin);
        table.retract(key, row);
        return report.discard(origin, DiscardReason.superseded);
      }
      const entry = { row, origin };
      const partners = table.partnersOf(key, row, 'arrival');
      for (const { copies } of partners) for (const copy of copies) joiner.emitPair(LEFT, entry, copy, change);
      if (partners.length === 0) joiner.settleAlone(LEFT, entry, change);
    },
    describeState: () => table.describe('can be looked up'),
  };
}
