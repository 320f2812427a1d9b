import type { TimeColumn } from '../../../plan/nodes';
import type { Origin } from '../../../trace/trace';
import { HOUR } from '../../../values/calendar';
import type { OperatorContext, PaneId } from '../../operator';
import type { Timer, Timers } from '../../timers';
import { bucketOf, FIRST_SIZE, windowHash } from '../support/java-hash';
import { KeyedState } from '../support/keys';
import { SortedList } from '../support/sorted-list';
import { closedWindow } from './lateness';
import type { WindowTime } from './window-time';

export interface Session<Content> {
  key: number;
  start: number;
  end: number;
  pane: PaneId;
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
    const touched = touchedBy(sessions, start, end);
    if (touched.length === 1 && touched[0].start <= start && touched[0].end >= end) return touched[0];
    if (touched.length > 0) return this.merge(sessions, touched, start, end);
    if (domain === 'rowtime' && time.closesAt(end) <= this.context.watermark) {
      this.context.report.drop(origin, closedWindow(time, instant, start, end));
      return undefined;
    }
    const session = { key, start, end, pane: this.openPane(key, start, end), content: this.rules.create() };
    sessions.add(session);
    this.setCleanupTimer(session);
    return session;
  }

  *values(): Iterable<Session<Content>> {
    for (const [, sessions] of this.open.entries()) yield* sessions;
  }

  /** Opens the pane and sets its timer. A pane's id serves as the timer's namespace. */
  private openPane(key: number, start: number, end: number): PaneId {
    const { time } = this.rules;
    const pane = this.context.report.openPane(key, time.edge(start), time.edge(end));
    this.timers.set(key, time.closesAt(end), pane);
    return pane;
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
    const [kept] = touched;
    const pane = this.openPane(kept.key, start, end);
    for (const old of touched) {
      this.timers.cancel(old.key, this.rules.time.closesAt(old.end), old.pane);
      if (this.needsCleanupTimer(old)) this.timers.cancel(old.key, this.rules.time.closesAt(1), old.pane);
      this.context.report.mergePane(old.pane, pane);
      if (old === kept) continue;
      sessions.remove(old);
      kept.content = this.rules.merge(kept.content, old.content);
    }
    kept.start = start;
    kept.end = end;
    kept.pane = pane;
    this.setCleanupTimer(kept);
    return kept;
  }

  private needsCleanupTimer(session: Session<Content>): boolean {
    return this.rules.hasCleanupTimer && session.end < 1;
  }

  private setCleanupTimer(session: Session<Content>): void {
    if (this.needsCleanupTimer(session)) this.timers.set(session.key, this.rules.time.closesAt(1), session.pane);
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
  const { last } = sessions;
  if (last === undefined || last.end < start) return [];
  if (last.start <= start) return [last];
  return sessions.between(
    (session) => session.end >= start,
    (session) => session.start > end,
  );
}

function hashBucket({ start, end }: Session<unknown>): number {
  return bucketOf(windowHash(start, end), FIRST_SIZE);
}
