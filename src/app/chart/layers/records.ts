import { NONE } from '../../../trace/trace';
import { Fate } from '../../../trace/vocabulary';
import { colourIndexOf, type Model } from '../model/model';
import { glyphOf, lookOf, type Shape } from '../paint/glyphs';
import { placeLabel, spotsAround } from '../paint/labels';
import type { Glyph } from '../paint/painter';
import { shorten } from '../paint/text-width';
import { seriesColour, type Palette } from '../palette';
import type { Mark } from '../scene/marks';
import type { Layer, Scene } from '../scene/scene';

/** Later ones are drawn over earlier ones, so nothing hides a drop. */
const DRAWING_ORDER = [undefined, Fate.filtered, Fate.onTime, Fate.behind, Fate.missedSome, Fate.dropped];
const DIMMED = 0.28;

/** Each record, with its fate as its shape and colour. */
export const recordsLayer: Layer = (painter, scene) => {
  const { model, beats, selection, lit, dragged } = scene;
  const arriving = (mark: Mark): boolean => beats.land < 1 && model.trace.records.step[mark.record] === scene.step;
  const recordKeys = model.kept.key === NONE ? undefined : model.keys?.ofRecords();
  const narrowed = selection && selection.kind !== 'record' ? lit?.records : undefined;
  const glyphFor = glyphsOf(scene);
  for (const fate of DRAWING_ORDER) {
    for (const mark of scene.marks) {
      if (mark.fate !== fate) continue;
      const { record, x, y } = mark;
      if (arriving(mark)) {
        painter.stamp(glyphFor({ ...mark, fate: undefined }), x, y);
        painter.stamp(
          glyphFor(mark),
          x,
          y - (1 - beats.land) * 18 * scene.unit,
          beats.land,
          1 + (1 - beats.land) * 0.6,
        );
        continue;
      }
      const aside = (narrowed && !narrowed.has(record)) || (recordKeys && recordKeys[record] !== model.kept.key);
      const dim = dragged?.record === record || (aside && fate !== Fate.dropped && fate !== undefined);
      painter.stamp(glyphFor(mark), x, y, dim ? DIMMED : 1);
    }
  }
};

/** Each record's key beside it, where there is room; and NULL for a record without a time. */
export const recordNamesLayer: Layer = (painter, scene, labels) => {
  const { model, unit, palette, radius } = scene;
  if (scene.bare || scene.rowHeight < 11 * unit) return;
  for (const { record, x, y, fate } of scene.marks) {
    const key = fate === undefined ? NONE : (model.recordKeys?.[record] ?? NONE);
    const timed = model.trace.sources[model.trace.records.source[record]].timeColumn !== undefined;
    const name = timed && Number.isNaN(model.trace.records.time[record]) ? 'NULL' : model.keys?.labels[key];
    if (!name) continue;
    const colour = model.colourBy === 'key' && key !== NONE ? seriesColour(palette, key) : palette.muted;
    const look = { size: 10.5 * unit, colour, halo: palette.surface };
    placeLabel(painter, labels, [[shorten(name, 14)]], look, () => [
      ...spotsAround(x, y, radius + 4).slice(0, 2),
      [x + radius + 8, y, 0, 0.5],
    ]);
  }
};

/** Tables differ in shape too, so that a join reads without colour. */
export function onTimeLook(model: Model, palette: Palette, colourIndex: number): [Shape, string] {
  if (colourIndex === NONE) return ['dot', palette.record];
  return [model.colourBy === 'table' && colourIndex % 2 === 1 ? 'square' : 'dot', seriesColour(palette, colourIndex)];
}

function glyphsOf({ model, palette, radius, unit }: Scene): (mark: Mark) => Glyph {
  const known = new Map<number, Glyph>();
  return ({ record, fate, beyond }) => {
    const colourIndex = fate === Fate.onTime ? colourIndexOf(model, record) : NONE;
    const id = ((colourIndex + 1) * 8 + (fate ?? 7)) * 3 + (beyond === 'left' ? 1 : beyond ? 2 : 0);
    let glyph = known.get(id);
    if (!glyph) {
      const [shape, colour] =
        fate === undefined
          ? (['ring', palette.ghost] as const)
          : (lookOf(fate, palette) ?? onTimeLook(model, palette, colourIndex));
      // What is not on time is rarer, and keeps a size at which its shape can be made out.
      const unusual = fate === Fate.dropped || (fate !== undefined && fate !== Fate.onTime && radius > 2 * unit);
      glyph = glyphOf(beyond ?? shape, colour, palette.surface, unusual ? Math.max(radius, 3.25 * unit) : radius);
      known.set(id, glyph);
    }
    return glyph;
  };
}
