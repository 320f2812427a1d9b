import { NONE } from '../../trace/trace';
import { Fate } from '../../trace/vocabulary';
import { colourIndexOf, type Model } from '../model/model';
import { glyphOf, lookOf, type Shape } from '../paint/glyphs';
import type { Glyph, Painter } from '../paint/painter';
import { seriesColour, type Palette } from '../palette';
import type { Mark } from '../scene/marks';
import type { Layer, Scene } from '../scene/scene';
import { isSetAsideLate } from '../wording';

/** Later ones are drawn over earlier ones, so nothing hides a drop. */
const DRAWING_ORDER = [undefined, Fate.filtered, Fate.onTime, Fate.behind, Fate.missedSome, Fate.dropped];
export const DIMMED = 0.28;

/** Each record, with its fate as its shape and colour. */
export const recordsLayer: Layer = (painter, scene) => {
  const { model, phases, radius, unit } = scene;
  const isDim = dimmedIn(scene);
  const glyphFor = glyphsOf(scene);
  for (const fate of DRAWING_ORDER) {
    const marks = scene.marks.filter((mark) => mark.fate === fate);
    if (radius < 2 * unit && fate !== Fate.dropped) {
      drawSpecks(painter, scene, marks.filter(isDim), DIMMED);
      drawSpecks(
        painter,
        scene,
        marks.filter((mark) => !isDim(mark)),
        fate === undefined ? 0.5 : 1,
      );
      continue;
    }
    for (const mark of marks) {
      const { record, x, y } = mark;
      if (phases.land < 1 && model.trace.records.step[record] === scene.step) {
        painter.stamp(glyphFor({ ...mark, fate: undefined }), x, y);
        painter.stamp(glyphFor(mark), x, y - (1 - phases.land) * 18 * unit, phases.land, 1 + (1 - phases.land) * 0.6);
      } else {
        painter.stamp(glyphFor(mark), x, y, isDim(mark) ? DIMMED : 1);
      }
    }
  }
};

/** A record is faded when it is not of the chosen key or not part of what is selected. A drop never is. */
export function dimmedIn({ model, selection, lit, dragged }: Scene): (mark: Mark) => boolean {
  const recordKeys = model.kept.key === NONE ? undefined : model.keys?.ofRecords();
  const narrowed = selection && selection.kind !== 'record' ? lit?.records : undefined;
  return ({ record, fate }: Mark): boolean => {
    const aside = (narrowed && !narrowed.has(record)) || (recordKeys && recordKeys[record] !== model.kept.key);
    return dragged?.record === record || (aside === true && fate !== Fate.dropped && fate !== undefined);
  };
}

function drawSpecks(painter: Painter, scene: Scene, marks: Mark[], opacity: number): void {
  const byColour = new Map<string, number[]>();
  for (const mark of marks) {
    const [, colour] = lookOfMark(scene, mark);
    const points = byColour.get(colour);
    if (points) points.push(mark.x, mark.y);
    else byColour.set(colour, [mark.x, mark.y]);
  }
  for (const [fill, points] of byColour) painter.specks(points, 2.25 * scene.unit, { fill, opacity });
}

function lookOfMark({ model, palette }: Scene, { record, fate }: Mark): [Shape, string] {
  if (fate === undefined) return ['ring', palette.ghost];
  if (fate === Fate.filtered && isSetAsideLate(model, record)) return ['dash', palette.behind];
  return lookOf(fate, palette) ?? onTimeLook(model, palette, colourIndexOf(model, record));
}

/** Tables differ in shape too, so that a join reads without colour. */
export function onTimeLook(model: Model, palette: Palette, colourIndex: number): [Shape, string] {
  if (colourIndex === NONE) return ['dot', palette.record];
  return [model.colourBy === 'table' && colourIndex % 2 === 1 ? 'square' : 'dot', seriesColour(palette, colourIndex)];
}

function glyphsOf(scene: Scene): (mark: Mark) => Glyph {
  const { model, palette, radius, unit } = scene;
  const known = new Map<number, Glyph>();
  return (mark) => {
    const { record, fate, beyond } = mark;
    const colourIndex =
      fate === Fate.onTime
        ? colourIndexOf(model, record)
        : fate === Fate.filtered && isSetAsideLate(model, record)
          ? 0
          : NONE;
    const id = ((colourIndex + 1) * 8 + (fate ?? 7)) * 3 + (beyond === 'left' ? 1 : beyond ? 2 : 0);
    let glyph = known.get(id);
    if (!glyph) {
      const [shape, colour] = lookOfMark(scene, mark);
      // What is not on time is rarer, and keeps a size at which its shape can be made out.
      const unusual = fate !== undefined && fate !== Fate.onTime && (fate !== Fate.filtered || colourIndex === 0);
      glyph = glyphOf(
        beyond ?? shape,
        colour,
        palette.surface,
        unusual ? Math.max(radius, (scene.rowHeight < 3 ? 3.25 : 4.5) * unit) : radius,
      );
      known.set(id, glyph);
    }
    return glyph;
  };
}
