import type { Selection } from '../../trace/selection';
import { NONE } from '../../trace/trace';
import type { Model } from '../model/model';
import { leaderOf } from '../model/pane-groups';
import { around, type Box } from '../paint/painter';
import { seriesColour } from '../palette';
import { progressOf, type Frame } from './frame';

const MOST_SHAPES = 120;

/** A group of panes where it is drawn. */
export interface PaneShape {
  group: number;
  pane: number;
  /** From its first record to its firing, or to now. */
  box: Box;
  /** 0 while open and 1 once fired. An earlier extent of a session has the value of the session that it became. */
  fired: number;
  /** It has become part of a larger session, which carries on below it. */
  merged: boolean;
  /** It gathers the results of smaller windows, and is drawn round them. */
  outer: boolean;
  /** How far down it is still kept for late records after firing. */
  keptTo: number;
  /** It is one of several keys' sessions, and its box is only a bar in the row where it last grew. */
  bar: boolean;
  colour: string;
  lit: boolean;
}

export function paneShapesIn(frame: Frame): PaneShape[] {
  const { model, step, plot, palette } = frame;
  const { panes } = model.trace;
  const { groups } = model.kept;
  const shapes: PaneShape[] = [];
  const endOf = (at: number): number => (at > step ? frame.nowY : Math.min(frame.edgeOf(at), frame.nowY));
  for (const group of groups.index.within(frame.first, Math.min(frame.last, step), MOST_SHAPES)) {
    const pane = leaderOf(groups, group);
    const [left, right] = model.byClock[panes.operator[pane]]
      ? [plot.left, plot.right]
      : [frame.x(panes.start[pane]), frame.x(panes.end[pane])];
    if (right < plot.left || left > plot.right) continue;
    const session = groups.merging[panes.operator[pane]] === 1;
    let heir = pane;
    while (panes.mergedInto[heir] !== NONE && panes.closedStep[heir] <= step) heir = panes.mergedInto[heir];
    const merged = heir !== pane;
    const closed = groups.closed[group];
    const outer = groups.outer[panes.operator[pane]] === 1;
    const inset = session || right - left < 12 ? 0 : groups.cascaded && !outer ? 3.5 : outer ? 1 : 1.5;
    const top = frame.topOf(groups.opened[group]) + (session ? 0 : Math.min(2, frame.rowHeight / 10));
    const bottom = merged ? frame.topOf(closed) : endOf(Math.min(groups.fired[group], closed));
    const firedStep = merged ? panes.firedStep[heir] : Math.min(groups.fired[group], closed);
    const keyed = session && model.keys?.operator === panes.operator[pane];
    const bar = keyed && hasRoomForBars(frame);
    if (bar && merged) continue;
    const row = around(0, frame.middleOf(groups.opened[group]), Math.min(frame.rowHeight / 2 - 1, frame.radius + 2));
    shapes.push({
      group,
      pane,
      box: bar
        ? { ...row, left, right: Math.max(right, left + 1.5) }
        : { left: left + inset, top, right: Math.max(right - inset, left + 1.5), bottom: Math.max(bottom, top + 1.5) },
      fired: progressOf(frame, firedStep, 'fire'),
      merged,
      outer,
      keptTo: bar ? row.bottom : merged ? bottom : endOf(closed),
      bar,
      colour: keyed && model.colourBy === 'key' ? seriesColour(palette, panes.key[pane]) : palette.pane,
      lit: isLit(frame, group, heir),
    });
  }
  if (groups.cascaded) for (const shape of shapes) if (shape.outer) enclose(shape, shapes);
  return shapes;
}

/** The whole shapes of several keys' sessions would lie over each other. Early and late firings need theirs. */
function hasRoomForBars({ model, rowHeight, rows }: Frame): boolean {
  return (
    model.kept.key === NONE && model.recordKeys !== undefined && !model.firesOffTime && !rows.clock && rowHeight >= 6
  );
}

function enclose({ box }: PaneShape, shapes: PaneShape[]): void {
  for (const { outer, box: inner } of shapes) {
    if (!outer && inner.left >= box.left && inner.right <= box.right) box.top = Math.min(box.top, inner.top - 2.5);
  }
}

/** What a click on the group selects. */
export function selectionOf({ trace, kept }: Model, group: number, step: number): Selection {
  const { panes } = trace;
  const { groups } = kept;
  let pane = leaderOf(groups, group);
  while (panes.mergedInto[pane] !== NONE && panes.closedStep[pane] <= step) pane = panes.mergedInto[pane];
  if (groups.starts[group + 1] - groups.starts[group] === 1 || kept.key !== NONE) return { kind: 'pane', pane };
  return { kind: 'window', operator: panes.operator[pane], start: panes.start[pane], end: panes.end[pane] };
}

const litGroups = new WeakMap<object, WeakMap<object, Set<number>>>();

function isLit({ model, lit, highlights, hovered }: Frame, group: number, heir: number): boolean {
  const { groups } = model.kept;
  const { panes } = model.trace;
  const has = (picked: Iterable<number> | undefined): boolean => {
    if (!picked) return false;
    // A window can have a million panes, so their groups are looked up once.
    const known = litGroups.get(picked) ?? new WeakMap<object, Set<number>>();
    const found = known.get(groups) ?? new Set(Array.from(picked, (pane) => groups.groupOf[pane]));
    litGroups.set(picked, known.set(groups, found));
    return found.has(group) || found.has(groups.groupOf[heir]);
  };
  if (hovered?.kind === 'pane' && hovered.pane === heir) return true;
  if (hovered?.kind === 'window' && hovered.start === panes.start[heir] && hovered.end === panes.end[heir]) return true;
  return has(lit?.panes) || has(highlights?.panes);
}
