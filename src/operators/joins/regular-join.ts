import type { JoinNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { DiscardReason } from '../../trace/vocabulary';
import { ChangeKind, isRetraction } from '../../values/value';
import { joinInBundles } from '../mini-batch/join-bundle';
import type { Traced } from '../support/rows';
import { countRows, JoinStore, type Slot } from './join-store';
import { Joiner, LEFT, otherSide, RIGHT } from './joiner';

/** Emits what follows from one row, given its partners. The row is stored or removed afterwards. */
type RowHandler = (side: number, entry: Traced, change: ChangeKind, partners: Slot[], replacing: boolean) => void;

/**
 * A join with no bound in time. It keeps both sides for ever, or for the TTL, and corrects its output as they change.
 */
export function createRegularJoin(node: JoinNode, context: OperatorContext): Operator {
  const joiner = new Joiner(node, context);
  const stores = [node.leftUniqueKey, node.rightUniqueKey].map(
    (uniqueKey, side) =>
      new JoinStore(side, joiner, context, { uniqueKey, ttl: node.stateTtls?.[side] ?? context.settings.stateTtl }),
  );
  const isSemiOrAnti = node.joinType === 'semi' || node.joinType === 'anti';
  const handle = isSemiOrAnti
    ? semiOrAntiJoin(node.joinType === 'semi', joiner, stores[LEFT], context)
    : innerOrOuterJoin(joiner, stores);

  function join(side: number, entry: Traced, change: ChangeKind, replacing: boolean): void {
    const { row, origin } = entry;
    for (const store of stores) store.sweep();
    const key = joiner.keyOf(side, row);
    const partners = stores[otherSide(side)].partnersOf(key, row, 'map');
    handle(side, entry, change, partners, replacing);
    if (!isRetraction(change)) return stores[side].add(key, row, origin, countRows(partners));
    if (!replacing) stores[side].retract(key, row);
    if (isSemiOrAnti || partners.length === 0) context.report.discard(origin, DiscardReason.superseded);
  }

  const size = isSemiOrAnti ? undefined : context.settings.miniBatch?.size;
  const bundled =
    size === undefined
      ? undefined
      : joinInBundles(node, context, joiner, size, (side, entry, replacing) =>
          join(side, entry, entry.change, replacing),
        );

  return {
    label: joiner.label('join'),
    onRow: (row, change, origin, side) => join(side, { row, origin }, change, false),
    ...bundled,
    *describeState() {
      for (const store of stores) yield* store.describe('is kept for partners to come');
      yield* bundled?.describeState() ?? [];
    },
  };
}

/** An outer side's row is padded with NULLs while it has no partner. Padding turns updates into inserts and deletes. */
function innerOrOuterJoin(joiner: Joiner, stores: JoinStore[]): RowHandler {
  return (side, entry, change, partners, replacing) => {
    const other = otherSide(side);
    const retracts = isRetraction(change);
    const plain = retracts ? ChangeKind.delete : ChangeKind.insert;
    const padsOther = joiner.isOuter(other);
    // Between the two halves of an update that a mini-batch has paired, the partners are not padded.
    const repads = padsOther && !replacing;
    if (partners.length === 0 && joiner.isOuter(side)) joiner.emitAlone(side, entry, plain);
    for (const slot of partners) {
      for (const copy of slot.copies) {
        if (retracts) {
          joiner.retractPair(side, entry, copy, joiner.isOuter(side) ? plain : change);
          if (repads && slot.partners === 1) joiner.emitAlone(other, copy, ChangeKind.insert);
        } else {
          if (repads && slot.partners === 0) joiner.emitAlone(other, copy, ChangeKind.delete);
          joiner.emitPair(side, entry, copy, padsOther || joiner.isOuter(side) ? plain : change);
        }
      }
      if (padsOther) stores[other].setPartners(slot, slot.partners + (retracts ? -1 : 1));
    }
  };
}

/** A left row shows while it has a partner (semi), or while it has none (anti). */
function semiOrAntiJoin(
  wantsPartner: boolean,
  joiner: Joiner,
  leftStore: JoinStore,
  context: OperatorContext,
): RowHandler {
  return (side, { row, origin }, change, partners) => {
    const retracts = isRetraction(change);
    if (side === LEFT) {
      const partner = retracts ? undefined : partners.at(0)?.copies[0];
      const linked = partner ? joiner.link(LEFT, origin, partner.origin) : origin;
      if (partners.length > 0 === wantsPartner) context.emit(row, change, linked);
      return;
    }
    const opposite = retracts ? ChangeKind.insert : ChangeKind.delete;
    for (const slot of partners) {
      const flips = slot.partners === (retracts ? 1 : 0);
      for (const copy of flips ? slot.copies : []) {
        const linked = retracts ? context.report.combine(copy.origin, origin) : joiner.link(RIGHT, origin, copy.origin);
        context.emit(copy.row, wantsPartner ? change : opposite, linked);
      }
      leftStore.setPartners(slot, slot.partners + (retracts ? -1 : 1));
    }
  };
}
