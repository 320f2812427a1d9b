import type { AttachedWindow, PlanNode } from '../../plan/nodes';
import type { KeyTable } from '../../runtime/key-table';
import type { OperatorContext, PaneId } from '../../runtime/operator';
import type { Timer, Timers } from '../../runtime/timers';
import type { StateEntry } from '../../trace/run';
import type { Origin } from '../../trace/trace';
import { PaneEvent } from '../../trace/vocabulary';
import type { Row } from '../../values/value';
import { WindowMap } from './window-map';
import { closedWindow, type WindowTime, windowTimeFor } from './window-time';

export interface AttachedPane<Content> {
  id: PaneId;
  key: number;
  start: number;
  end: number;
  namespace: number;
  content: Content;
}

export interface PaneRules<Content> {
  /** Flink's rank and deduplication buffer rows, and set timers only when a watermark closes a buffered window. */
  defersTimers: boolean;
  /** Most operators know a window by its end alone, even a session. */
  tellsStartsApart?: boolean;
  create(): Content;
  /** In a word or two. */
  note(content: Content): string;
  fire(pane: AttachedPane<Content>, origin: Origin): void;
}

/** Panes for rows that already carry `window_start` and `window_end`. A row is late once its window has closed. */
export class AttachedPanes<Content> {
  readonly time: WindowTime;
  private readonly panes = new WindowMap<AttachedPane<Content>>();
  private readonly timers: Timers;
  private readonly namespaces = new Map<string, number>();
  private withoutTimer: AttachedPane<Content>[] = [];
  private flushAt = Infinity;

  constructor(
    private readonly node: PlanNode,
    window: AttachedWindow,
    private readonly context: OperatorContext,
    private readonly rules: PaneRules<Content>,
  ) {
    this.time = windowTimeFor(window.zoned, context);
    this.timers = context.eventTimers((timer) => this.fire(timer));
  }

  /** The row's pane, or undefined if it was late and has been reported. Call `added` once it has taken the row. */
  paneFor(key: number, row: Row, origin: Origin, window: AttachedWindow, input = 0): AttachedPane<Content> | undefined {
    const start = row[window.start] as number;
    const end = row[window.end] as number;
    const closesAt = this.time.closesAt(end);
    if (closesAt <= this.context.watermark) {
      this.context.report.drop(origin, closedWindow(this.time, this.timeOf(row, input) ?? closesAt, start, end));
      return undefined;
    }
    const namespace = this.rules.tellsStartsApart ? this.namespaceOf(start, end) : end;
    const known = this.panes.get(key, namespace);
    if (this.rules.defersTimers && closesAt < this.flushAt) this.flushAt = closesAt;
    if (known) return known;
    const id = this.context.report.openPane(key, this.time.edge(start), closesAt + 1);
    const pane = this.panes.set(key, namespace, { id, key, start, end, namespace, content: this.rules.create() });
    if (this.rules.defersTimers) this.withoutTimer.push(pane);
    else this.timers.set(key, closesAt, namespace);
    return pane;
  }

  added(pane: AttachedPane<Content>, origin: Origin): void {
    this.context.report.addToPane(pane.id, origin, this.noteOf(pane));
  }

  onWatermark(watermark: number): void {
    if (watermark < this.flushAt) return;
    for (const { key, end, namespace } of this.withoutTimer) this.timers.set(key, this.time.closesAt(end), namespace);
    this.withoutTimer = [];
    this.flushAt = Infinity;
  }

  *describe(keys: KeyTable, textOf: (content: Content) => string): Iterable<StateEntry> {
    for (const { key, start, end, content } of this.panes.values()) {
      yield { key: keys.label(key), start: this.time.edge(start), end: this.time.edge(end), text: textOf(content) };
    }
  }

  /** For the report alone: the first time in the row, which need not have one. */
  private timeOf(row: Row, input: number): number | undefined {
    const column = this.node.inputs[input].columns.findIndex(({ time }) => time === 'rowtime');
    const time = column < 0 ? null : row[column];
    return typeof time === 'number' ? time : undefined;
  }

  private namespaceOf(start: number, end: number): number {
    const bounds = `${start} ${end}`;
    const namespace = this.namespaces.get(bounds) ?? this.namespaces.size;
    this.namespaces.set(bounds, namespace);
    return namespace;
  }

  private noteOf(pane: AttachedPane<Content>): string | undefined {
    return this.context.report.wantsNotes ? this.rules.note(pane.content) : undefined;
  }

  private fire({ key, namespace }: Timer): void {
    const pane = this.panes.take(key, namespace);
    if (!pane) return;
    this.rules.fire(pane, this.context.report.firePane(pane.id, PaneEvent.firedOnTime, this.noteOf(pane)));
    this.context.report.purgePane(pane.id);
  }
}
