import type { OperatorContext } from '../../runtime/operator';
import type { StateEntry } from '../../trace/run';
import type { Origin } from '../../trace/trace';
import { DiscardReason } from '../../trace/vocabulary';
import { type Key, keyOf } from '../../values/key';
import type { SqlType } from '../../values/types';
import type { Row } from '../../values/value';
import { Expiry } from '../support/expiry';
import { bucketOf, bucketsAfterAdding, FIRST_SIZE, mayGrow } from '../support/java-hash';
import { KeyedState } from '../support/keys';
import { rowHash } from '../support/row-hash';
import { discardHeld, type Held, pick } from '../support/rows';
import { type Joiner, otherSide } from './joiner';

/** One distinct row, with all its copies. */
export interface Slot {
  key: number;
  identity: Key;
  copies: Held[];
  /** How many rows of the other side it is joined with. Kept only where a row without any shows in the result. */
  partners: number;
  /** Worked out when first needed. */
  hash: number | undefined;
}

/** A row that has yet to be given its slot. */
interface Unindexed extends Held {
  partners: number;
}

interface Slots {
  byIdentity: Map<Key, Slot>;
  /** The size of Flink's hash map of them. */
  buckets: number;
  /** A cache of that map's order, with newer slots at the end. Undefined once a slot has been removed. */
  ordered: Slot[] | undefined;
  needsSorting: boolean;
}

/** One side's rows in a join that no watermark cleans. With a unique key, a row replaces the one before. */
export class JoinStore {
  private readonly slots = new KeyedState<Slots>();
  /** Indexing a row by its content costs more than keeping it, so that is put off until its key is looked up. */
  private readonly unindexed = new KeyedState<Unindexed[]>();
  private readonly identityTypes: SqlType[];
  private readonly expiry: Expiry<Slot> | undefined;

  constructor(
    private readonly side: number,
    private readonly joiner: Joiner,
    private readonly context: OperatorContext,
    private readonly options: { uniqueKey: number[] | undefined; ttl: number },
  ) {
    const types = joiner.typesOf(side);
    this.identityTypes = options.uniqueKey?.map((column) => types[column]) ?? types;
    const { ttl } = options;
    if (ttl > 0) this.expiry = new Expiry(context, (slot) => this.empty(slot, DiscardReason.expired), ttl);
  }

  sweep(): void {
    this.expiry?.sweep();
  }

  add(key: number, row: Row, origin: Origin, partners = 0): void {
    const kept = { row, origin, hold: this.context.report.hold(row, origin, key, NaN), partners };
    if (this.options.uniqueKey || this.expiry || this.slots.get(key)) return this.addToIndex(key, kept);
    const unindexed = this.unindexed.get(key);
    // Most keys have one, and pushing onto an empty array would reserve room for 17.
    if (unindexed) unindexed.push(kept);
    else this.unindexed.set(key, [kept]);
  }

  retract(key: number, row: Row): void {
    const slot = this.slotsOf(key)?.byIdentity.get(this.identityOf(row));
    if (slot?.copies.length === 1) return this.empty(slot, DiscardReason.superseded);
    const copy = slot?.copies.pop();
    if (!slot || !copy) return;
    discardHeld(this.context.report, copy, DiscardReason.superseded);
    this.expiry?.written(slot);
  }

  setPartners(slot: Slot, partners: number): void {
    slot.partners = partners;
    this.expiry?.written(slot);
  }

  /** The slots that join with a row of the other side: by arrival, or in the order in which Flink's map gives them. */
  partnersOf(key: number, row: Row, order: 'arrival' | 'map'): Slot[] {
    const slots = this.slotsOf(key);
    const found: Slot[] = [];
    if (!slots) return found;
    const side = otherSide(this.side);
    for (const slot of order === 'map' ? this.inMapOrder(slots) : [...slots.byIdentity.values()]) {
      if (this.joiner.matches(side, row, slot.copies[0].row)) found.push(slot);
    }
    return found;
  }

  *describe(role: string): Iterable<StateEntry> {
    for (const [key] of this.unindexed.entries()) this.slotsOf(key);
    for (const [key, slots] of this.slots.entries()) {
      for (const slot of slots.byIdentity.values()) {
        if (this.expiry && !this.expiry.isLive(slot)) continue;
        const times = slot.copies.length > 1 ? `, ${slot.copies.length} times,` : '';
        const text = `${this.joiner.describe(this.side, slot.copies[0].row)}${times} ${role}`;
        yield { key: this.joiner.keys.label(key), text };
      }
    }
  }

  private slotsOf(key: number): Slots | undefined {
    const unindexed = this.unindexed.get(key);
    if (unindexed) {
      this.unindexed.clear(key);
      for (const kept of unindexed) this.addToIndex(key, kept);
    }
    return this.slots.get(key);
  }

  private addToIndex(key: number, kept: Unindexed): void {
    const slots =
      this.slots.get(key) ??
      this.slots.set(key, { byIdentity: new Map(), buckets: FIRST_SIZE, ordered: undefined, needsSorting: true });
    const { byIdentity } = slots;
    const identity = this.identityOf(kept.row);
    const known = byIdentity.get(identity);
    const slot = known ?? { key, identity, copies: [kept], partners: 0, hash: undefined };
    const replaced = this.options.uniqueKey && known?.copies.pop();
    if (replaced) discardHeld(this.context.report, replaced, DiscardReason.superseded);
    known?.copies.push(kept);
    this.setPartners(slot, kept.partners);
    if (known) return;
    byIdentity.set(identity, slot);
    slots.ordered?.push(slot);
    slots.needsSorting = true;
    if (!mayGrow(byIdentity.size, slots.buckets)) return;
    const hashes = (): number[] => [...byIdentity.values()].map((other) => this.hashOf(other));
    slots.buckets = bucketsAfterAdding(this.hashOf(slot), byIdentity.size, slots.buckets, hashes);
  }

  /** Sorting what is nearly in order takes one pass. Slots of one bucket stay in order of arrival as the map grows. */
  private inMapOrder(slots: Slots): Slot[] {
    const { buckets, ordered } = slots;
    if (ordered && !slots.needsSorting) return ordered;
    slots.needsSorting = false;
    slots.ordered ??= [...slots.byIdentity.values()];
    return slots.ordered.sort((a, b) => bucketOf(this.hashOf(a), buckets) - bucketOf(this.hashOf(b), buckets));
  }

  private identityOf(row: Row): Key {
    const { uniqueKey } = this.options;
    return keyOf(uniqueKey ? pick(row, uniqueKey) : row);
  }

  private hashOf(slot: Slot): number {
    if (slot.hash !== undefined) return slot.hash;
    const { uniqueKey } = this.options;
    const { row } = slot.copies[0];
    return (slot.hash = rowHash(uniqueKey ? pick(row, uniqueKey) : row, this.identityTypes));
  }

  private empty(slot: Slot, reason: DiscardReason): void {
    for (const copy of slot.copies) discardHeld(this.context.report, copy, reason);
    const slots = this.slots.get(slot.key);
    if (slots?.byIdentity.delete(slot.identity)) {
      slots.ordered = undefined;
      if (slots.byIdentity.size === 0) this.slots.clear(slot.key);
    }
    this.expiry?.forget(slot);
  }
}

export function countRows(slots: Slot[]): number {
  return slots.reduce((count, { copies }) => count + copies.length, 0);
}
