import { NEVER, NONE } from '../../../trace/trace';
import { PaneEvent } from '../../../trace/vocabulary';
import { paneStateAt } from '../model/pane-state';
import { placeLabel, type LabelSpace, type Spot } from '../paint/labels';
import type { Box, Painter } from '../paint/painter';
import { shorten } from '../paint/text-width';
import { progressOf } from '../scene/frame';
import type { PaneShape } from '../scene/pane-shapes';
import type { Layer, Scene } from '../scene/scene';
import { counted } from '../wording';
import { nextStage } from './panes';

const MOST_LABELLED = 40;
const MOST_KEYS_SEARCHED = 50;

/** Each pane's state and result, its early and late firings, and where sessions merged. */
export const paneLabelsLayer: Layer = (painter, scene, labels) => {
  if (scene.bare) return;
  const { groups } = scene.model.kept;
  const few = scene.shapes.filter((shape) => !shape.merged).length <= MOST_LABELLED;
  // What has just happened matters most, so the latest have the first choice of room.
  const shapes = scene.shapes
    .filter((shape) => !shape.merged && (few || shape.lit))
    .sort(
      (a, b) => Number(b.lit) - Number(a.lit) || Math.ceil(b.fired) - Math.ceil(a.fired) || b.box.bottom - a.box.bottom,
    );
  for (const shape of shapes) {
    const extras = extraFirings(scene, shape);
    if (!groups.ruled || extras.length > 0 || groups.merging[scene.model.trace.panes.operator[shape.pane]]) {
      labelPane(painter, scene, labels, shape, extras.length > 0);
    } else if (shape.fired > 0) {
      labelFiring(painter, scene, labels, shape);
    }
    for (const [step, events] of extras) labelExtraFiring(painter, scene, labels, shape, step, events);
  }
  if (few) labelMerges(painter, scene, labels);
};

function labelPane(painter: Painter, scene: Scene, labels: LabelSpace, shape: PaneShape, hasExtras: boolean): void {
  const { model, palette, unit } = scene;
  const firedStep = model.kept.groups.fired[shape.group];
  const done = shape.fired > 0;
  const known = scene.beats.land < 1 ? scene.step - 1 : scene.step;
  const { results, summary, then } = paneStateAt(model, shape.group, done ? Math.min(firedStep, scene.step) : known);
  const state = !done ? 'open' : firedStep === NEVER ? 'closed' : hasExtras ? 'on time' : 'fired';
  const after = then && done ? [`→ ${then}`] : [];
  const headline = summary ? `${state} · ${summary}` : state;
  const wordings = [
    ...(results.length > 1 ? [[state, ...results, ...after]] : []),
    [headline, ...after],
    ...(summary ? [[state, summary, ...after], [state, ...summary.split(/, |: /)], [headline], [summary]] : []),
    [state],
  ];
  const look = done
    ? { size: 11 * unit, bold: true, colour: palette.surface, fill: shape.colour, opacity: shape.fired }
    : { size: 11 * unit, bold: true, colour: shape.colour, halo: palette.surface };
  const box = visiblePart(scene, shape.box);
  if (placeLabel(painter, labels, wordings, look, (width, height) => spotsInside(box, width, height, done, unit)))
    return;
  placeLabel(painter, labels, wordings.slice(results.length > 1 ? 1 : 0), look, () => spotsOutside(box, done));
}

/** For overlapping windows, whose results are on the ruler: a tag on the corner that the watermark reached. */
function labelFiring(painter: Painter, scene: Scene, labels: LabelSpace, shape: PaneShape): void {
  const { box, colour, fired } = shape;
  const { model, unit, palette } = scene;
  if (box.bottom > scene.plot.bottom || box.right > scene.plot.right) return;
  painter.line([box.left + 3, box.bottom, box.right - 3, box.bottom], {
    stroke: colour,
    width: 2 * unit,
    opacity: fired,
  });
  const { summary } = paneStateAt(model, shape.group, scene.step);
  const look = { size: 11 * unit, bold: true, colour: palette.surface, fill: colour, opacity: fired };
  placeLabel(painter, labels, [[summary ? `fired · ${summary}` : 'fired'], ['fired']], look, () => [
    [box.right - 4, box.bottom - 4, 1, 1],
    [box.right - 4, box.bottom + 4, 1, 0],
    [box.right - 22, box.bottom - 4, 1, 1],
  ]);
}

/** The group's early and late firings so far, by step. */
function extraFirings({ model, step }: Scene, { group }: PaneShape): [number, number[]][] {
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
        : shorten(model.trace.notes[note[events[0]]], 24);
  const look = {
    size: 10.5 * unit,
    bold: true,
    opacity,
    ...(late ? { colour: palette.surface, fill: colour } : { colour, fill: palette.surface, stroke: colour }),
  };
  const placed = placeLabel(painter, labels, [[result ? `${name} · ${result}` : name], [name]], look, () => [
    [left + 5, y, 0, 0.5],
    [right - 5, y, 1, 0.5],
    [right + 4, y, 0, 0.5],
  ]);
  if (!placed) painter.line([left, y, right, y], { stroke: colour, opacity: opacity * 0.6 });
}

function labelMerges(painter: Painter, scene: Scene, labels: LabelSpace): void {
  const stagesBefore = new Map<number, PaneShape[]>();
  for (const shape of scene.shapes.filter(({ merged }) => merged)) {
    const next = nextStage(scene, shape.pane);
    stagesBefore.set(next, [...(stagesBefore.get(next) ?? []), shape]);
  }
  for (const { pane, box, colour } of scene.shapes) {
    const joined = stagesBefore.get(pane) ?? [];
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
    ]);
  }
}

function visiblePart({ plot }: Scene, box: Box): Box {
  return {
    left: Math.max(box.left, plot.left),
    top: Math.max(box.top, plot.top),
    right: Math.min(box.right, plot.right),
    bottom: Math.min(box.bottom, plot.bottom),
  };
}

/** Records run from top left to bottom right, so the other two corners are tried first. */
function spotsInside(box: Box, width: number, height: number, fromBottom: boolean, unit: number): Spot[] {
  const spare = box.right - box.left - width;
  if (spare < 2) return [];
  const pad = Math.min(6 * unit, spare / 2);
  const sides: [number, number][] = [
    [box.left + pad, 0],
    [box.right - pad, 1],
  ];
  if (!fromBottom) sides.reverse();
  const spots: Spot[] = [];
  const room = box.bottom - box.top - height;
  if (room < 0) return spots;
  for (let offset = Math.min(5 * unit, room / 2); offset <= room && spots.length < 24; offset += 9 * unit) {
    for (const [x, share] of sides)
      spots.push(fromBottom ? [x, box.bottom - offset, share, 1] : [x, box.top + offset, share, 0]);
  }
  return spots;
}

function spotsOutside(box: Box, fired: boolean): Spot[] {
  const middle = (box.left + box.right) / 2;
  const below: Spot[] = [
    [middle, box.bottom + 3, 0.5, 0],
    [box.right, box.bottom + 3, 1, 0],
    [box.left - 3, box.bottom, 1, 1],
  ];
  const above: Spot[] = [
    [middle, box.top - 2, 0.5, 1],
    [box.left, box.top - 2, 0, 1],
    [box.right + 4, box.top + 2, 0, 0],
  ];
  return fired ? below : above;
}
