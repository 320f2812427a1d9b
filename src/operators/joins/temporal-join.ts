import type { TemporalJoinNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import type { Timers } from '../../runtime/timers';
import type { StateEntry } from '../../trace/run';
import type { Origin } from '../../trace/trace';
import { DiscardReason, DropReason } from '../../trace/vocabulary';
import { type ChangeKind, isRetraction, type Row } from '../../values/value';
import { byTime, discardHeld, type Held } from '../support/rows';
import { IdleCleanup } from '../support/cleanup-timers';
import { KeyedState } from '../support/keys';
import { rowtimeOf } from '../support/rowtime';
import { SortedList } from '../support/sorted-list';
import { Joiner, LEFT, RIGHT } from './joiner';

interface Entry extends Held {
  time: number;
  change: ChangeKind;
  arrival: number;
}

interface History {
  probes: SortedList<Entry>;
  versions: SortedList<Entry>;
  timer: number | undefined;
  /** Only to report lateness: the times of the removed versions, of the newest left row joined, and of its version. */
  firstForgotten: number;
  lastForgotten: number;
  lastProbe: number;
  lastProbeVersion: number;
}

export function createTemporalJoin(node: TemporalJoinNode, context: OperatorContext): Operator {
  return new TemporalJoin(node, context);
}

/** A left row waits for the watermark, then joins the right row that was in force at its time. */
class TemporalJoin implements Operator {
  readonly label: string;
  private readonly joiner: Joiner;
  private readonly histories = new KeyedState<History>();
  private readonly timers: Timers;
  private readonly cleanup: IdleCleanup;
  private arrivals = 0;

  constructor(
    private readonly node: TemporalJoinNode,
    private readonly context: OperatorContext,
  ) {
    this.joiner = new Joiner(node, context);
    this.label = this.joiner.label('temporal join');
    this.timers = context.eventTimers(({ key }) => this.catchUp(key));
    this.cleanup = new IdleCleanup(context, (key) => this.wipe(key));
  }

  onRow(row: Row, change: ChangeKind, origin: Origin, side: number): void {
    const key = this.joiner.keyOf(side, row);
    const time = rowtimeOf(row, (side === LEFT ? this.node.leftTime : this.node.rightTime).index);
    const history = this.historyOf(key);
    const hold = this.context.report.hold(row, origin, key, side === LEFT ? time : NaN);
    const entry = { row, origin, hold, time, change, arrival: this.arrivals++ };
    if (side === LEFT) history.probes.add(entry);
    else this.addVersion(history, entry);
    if (history.timer === undefined || time < history.timer) {
      if (history.timer !== undefined) this.timers.cancel(key, history.timer);
      this.timers.set(key, (history.timer = time));
    }
    this.cleanup.touch(key);
  }

  *describeState(): Iterable<StateEntry> {
    const { joiner } = this;
    for (const [id, { probes, versions }] of this.histories.entries()) {
      const key = joiner.keys.label(id);
      for (const { row, time: start, change } of versions) {
        const text = isRetraction(change) ? 'deleted' : `${joiner.describe(RIGHT, row)} is in force`;
        yield { key, start, text: `${text} from this time on` };
      }
      for (const { row, time: start } of probes) {
        yield { key, start, text: `${joiner.describe(LEFT, row)} waits for the watermark` };
      }
    }
  }

  private historyOf(key: number): History {
    return (
      this.histories.get(key) ??
      this.histories.set(key, {
        probes: new SortedList<Entry>(byTime),
        versions: new SortedList<Entry>(byTime),
        timer: undefined,
        firstForgotten: Infinity,
        lastForgotten: -Infinity,
        lastProbe: -Infinity,
        lastProbeVersion: -Infinity,
      })
    );
  }

  private addVersion(history: History, version: Entry): void {
    const { time } = version;
    const old = history.versions.find((other) => other.time >= time);
    if (old?.time === time) {
      history.versions.remove(old);
      discardHeld(this.context.report, old, DiscardReason.superseded);
    }
    history.versions.add(version);
    if (time <= history.lastProbe && time > history.lastProbeVersion) {
      this.context.report.miss(version.origin, { reason: DropReason.partnersExpired, time, bound: history.lastProbe });
    }
  }

  private catchUp(key: number): void {
    const { watermark, report } = this.context;
    const history = this.historyOf(key);
    const { probes, versions } = history;
    const due: Entry[] = [];
    for (let probe = probes.first; probe && probe.time <= watermark; probe = probes.first) {
      probes.removeFirst();
      due.push(probe);
    }
    for (const probe of due.sort((a, b) => a.arrival - b.arrival)) this.answer(history, probe);

    const current = versions.findBefore(({ time }) => time > watermark);
    for (let old = versions.first; current && old && old !== current; old = versions.first) {
      versions.removeFirst();
      history.firstForgotten = Math.min(history.firstForgotten, old.time);
      history.lastForgotten = Math.max(history.lastForgotten, old.time);
      discardHeld(report, old, DiscardReason.superseded);
    }
    history.timer = probes.first?.time;
    if (history.timer !== undefined) this.timers.set(key, history.timer);
    if (probes.size + versions.size > 0) this.cleanup.touch(key);
  }

  private answer(history: History, probe: Entry): void {
    const { joiner } = this;
    const { report } = this.context;
    const { time, origin, change } = probe;
    const version = history.versions.findBefore((other) => other.time > time);
    report.release(probe.hold);
    if (time >= history.lastProbe) {
      history.lastProbe = time;
      history.lastProbeVersion = version?.time ?? -Infinity;
    }
    // Flink goes by the key alone here, so a NULL key finds a version with a NULL key.
    if (version && !isRetraction(version.change) && joiner.meetsCondition(LEFT, probe.row, version.row)) {
      return joiner.emitPair(LEFT, probe, version, change);
    }
    const lost = !version && history.firstForgotten <= time;
    const lateness = lost ? { reason: DropReason.partnersExpired, time, bound: history.lastForgotten } : undefined;
    if (lateness && !joiner.isOuter(LEFT)) return report.drop(origin, lateness);
    if (lateness) report.miss(origin, lateness);
    joiner.settleAlone(LEFT, probe, change);
  }

  private wipe(key: number): boolean {
    const { probes, versions } = this.historyOf(key);
    for (const entry of [...probes, ...versions]) discardHeld(this.context.report, entry, DiscardReason.expired);
    this.histories.clear(key);
    return true;
  }
}
