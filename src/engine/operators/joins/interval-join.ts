import type { IntervalJoinNode } from '../../../plan/nodes';
import type { StateEntry } from '../../../trace/run';
import { NONE, type Origin } from '../../../trace/trace';
import { DiscardReason, DropReason } from '../../../trace/vocabulary';
import { parseDuration } from '../../../values/duration';
import { ChangeKind, type Row } from '../../../values/value';
import type { Lateness, Operator, OperatorContext } from '../../operator';
import type { Timer, Timers } from '../../timers';
import { timeReader } from '../support/rowtime';
import { GoneRows } from './gone-rows';
import { IntervalStore, type Stored } from './interval-store';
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
  // These three are by `placeOf`. The times lie apart from the stores, since most looks at them need no store.
  private readonly stores: IntervalStore[] = [];
  /** When the store's clean-up timer is due, or NaN. */
  private readonly cleanUpTimes: number[] = [];
  /** The latest time of any row that the store has let go. */
  private readonly latestGone: number[] = [];
  /** For each side, the expiry last worked out, for whichever key. */
  private readonly expiries = [0, 0];
  private readonly gone: GoneRows[];
  private readonly timers: Timers;
  /** The rows in hand. One array serves every search. */
  private readonly found: Stored[] = [];

  constructor(
    private readonly node: IntervalJoinNode,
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
    this.gone = node.inputs.map(() => new GoneRows(node.condition !== undefined));
    const cleanUp = (timer: Timer): void => this.cleanUp(timer);
    this.timers = this.byClock ? context.processingTimers(cleanUp) : context.eventTimers(cleanUp);
  }

  onRow(row: Row, _change: ChangeKind, origin: Origin, side: number): void {
    const { joiner } = this;
    const { report } = this.context;
    if (this.isEmpty) return joiner.settleAlone(side, { row, origin });
    const key = joiner.keyOf(side, row);
    while (this.stores.length <= placeOf(RIGHT, key)) this.addStore();
    const time = this.timeReaders[side](row);
    const reach = time + this.reaches[side];
    const other = otherSide(side);
    const scans = this.expiries[other] < reach;
    const mayBeLate = !scans || this.latestGone[placeOf(other, key)] >= time - this.reaches[other];
    const lateness = mayBeLate ? this.latenessOf(side, key, row, time, scans) : undefined;
    const entry = { row, origin, time, matched: false, hold: NONE, arrival: 0 };
    if (scans) this.scan(side, key, entry);
    const store = this.storeOf(side, key);
    const keeps = this.progress() < reach;

    if (keeps) {
      entry.hold = report.hold(origin, key, this.byClock ? NaN : reach + 1);
      store.add(entry);
      if (Number.isNaN(this.cleanUpTimes[placeOf(side, key)])) this.setTimer(side, key, time);
    } else this.noteGone(side, key, time, row);
    const leavesAlone = !keeps && !entry.matched;
    if (lateness && leavesAlone && !joiner.isOuter(side)) return report.drop(origin, lateness);
    if (lateness) report.miss(origin, lateness);
    if (leavesAlone) this.joiner.settleAlone(side, entry);
  }

  *describeState(): Iterable<StateEntry> {
    for (const side of [LEFT, RIGHT]) {
      for (let key = 0; placeOf(side, key) < this.stores.length; key++) {
        for (const { time, row, matched } of this.storeOf(side, key).rows) {
          const text = `${this.joiner.describe(side, row)} waits for ${matched ? 'more partners' : 'a partner'}`;
          yield { key: this.joiner.keys.label(key), start: time, text };
        }
      }
    }
  }

  /** Flink counts a watermark before 1970 as 0. */
  private progress(): number {
    return this.byClock ? this.context.surroundings.now() : Math.max(0, this.context.watermark);
  }

  private storeOf(side: number, key: number): IntervalStore {
    return this.stores[placeOf(side, key)];
  }

  private addStore(): void {
    this.stores.push(new IntervalStore());
    this.cleanUpTimes.push(NaN);
    this.latestGone.push(-Infinity);
  }

  private updateExpiry(side: number): number {
    return (this.expiries[side] = this.progress() - this.reaches[side] - 1);
  }

  private setTimer(side: number, key: number, time: number): void {
    this.timers.set(key, (this.cleanUpTimes[placeOf(side, key)] = time + this.reaches[side] + this.slack + 1));
  }

  /** Set only if the row really had a partner that it can no longer meet. */
  private latenessOf(side: number, key: number, row: Row, time: number, scans: boolean): Lateness | undefined {
    const other = otherSide(side);
    const store = this.storeOf(other, key);
    const from = time - this.reaches[other];
    const to = time + this.reaches[side];
    const isPartner = (partner: Row): boolean => this.joiner.matches(side, row, partner);
    const lost =
      this.gone[other].some(key, from, to, isPartner) ||
      (!scans && store.between(from, to, []).some((stored) => isPartner(stored.row)));
    const bound = Math.max(this.latestGone[placeOf(other, key)], this.expiries[other]);
    return lost ? { reason: DropReason.partnersExpired, time, bound } : undefined;
  }

  /** Joins the row with the other side's, whose expired rows get this last chance. */
  private scan(side: number, key: number, entry: Stored): void {
    const { time } = entry;
    const other = otherSide(side);
    const store = this.storeOf(other, key);
    const from = time - this.reaches[other];
    const to = time + this.reaches[side];
    const expiry = this.updateExpiry(other);
    const found = store.inMapOrder(
      store.takeUpTo(expiry, store.between(Math.max(from, expiry + 1), to, this.emptyHanded())),
    );
    let peersFrom = 0;
    for (let index = 0; index < found.length; index++) {
      const stored = found[index];
      if (stored.time >= from && stored.time <= to && this.joiner.matches(side, entry.row, stored.row)) {
        entry.matched = stored.matched = true;
        this.joiner.emitPair(side, entry, stored, ChangeKind.insert);
      }
      // All rows of one time are tried before any of them is padded.
      if (index + 1 < found.length && found[index + 1].time === stored.time) continue;
      for (; peersFrom <= index; peersFrom++) if (stored.time <= expiry) this.expire(other, key, found[peersFrom]);
    }
  }

  private emptyHanded(): Stored[] {
    const { found } = this;
    // Setting the length would give up the array's room.
    while (found.length > 0) found.pop();
    return found;
  }

  private cleanUp({ key, time }: Timer): void {
    for (let side = RIGHT; side >= LEFT; side--) {
      if (this.cleanUpTimes[placeOf(side, key)] !== time) continue;
      const store = this.storeOf(side, key);
      for (const stored of store.inMapOrder(store.takeUpTo(this.updateExpiry(side), this.emptyHanded())))
        this.expire(side, key, stored);
      const earliest = earliestAsFlinkFindsIt(store);
      if (earliest > 0) this.setTimer(side, key, earliest);
      else this.wipe(side, key, store);
    }
  }

  private noteGone(side: number, key: number, time: number, row: Row): void {
    const place = placeOf(side, key);
    if (time > this.latestGone[place]) this.latestGone[place] = time;
    this.gone[side].add(key, time, row);
  }

  private expire(side: number, key: number, stored: Stored): void {
    this.noteGone(side, key, stored.time, stored.row);
    this.context.report.release(stored.hold);
    if (!stored.matched) this.joiner.settleAlone(side, stored);
  }

  /** Any row still there goes too, unpadded. */
  private wipe(side: number, key: number, store: IntervalStore): void {
    for (const { hold, origin, matched, time, row } of store.takeUpTo(Infinity, this.emptyHanded())) {
      this.noteGone(side, key, time, row);
      this.context.report.release(hold);
      if (!matched) this.context.report.discard(origin, DiscardReason.expired);
    }
    store.reset();
    this.cleanUpTimes[placeOf(side, key)] = NaN;
  }
}

function placeOf(side: number, key: number): number {
  return 2 * key + side;
}

/** Flink takes a negative time to mean that it has found none yet, which goes wrong before 1970. */
function earliestAsFlinkFindsIt(store: IntervalStore): number {
  const earliest = store.rows.first?.time ?? 0;
  if (earliest >= 0) return earliest;
  return store.inMapOrder([...store.rows]).reduce((found, { time }) => (found < 0 ? time : Math.min(found, time)), -1);
}
