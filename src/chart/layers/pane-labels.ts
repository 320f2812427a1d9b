import { NEVER, NONE } from '../../trace/trace';
import { PaneEvent } from '../../trace/vocabulary';
import { counted } from '../../values/counts';
import { paneStateAt } from '../model/pane-state';
import { glyphOf } from '../paint/glyphs';
import { placeLabel, type LabelSpace, type SpotsFor } from '../paint/labels';
import type { Box, Painter } from '../paint/painter';
import { progressOf } from '../scene/frame';
import type { PaneShape } from '../scene/pane-shapes';
import type { Layer, Scene } from '../scene/scene';
import { noteText } from '../wording';
import { spotsAstride, spotsInside, spotsOutside, visiblePart } from './pane-spots';
import { earlierExtents } from './panes';

const MOST_LABELLED = 40;
const NEAR_EDGE = 24;
const FAR_FROM_EDGE = 110;
const MOST_KEYS_SEARCHED = 50;

export const firedLabelsLayer: Layer = (painter, scene, labels) => labelPanes(painter, scene, labels, true);

export const openLabelsLayer: Layer = (painter, scene, labels) => labelPanes(painter, scene, labels, false);

/** Each pane's state and result, its early and late firings, and where sessions merged. */
function labelPanes(painter: Painter, scene: Scene, labels: LabelSpace, fired: boolean): void {
  if (scene.bare) return;
  const { groups } = scene.model.kept;
  const few = scene.shapes.filter((shape) => !shape.merged).length <= MOST_LABELLED;
  // The ruler gives the results of a cascade's small windows.
  const onRuler = (shape: PaneShape): boolean => groups.cascaded && groups.ruled && !shape.outer;
  // What has just happened matters most, so the latest have the first choice of room.
  const shapes = scene.shapes
    .filter((shape) => !shape.merged && !shape.bar && ((few && !onRuler(shape)) || shape.lit))
    .sort(
      (a, b) => Number(b.lit) - Number(a.lit) || Math.ceil(b.fired) - Math.ceil(a.fired) || b.box.bottom - a.box.bottom,
    );
  if (few && fired) labelMerges(painter, scene, labels);
  // Of windows that overlap deeply, only the last to fire and the next to fire are tagged.
  const tagsAll = groups.laneCount <= 3 && shapes.length <= 7;
  const latest = Math.max(...shapes.filter((shape) => shape.fired > 0).map((shape) => shape.box.bottom));
  const next = Math.min(...shapes.filter((shape) => shape.fired === 0).map((shape) => shape.box.right));
  for (const shape of shapes.filter((each) => each.fired > 0 === fired)) {
    const extras = extraFirings(scene, shape);
    // These belong to one row each, where the pane's own label can go anywhere in it.
    for (const [step, events] of extras) labelExtraFiring(painter, scene, labels, shape, step, events);
    if (groups.laneCount <= 1 || extras.length > 0 || groups.merging[scene.model.trace.panes.operator[shape.pane]]) {
      labelPane(painter, scene, labels, shape, extras.length > 0);
    } else if (shape.fired > 0) {
      labelFiring(painter, scene, labels, shape, tagsAll || shape.lit || shape.box.bottom === latest);
    } else if (!groups.ruled && (shape.lit || shape.box.right === next)) {
      labelPane(painter, scene, labels, shape, false);
    }
  }
}

function labelPane(painter: Painter, scene: Scene, labels: LabelSpace, shape: PaneShape, hasExtras: boolean): void {
  const { model, palette, unit } = scene;
  const firedStep = model.kept.groups.fired[shape.group];
  const done = shape.fired > 0;
  const known = scene.phases.land < 1 ? scene.step - 1 : scene.step;
  const {
    results,
    summary: whole,
    then,
  } = paneStateAt(model, shape.group, done ? Math.min(firedStep, scene.step) : known);
  // A session in its key's colour need not name the key.
  const summary = shape.colour === palette.pane ? whole : whole.slice(whole.indexOf(': ') + 1).trim();
  const state = !done ? 'open' : firedStep === NEVER ? 'closed' : hasExtras ? 'on time' : 'fired';
  const after = then && done ? [`→ ${then}`] : [];
  const headline = summary ? `${state} · ${summary}` : state;
  // In a narrow pane, `ann: n 3` may go without its column's name.
  const lists = results.length > 1 ? [results, results.map((result) => result.replace(/: \S+ (\S+)$/, ': $1'))] : [];
  const listed = lists.map((list) => [state, ...list, ...after]);
  const plain = [...listed, [headline, ...after]];
  // The axis cannot show the bounds of a window in processing time.
  const { operator, start, end } = model.trace.panes;
  const clock = model.byClock[operator[shape.pane]] && model.text.clockWindow(start[shape.pane], end[shape.pane]);
  const full = [...(clock ? plain.map(([first, ...rest]) => [`clock ${clock} · ${first}`, ...rest]) : []), ...plain];
  const cut =
    after.length > 0
      ? [
          [state, ...after],
          [state, then ?? ''],
        ]
      : summary
        ? [
            [state, summary],
            [state, ...summary.split(/, |: /)],
          ]
        : [];
  const least = then && done ? [[then]] : summary ? [[summary]] : [];
  const look = done
    ? { size: 11 * unit, bold: true, colour: palette.surface, fill: shape.colour, opacity: shape.fired }
    : { size: 11 * unit, bold: true, colour: shape.colour, halo: palette.surface };
  const box = visiblePart(scene, shape.box);
  const place = (wordings: string[][], offTrail: boolean, spots: SpotsFor): Box | undefined =>
    placeLabel(painter, labels, wordings, { ...look, offTrail }, spots);
  const inside = (wordings: string[][], offTrail = false): Box | undefined => {
    const within = (reach: number): Box | undefined =>
      place(wordings, offTrail, (width, height) => spotsInside(box, width, height, { fromBottom: done, reach, unit }));
    const astride = (): Box | undefined => place(wordings, offTrail, (width) => spotsAstride(box, width, unit));
    // High in the pane, a "fired" label would suggest an earlier step, or be out of order with early and late firings.
    const staysNear = done && (hasExtras || offTrail);
    return within(NEAR_EDGE) ?? (done ? astride() : undefined) ?? (staysNear ? undefined : within(FAR_FROM_EDGE));
  };
  const outside = (wordings: string[][], offTrail = false): Box | undefined =>
    place(wordings, offTrail, (width, height) => spotsOutside(scene, shape, width, height));
  const brief = [...full.slice(-1), ...cut];
  if (done && after.length === 0 && !clock && (inside(listed, true) ?? outside(listed, true))) return;
  if (inside(full, true)) return;
  // A one-line label that fits its pane hides little, so it may cover the trail.
  const pill = done && full[0].length === 1;
  const fitting: SpotsFor = (width, height) =>
    width <= box.right - box.left ? spotsOutside(scene, shape, width, height) : [];
  if (pill && (place(full, true, fitting) ?? inside(full))) return;
  // Any other wording that leaves the trail in sight comes before one that hides it.
  if (inside(cut, true) ?? outside(brief, true)) return;
  if (inside(full) ?? inside(cut) ?? outside(brief) ?? inside(least) ?? outside(least)) return;
  inside([[state, summary.split(': ')[0]], [state]].filter((lines) => lines.every(Boolean)));
}

/** For overlapping windows, whose results are on the ruler: a tag on the corner that the watermark reached. */
function labelFiring(painter: Painter, scene: Scene, labels: LabelSpace, shape: PaneShape, tagged: boolean): void {
  const { box, colour, fired } = shape;
  const { model, unit, palette } = scene;
  if (box.bottom > scene.plot.bottom || box.right > scene.plot.right) return;
  painter.line([box.left + 3, box.bottom, box.right - 3, box.bottom], {
    stroke: colour,
    width: 2 * unit,
    opacity: fired,
  });
  painter.stamp(glyphOf('square', colour, palette.surface, 2.75 * unit), box.right, box.bottom, fired);
  if (!tagged) return;
  const { summary } = paneStateAt(model, shape.group, scene.step);
  const look = { size: 11 * unit, bold: true, colour: palette.surface, fill: colour, opacity: fired };
  placeLabel(painter, labels, [[summary ? `fired · ${summary}` : 'fired'], ['fired']], look, () => [
    [box.right - 4, box.bottom - 4, 1, 1],
    [box.right - 4, box.bottom + 4, 1, 0],
    [box.right - 22, box.bottom - 4, 1, 1],
    [Math.max(box.left, scene.plot.left) + 5, box.bottom - 4, 0, 1],
  ]);
}

/** The group's early and late firings so far, by step. */
function extraFirings({ model, step }: Scene, { group }: PaneShape): [number, number[]][] {
  if (!model.firesOffTime) return [];
  const { starts, members } = model.kept.groups;
  const { kind, step: steps } = model.trace.paneEvents;
  const byStep = new Map<number, number[]>();
  for (const pane of members.subarray(starts[group], Math.min(starts[group + 1], starts[group] + MOST_KEYS_SEARCHED))) {
    for (const event of model.paneEvents.get(pane) ?? []) {
      const extra = kind[event] === PaneEvent.firedEarly || kind[event] === PaneEvent.firedLate;
      if (extra && steps[event] <= step) byStep.set(steps[event], [...(byStep.get(steps[event]) ?? []), event]);
    }
  }
  return [...byStep].sort((a, b) => b[0] - a[0]).slice(0, MOST_LABELLED);
}

function labelExtraFiring(
  painter: Painter,
  scene: Scene,
  labels: LabelSpace,
  shape: PaneShape,
  step: number,
  events: number[],
): void {
  const { palette, unit, model } = scene;
  const { kind, note } = model.trace.paneEvents;
  const late = kind[events[0]] === PaneEvent.firedLate;
  const [name, colour] = late ? ['late', palette.behindText] : ['early', shape.colour];
  const opacity = progressOf(scene, step, 'fire');
  const { left, right } = visiblePart(scene, shape.box);
  const y = scene.middleOf(step);
  if (opacity === 0 || y < scene.plot.top || y > scene.plot.bottom) return;
  const result =
    events.length > 1
      ? counted(events.length, 'key')
      : note[events[0]] === NONE
        ? ''
        : noteText(model.trace.notes[note[events[0]]]);
  const look = {
    size: 10.5 * unit,
    bold: true,
    opacity,
    ...(late ? { colour: palette.surface, fill: colour } : { colour, fill: palette.surface, stroke: colour }),
  };
  const placed = placeLabel(painter, labels, [[result ? `${name} · ${result}` : name], [name]], look, () => [
    [left + 3, y, 0, 0.5],
    [right - 3, y, 1, 0.5],
  ]);
  if (!placed) painter.line([left, y, right, y], { stroke: colour, opacity: opacity * 0.6 });
}

function labelMerges(painter: Painter, scene: Scene, labels: LabelSpace): void {
  const before = earlierExtents(scene);
  for (const { pane, box, colour } of scene.shapes) {
    const joined = before.get(pane) ?? [];
    if (joined.length < 2) continue;
    const seam =
      (Math.min(...joined.map((each) => each.box.right)) + Math.max(...joined.map((each) => each.box.left))) / 2;
    const y = scene.middleOf(scene.model.trace.panes.step[pane]);
    const look = { size: 10.5 * scene.unit, bold: true, colour, fill: scene.palette.surface, stroke: colour };
    placeLabel(painter, labels, [[`${joined.length} sessions merge`], ['merge']], look, () => [
      [seam, box.top, 0.5, 0.5],
      [seam, y, 0, 0.5],
      [seam + 14, y, 0, 0.5],
      [seam, box.top - 2, 0.5, 1],
      [box.right - 4, y, 1, 0.5],
      [box.right + 4, y, 0, 0.5],
    ]);
  }
}
