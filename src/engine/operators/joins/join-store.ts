import type { StateEntry } from '../../../trace/run';
import type { Origin } from '../../../trace/trace';
import { DiscardReason } from '../../../trace/vocabulary';
import { type Key, keyOf } from '../../../values/key';
import type { SqlType } from '../../../values/types';
import type { Row } from '../../../values/value';
import type { OperatorContext } from '../../operator';
import { Expiry } from '../support/expiry';
import { discardHeld, type Held, holdRow } from '../support/held';
import { bucketOf, bucketsAfterAdding, FIRST_SIZE, mayGrow } from '../support/java-hash';
import { KeyedState } from '../support/keys';
import { pick } from '../support/ordering';
import { rowHash } from '../support/row-hash';
import { type Joiner, otherSide } from './joiner';

/** A row, as many times as it has come. */
export interface Slot {
  key: number;
  identity: Key;
  copies: Held[];
  /** How many rows of the other side it is joined with. Kept only where a row without any shows in the result. */
  partners: number;
  /** Worked out when first needed. */
  hash: number | undefined;
}

interface Slots {
  byIdentity: Map<Key, Slot>;
  /** The size of Flink's hash map of them. */
  buckets: number;
}

/** One side's rows in a join that no watermark cleans. With a unique key, a row replaces the one before. */
export class JoinStore {
  private readonly slots = new KeyedState<Slots>();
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
    const slots = this.slots.get(key) ?? this.slots.set(key, { byIdentity: new Map(), buckets: FIRST_SIZE });
    const { byIdentity } = slots;
    const identity = this.identityOf(row);
    const known = byIdentity.get(identity);
    const slot = known ?? { key, identity, copies: [], partners, hash: undefined };
    const replaced = this.options.uniqueKey ? slot.copies.pop() : undefined;
    if (replaced) discardHeld(this.context.report, replaced, DiscardReason.superseded);
    const held = holdRow(this.context.report, row, origin, key, NaN);
    // Most rows come once, and pushing onto an empty array would reserve room for 17.
    if (known) slot.copies.push(held);
    else slot.copies = [held];
    this.setPartners(slot, partners);
    if (known) return;
    byIdentity.set(identity, slot);
    if (!mayGrow(byIdentity.size, slots.buckets)) return;
    const hashes = (): number[] => [...byIdentity.values()].map((other) => this.hashOf(other));
    slots.buckets = bucketsAfterAdding(this.hashOf(slot), byIdentity.size, slots.buckets, hashes);
  }

  retract(key: number, row: Row): void {
    const slot = this.slots.get(key)?.byIdentity.get(this.identityOf(row));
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

  /** The slots that join with a row of the other side, in order of arrival. */
  partnersOf(key: number, row: Row): Slot[] {
    const found: Slot[] = [];
    for (const slot of this.slots.get(key)?.byIdentity.values() ?? []) {
      if (this.joiner.matches(otherSide(this.side), row, slot.copies[0].row)) found.push(slot);
    }
    return found;
  }

  /** Puts slots of one key in the order in which Flink's hash map gives them. */
  inMapOrder(key: number, found: Slot[]): Slot[] {
    const buckets = this.slots.get(key)?.buckets ?? 1;
    return found.sort((a, b) => bucketOf(this.hashOf(a), buckets) - bucketOf(this.hashOf(b), buckets));
  }

  *describe(role: string): Iterable<StateEntry> {
    for (const [key, slots] of this.slots.entries()) {
      for (const slot of slots.byIdentity.values()) {
        if (this.expiry && !this.expiry.isLive(slot)) continue;
        const times = slot.copies.length > 1 ? `, ${slot.copies.length} times,` : '';
        const text = `${this.joiner.describe(this.side, slot.copies[0].row)}${times} ${role}`;
        yield { key: this.joiner.keys.label(key), text };
      }
    }
  }

  private identityOf(row: Row): Key {
    const { uniqueKey } = this.options;
    return keyOf(uniqueKey ? pick(row, uniqueKey) : row);
  }

  private hashOf(slot: Slot): number {
    const { uniqueKey } = this.options;
    const { row } = slot.copies[0];
    return (slot.hash ??= rowHash(uniqueKey ? pick(row, uniqueKey) : row, this.identityTypes));
  }

  private empty(slot: Slot, reason: DiscardReason): void {
    for (const copy of slot.copies) discardHeld(this.context.report, copy, reason);
    const byIdentity = this.slots.get(slot.key)?.byIdentity;
    if (byIdentity?.delete(slot.identity) && byIdentity.size === 0) this.slots.clear(slot.key);
    this.expiry?.forget(slot);
  }
}

export function countRows(slots: Slot[]): number {
  return slots.reduce((count, { copies }) => count + copies.length, 0);
}
