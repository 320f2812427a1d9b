import type { TimeColumn } from '../../plan/nodes';
import type { OperatorContext, PaneId } from '../../runtime/operator';
import type { Timer, Timers } from '../../runtime/timers';
import { NONE, type Origin } from '../../trace/trace';
import { HOUR } from '../../values/calendar';
import { bucketOf, FIRST_SIZE, windowHash } from '../support/java-hash';
import { KeyedState } from '../support/keys';
import { SortedList } from '../support/sorted-list';
import { closedWindow, type WindowTime } from './window-time';

export interface Session<Content> {
  key: number;
  start: number;
  end: number;
  pane: PaneId;
  /** Its timer's slot. */
  timer: number;
  content: Content;
}

export interface SessionRules<Content> {
  gap: number;
  domain: TimeColumn['time'];
  time: WindowTime;
  /** Some of Flink's operators set a second timer, never before 1970. It does nothing, but moves others in the heap. */
  hasCleanupTimer: boolean;
  create(): Content;
  merge(into: Content, other: Content): Content;
  /** Fires the pane, and emits. */
  fire(session: Session<Content>): void;
}

const byStart = (a: Session<unknown>, b: Session<unknown>): number => a.start - b.start;
const FURTHEST_FROM_UTC = 19 * HOUR;

/** Each key's open sessions. A row opens `[time, time + gap)`, which merges with any session that it touches. */
export class Sessions<Content> {
  private readonly open = new KeyedState<SortedList<Session<Content>>>();
  private readonly timers: Timers;

  constructor(
    private readonly context: OperatorContext,
    private readonly rules: SessionRules<Content>,
  ) {
    const fire = (timer: Timer): void => this.fire(timer);
    this.timers = rules.domain === 'rowtime' ? context.eventTimers(fire) : context.processingTimers(fire);
  }

  /** The session that a row belongs to, or undefined if it was late and has been reported. */
  place(key: number, instant: number, origin: Origin): Session<Content> | undefined {
    const { gap, time, domain } = this.rules;
    const start = time.local(instant);
    const end = start + gap;
    const sessions = this.open.get(key) ?? this.open.set(key, new SortedList<Session<Content>>(byStart));
    const { last } = sessions;
    if (last !== undefined && last.end >= start) {
      if (last.start <= start) return this.extend(last, start, end);
      const touched = touchedBy(sessions, start, end);
      if (touched.length === 1) return this.extend(touched[0], start, end);
      if (touched.length > 1) return this.merge(sessions, touched, start, end);
    }
    if (domain === 'rowtime' && time.closesAt(end) <= this.context.watermark) {
      this.context.report.drop(origin, closedWindow(time, instant, start, end));
      return undefined;
    }
    const session = { key, start, end, pane: NONE, timer: NONE, content: this.rules.create() };
    this.openPane(session, start, end);
    sessions.add(session);
    this.setCleanupTimer(session);
    return session;
  }

  *values(): Iterable<Session<Content>> {
    for (const [, sessions] of this.open.entries()) yield* sessions;
  }

  /** Gives the session these bounds, with a new pane and timer. A pane's id serves as the timer's namespace. */
  private openPane(session: Session<Content>, start: number, end: number): void {
    const { time } = this.rules;
    const closesAt = time.closesAt(end);
    session.start = start;
    session.end = end;
    session.pane = this.context.report.openPane(session.key, time.edge(start), closesAt + 1);
    session.timer = this.timers.set(session.key, closesAt, session.pane);
  }

  private extend(session: Session<Content>, rowStart: number, rowEnd: number): Session<Content> {
    const { start, end } = session;
    if (start <= rowStart && end >= rowEnd) return session;
    this.reopen(session, Math.min(start, rowStart), Math.max(end, rowEnd));
    this.setCleanupTimer(session);
    return session;
  }

  private reopen(session: Session<Content>, start: number, end: number): void {
    const { pane, timer, end: oldEnd } = session;
    this.openPane(session, start, end);
    this.mergeAway(pane, timer, oldEnd, session);
  }

  private merge(
    sessions: SortedList<Session<Content>>,
    touched: Session<Content>[],
    rowStart: number,
    rowEnd: number,
  ): Session<Content> {
    const start = Math.min(rowStart, touched[0].start);
    const end = Math.max(rowEnd, touched[touched.length - 1].end);
    // Flink walks a hash set of the two, and the first one takes in the other.
    if (touched.length === 2 && hashBucket(touched[1]) <= hashBucket(touched[0])) touched.reverse();
    const [kept, ...others] = touched;
    for (const other of others) sessions.remove(other);
    this.reopen(kept, start, end);
    for (const other of others) {
      this.mergeAway(other.pane, other.timer, other.end, kept);
      kept.content = this.rules.merge(kept.content, other.content);
    }
    this.setCleanupTimer(kept);
    return kept;
  }

  /** Merges an earlier pane into the session's current one, and cancels its timers. */
  private mergeAway(pane: PaneId, timer: number, end: number, session: Session<Content>): void {
    this.timers.remove(timer);
    if (this.needsCleanupTimer(end)) this.timers.cancel(session.key, this.rules.time.closesAt(1), pane);
    this.context.report.mergePane(pane, session.pane);
  }

  private needsCleanupTimer(end: number): boolean {
    return this.rules.hasCleanupTimer && end < 1;
  }

  private setCleanupTimer(session: Session<Content>): void {
    if (this.needsCleanupTimer(session.end)) this.timers.set(session.key, this.rules.time.closesAt(1), session.pane);
  }

  private fire({ key, namespace: pane, time }: Timer): void {
    const sessions = this.open.get(key);
    if (!sessions) return;
    // It is the key's first session, unless a change of the clocks has upset the order.
    const session = sessions.first?.pane === pane ? sessions.first : this.search(sessions, pane, time);
    if (!session) return;
    sessions.remove(session);
    this.rules.fire(session);
    this.context.report.purgePane(pane);
  }

  private search(sessions: SortedList<Session<Content>>, pane: PaneId, time: number): Session<Content> | undefined {
    for (const session of sessions) {
      if (session.pane === pane) return session;
      if (session.end > time + FURTHEST_FROM_UTC) break;
    }
    return undefined;
  }
}

function touchedBy<Content>(sessions: SortedList<Session<Content>>, start: number, end: number): Session<Content>[] {
  return sessions.between(
    (session) => session.end >= start,
    (session) => session.start > end,
  );
}

function hashBucket({ start, end }: Session<unknown>): number {
  return bucketOf(windowHash(start, end), FIRST_SIZE);
}
