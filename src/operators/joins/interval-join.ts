import type { IntervalJoinNode } from '../../plan/nodes';
import type { Lateness, Operator, OperatorContext } from '../../runtime/operator';
import type { Timer, Timers } from '../../runtime/timers';
import type { StateEntry } from '../../trace/run';
import type { Origin } from '../../trace/trace';
import { DiscardReason, DropReason } from '../../trace/vocabulary';
import { parseDuration } from '../../values/duration';
import { ChangeKind, type Row } from '../../values/value';
import type { Traced } from '../support/rows';
import { timeReader } from '../support/rowtime';
import type { Entry } from '../support/time-lists';
import { ExpiredRows } from './expired-rows';
import { IntervalStores } from './interval-stores';
import { Joiner, LEFT, otherSide, RIGHT } from './joiner';

const CLEANUP_SLACK = 'table.exec.interval-join.min-cleanup-interval';

export function createIntervalJoin(node: IntervalJoinNode, context: OperatorContext): Operator {
  return new IntervalJoin(node, context);
}

/**
 * A row is matched at once against the other side's stored rows, and is stored until the watermark passes its reach:
 * the latest time that a partner could have. No row is refused, but a late one may find its partners gone.
 */
class IntervalJoin implements Operator {
  readonly label: string;
  readonly watermarkDelay: number;
  private readonly joiner: Joiner;
  private readonly byClock: boolean;
  /** No two times are within its bounds. */
  private readonly isEmpty: boolean;
  private readonly timeReaders: ((row: Row) => number)[];
  /** For each side, how far a row's reach is past its time. */
  private readonly reaches: number[];
  private readonly slack: number;
  private readonly stores = new IntervalStores();
  /** By store, when its clean-up timer is due, or NaN. */
  private readonly cleanUpTimes: number[] = [];
  /** By store, the latest time of any row that it has let go. */
  private readonly latestExpired: number[] = [];
  /** For each side, the expiry last worked out, for whichever key. */
  private readonly expiries = [0, 0];
  private readonly expired: ExpiredRows[];
  private readonly timers: Timers;
  /** The result of the latest search. One array is used again for all. */
  private readonly found: Entry[] = [];

  constructor(
    node: IntervalJoinNode,
    private readonly context: OperatorContext,
  ) {
    this.joiner = new Joiner(node, context);
    this.label = this.joiner.label('interval join');
    this.byClock = node.leftTime.time === 'proctime';
    this.timeReaders = [timeReader(node.leftTime, context), timeReader(node.rightTime, context)];
    this.reaches = [-node.lower, node.upper];
    this.isEmpty = node.upper < node.lower;
    this.watermarkDelay = this.byClock || this.isEmpty ? 0 : Math.max(0, ...this.reaches);
    this.slack = parseDuration(context.settings.all.get(CLEANUP_SLACK) ?? '0') ?? 0;
    this.expired = node.inputs.map(() => new ExpiredRows(node.condition !== undefined));
    const cleanUp = (timer: Timer): void => this.cleanUp(timer);
    this.timers = this.byClock ? context.processingTimers(cleanUp) : context.eventTimers(cleanUp);
  }

  onRow(row: Row, _change: ChangeKind, origin: Origin, side: number): void {
    const { joiner, stores } = this;
    const { report } = this.context;
    const own = { row, origin };
    if (this.isEmpty) return joiner.settleAlone(side, own);
    const key = joiner.keyOf(side, row);
    while (stores.count <= storeOf(RIGHT, key)) this.openStore();
    const time = this.timeReaders[side](row);
    const reach = time + this.reaches[side];
    const other = otherSide(side);
    const scans = this.expiries[other] < reach;
    const mayBeLate = !scans || this.latestExpired[storeOf(other, key)] >= time - this.reaches[other];
    const lateness = mayBeLate ? this.latenessOf(side, key, row, time, scans) : undefined;
    const matched = scans && this.scan(side, key, own, time);
    const keeps = this.progress() < reach;

    if (keeps) {
      const hold = report.hold(row, origin, key, this.byClock ? NaN : reach + 1);
      stores.add(storeOf(side, key), time, row, origin, hold, matched);
      if (Number.isNaN(this.cleanUpTimes[storeOf(side, key)])) this.setTimer(side, key, time);
    } else this.noteExpired(side, key, time, row);
    const leavesAlone = !keeps && !matched;
    if (lateness && leavesAlone && !joiner.isOuter(side)) return report.drop(origin, lateness);
    if (lateness) report.miss(origin, lateness);
    if (leavesAlone) joiner.settleAlone(side, own);
  }

  *describeState(): Iterable<StateEntry> {
    const { joiner, stores } = this;
    for (const side of [LEFT, RIGHT]) {
      for (let key = 0; storeOf(side, key) < stores.count; key++) {
        for (const entry of stores.between(storeOf(side, key), -Infinity, Infinity)) {
          const awaited = stores.matched[entry] ? 'more partners' : 'a partner';
          const text = `${joiner.describe(side, stores.rows[entry])} waits for ${awaited}`;
          yield { key: joiner.keys.label(key), start: stores.timeOf(entry), text };
        }
      }
    }
  }

  /** Flink counts a watermark before 1970 as 0. */
  private progress(): number {
    return this.byClock ? this.context.surroundings.now() : Math.max(0, this.context.watermark);
  }

  private openStore(): void {
    this.stores.open();
    this.cleanUpTimes.push(NaN);
    this.latestExpired.push(-Infinity);
  }

  private updateExpiry(side: number): number {
    return (this.expiries[side] = this.progress() - this.reaches[side] - 1);
  }

  private setTimer(side: number, key: number, time: number): void {
    this.timers.set(key, (this.cleanUpTimes[storeOf(side, key)] = time + this.reaches[side] + this.slack + 1));
  }

  /** Set only if the row really had a partner that it can no longer meet. */
  private latenessOf(side: number, key: number, row: Row, time: number, scans: boolean): Lateness | undefined {
    const other = otherSide(side);
    const { stores } = this;
    const from = time - this.reaches[other];
    const to = time + this.reaches[side];
    const isPartner = (partner: Row): boolean => this.joiner.matches(side, row, partner);
    const lost =
      this.expired[other].some(key, from, to, isPartner) ||
      (!scans && stores.between(storeOf(other, key), from, to).some((entry) => isPartner(stores.rows[entry])));
    const bound = Math.max(this.latestExpired[storeOf(other, key)], this.expiries[other]);
    return lost ? { reason: DropReason.partnersExpired, time, bound } : undefined;
  }

  /** Joins the row with the other side's, whose expired rows get this last chance. Says whether it found a partner. */
  private scan(side: number, key: number, own: Traced, time: number): boolean {
    const { joiner, stores } = this;
    const other = otherSide(side);
    const store = storeOf(other, key);
    const from = time - this.reaches[other];
    const to = time + this.reaches[side];
    const expiry = this.updateExpiry(other);
    const found = stores.between(store, Math.max(from, expiry + 1), to, this.clearFound());
    if (stores.earliest(store) <= expiry) stores.takeUpTo(store, expiry, found);
    if (found.length > 1) stores.inMapOrder(store, found);
    let matched = false;
    let peersFrom = 0;
    for (let index = 0; index < found.length; index++) {
      const entry = found[index];
      const storedTime = stores.timeOf(entry);
      if (storedTime >= from && storedTime <= to && joiner.matches(side, own.row, stores.rows[entry])) {
        matched = stores.matched[entry] = true;
        joiner.emitPair(side, own, { row: stores.rows[entry], origin: stores.origins[entry] }, ChangeKind.insert);
      }
      // All rows of one time are tried before any of them is padded.
      if (index + 1 < found.length && stores.timeOf(found[index + 1]) === storedTime) continue;
      for (; peersFrom <= index; peersFrom++) if (storedTime <= expiry) this.expire(other, key, found[peersFrom]);
    }
    return matched;
  }

  private clearFound(): Entry[] {
    const { found } = this;
    // Setting the length would give up the array's room.
    while (found.length > 0) found.pop();
    return found;
  }

  private cleanUp({ key, time }: Timer): void {
    const { stores } = this;
    for (let side = RIGHT; side >= LEFT; side--) {
      const store = storeOf(side, key);
      if (this.cleanUpTimes[store] !== time) continue;
      const expired = stores.takeUpTo(store, this.updateExpiry(side), this.clearFound());
      if (expired.length > 1) stores.inMapOrder(store, expired);
      for (const entry of expired) this.expire(side, key, entry);
      const earliest = earliestAsFlinkFindsIt(stores, store);
      if (earliest > 0) this.setTimer(side, key, earliest);
      else this.clear(side, key);
    }
  }

  private noteExpired(side: number, key: number, time: number, row: Row): void {
    const store = storeOf(side, key);
    if (time > this.latestExpired[store]) this.latestExpired[store] = time;
    this.expired[side].add(key, time, row);
  }

  private release(side: number, key: number, entry: Entry): void {
    const { stores } = this;
    this.noteExpired(side, key, stores.timeOf(entry), stores.rows[entry]);
    this.context.report.release(stores.holds[entry]);
    stores.free(entry);
  }

  private expire(side: number, key: number, entry: Entry): void {
    const { rows, origins, matched } = this.stores;
    const row = rows[entry];
    this.release(side, key, entry);
    if (!matched[entry]) this.joiner.settleAlone(side, { row, origin: origins[entry] });
  }

  /** Clears the store. As in Flink, any row still in it is lost without being padded. */
  private clear(side: number, key: number): void {
    const { stores } = this;
    const store = storeOf(side, key);
    for (const entry of stores.takeUpTo(store, Infinity, this.clearFound())) {
      if (!stores.matched[entry]) this.context.report.discard(stores.origins[entry], DiscardReason.expired);
      this.release(side, key, entry);
    }
    stores.reset(store);
    this.cleanUpTimes[store] = NaN;
  }
}

function storeOf(side: number, key: number): number {
  return 2 * key + side;
}

/** Flink takes a negative time to mean that it has found none yet, which goes wrong before 1970. */
function earliestAsFlinkFindsIt(stores: IntervalStores, store: number): number {
  const earliest = stores.earliest(store);
  if (earliest >= 0) return earliest === Infinity ? 0 : earliest;
  return stores
    .inMapOrder(store, stores.between(store, -Infinity, Infinity))
    .reduce((found, entry) => (found < 0 ? stores.timeOf(entry) : Math.min(found, stores.timeOf(entry))), -1);
}
