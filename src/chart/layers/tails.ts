import { StepKind } from '../../trace/vocabulary';
import { glyphOf } from '../paint/glyphs';
import { placeLabel, spotsAround } from '../paint/labels';
import type { Layer } from '../scene/scene';

/** How long each record was held: dashed while it waits, solid down to a foot once let go. */
export const tailsLayer: Layer = (painter, scene, labels) => {
  const { palette, unit, lit, hovered } = scene;
  const crowded = scene.rowHeight < 5;
  // In a join the links matter most, so the tails are faded.
  const secondary = scene.model.sources.length > 1;
  for (const { record, x, top, bottom, released, endless, unused } of scene.tails) {
    if (bottom <= top) continue;
    const picked = lit?.records.has(record) || (hovered?.kind === 'record' && hovered.record === record);
    const stroke = endless ? palette.muted : palette.pane;
    const width = (picked ? 2.5 : endless ? 1 : 1.5) * unit;
    const opacity = picked ? 1 : crowded || secondary ? 0.3 : endless ? 0.5 : 0.65;
    if (crowded && !picked) {
      // On whole pixels a bar is far cheaper than a line.
      painter.rect(
        { left: Math.round(x), right: Math.round(x) + 1, top: Math.round(top), bottom: Math.round(bottom) },
        { fill: stroke, opacity },
      );
      continue;
    }
    const dash = released > 0.5 ? undefined : [4 * unit, 3 * unit];
    painter.line([x, top, x, bottom], { stroke, width, opacity, dash });
    labels.cover([x, top, x, bottom]);
    if (released === 0) continue;
    if (unused) {
      painter.stamp(glyphOf('dash', palette.unused, palette.surface, 4.5 * unit), x, bottom, released);
      continue;
    }
    const reach = 4 * unit * (1 + Math.sin(released * Math.PI));
    painter.line([x - reach, bottom - reach * 1.6, x + reach, bottom - reach * 1.6, x, bottom], {
      fill: stroke,
      opacity: released * (secondary && !picked ? 0.55 : 1),
    });
  }
};

/** For the record in focus or just read, how far past its own time the watermark must go to free it, as in an interval join. */
export const holdReachLayer: Layer = (painter, scene, labels) => {
  const { model, palette, unit, radius } = scene;
  const picked = [scene.hovered, scene.selection].find((each) => each?.kind === 'record');
  const { kind, subject } = model.trace.steps;
  const justRead = kind[scene.step] === StepKind.record && scene.phases.land === 1 && scene.rowHeight >= 11 * unit;
  const focus = picked?.record ?? (justRead ? subject[scene.step] : undefined);
  const tail = scene.tails.find(({ record, endless }) => record === focus && !endless);
  if (!tail || scene.bare) return;
  const until = model.trace.holds.until[tail.hold];
  const [x, y] = [scene.x(until), tail.top];
  if (x - tail.x < 2 * radius) return;
  const style = { stroke: palette.pane, width: 1.5 * unit };
  painter.line([tail.x + radius + 5, y, x, y], style);
  painter.line([x, y - 4 * unit, x, y + 4 * unit], style);
  painter.line([x, y, x, tail.bottom, tail.x, tail.bottom], { stroke: palette.pane, dash: [2, 3] });
  labels.avoid([tail.x, y, x, y]);
  const look = { size: 10.5 * unit, colour: palette.pane, halo: palette.surface };
  placeLabel(painter, labels, [[`kept until watermark ${model.text.time(until)}`]], look, () => spotsAround(x, y, 5));
};
