import type { Model } from '../model/model';
import { placeLabel } from '../paint/labels';
import type { Layer, Scene } from '../scene/scene';

/** From this many boxes of different keys on, they hide each other. */
const CROWD_OF_PANES = 48;

/** Says so when there is nothing to draw, or too much, or when the watermark is beside the point. */
export const noticeLayer: Layer = (painter, scene, labels) => {
  const { plot, palette, unit } = scene;
  const lines = scene.bare ? undefined : noticeOf(scene);
  if (!lines) return;
  const look = { size: 12 * unit, colour: palette.muted, fill: palette.surface, stroke: palette.grid };
  placeLabel(painter, labels, [lines], look, () =>
    scene.marks.length === 0
      ? [[(plot.left + plot.right) / 2, (plot.top + plot.bottom) / 2, 0.5, 0.5]]
      : [
          [plot.right - 4, plot.top + 4, 1, 0],
          [plot.left + 4, plot.bottom - 4, 0, 1],
        ],
  );
};

function noticeOf({ model, shapes }: Scene): string[] | undefined {
  if (model.trace.records.count === 0) return ['No records reach this query.'];
  const { groups } = model.kept;
  const crowded =
    model.keys &&
    groups.merging[model.keys.operator] &&
    shapes.filter((shape) => !shape.merged).length > CROWD_OF_PANES;
  if (crowded) return ['Only some sessions are drawn.', 'Choose a key to follow its own.'];
  return ignoresWatermark(model) ? ['Nothing in this query', 'waits for the watermark.'] : undefined;
}

/** Whether the query keeps state but never waits for event time. */
function ignoresWatermark({ trace, feeding, watermarks, kept, leftOut }: Model): boolean {
  const operators = trace.operators.filter((_, index) => feeding[index]);
  const keepsState =
    kept.groups.count + kept.holds.length + leftOut.size > 0 || operators.some(({ keyCount }) => keyCount > 0);
  return watermarks.main !== undefined && keepsState && operators.every(({ timeDomain }) => timeDomain !== 'event');
}
