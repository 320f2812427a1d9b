import { NONE } from '../../trace/trace';
import type { Painter, Style } from '../paint/painter';
import type { PaneShape } from '../scene/pane-shapes';
import type { Layer, Scene } from '../scene/scene';

/** Each window from its first record to its firing: dashed while open, solid once fired. */
export const panesLayer: Layer = (painter, scene, labels) => {
  const { groups } = scene.model.kept;
  const { panes } = scene.model.trace;
  const before = earlierExtents(scene);
  // Overlapping fills add up, so each is the fainter the more there are.
  const depth = Math.max(1, groups.laneCount - Number(groups.cascaded)) ** 0.75;
  const crowd = Math.max(1, scene.shapes.filter((shape) => !shape.merged).length / 16);
  for (const shape of scene.shapes) {
    if (shape.bar) continue;
    const { box, colour, fired, lit } = shape;
    for (const x of [box.left, box.right]) labels.cover([x, box.top, x, box.bottom]);
    const session = groups.merging[panes.operator[shape.pane]] === 1;
    const radius = session ? 0 : Math.min(5 * scene.unit, (box.right - box.left) / 4);
    const opacity = (shape.outer ? 0.03 : (0.04 + 0.09 * fired) / (session ? crowd : depth)) + (lit ? 0.08 : 0);
    painter.rect(box, { fill: colour, opacity }, radius);
    if (shape.keptTo > box.bottom + 2) {
      const kept = { ...box, top: box.bottom, bottom: shape.keptTo };
      painter.rect(kept, { fill: scene.palette.behind, opacity: 0.07 / depth }, radius);
      painter.rect(kept, { stroke: scene.palette.behind, dash: [2, 3], opacity: 0.8 }, radius);
    }
    const small = box.right - box.left < 8 || scene.shapes.length > 80;
    const inner = groups.cascaded && !shape.outer;
    const faint = !lit && (inner || groups.laneCount > 6 || (session && crowd > 3)) ? 0.4 : 1;
    const outline = (style: Style): void => {
      // Hairlines are several times cheaper to draw.
      const width = small && !lit ? 1 : (lit ? 2 : shape.outer ? 1.6 : 1.1) * scene.unit;
      if (session) outlineExtent(painter, scene, shape, before.get(shape.pane) ?? [], { ...style, width });
      else painter.rect(box, { ...style, width }, radius);
    };
    if (fired < 1)
      outline({
        stroke: colour,
        dash: small ? undefined : [5 * scene.unit, 3.5 * scene.unit],
        opacity: (1 - fired) * faint * 0.9,
      });
    if (fired > 0) outline({ stroke: colour, opacity: fired * faint * (lit || shape.outer ? 1 : 0.55) });
    if (fired > 0 && fired < 1) painter.rect(box, { fill: colour, opacity: 0.2 * Math.sin(fired * Math.PI) }, radius);
  }
};

/** By pane, the earlier extents of the sessions that grew or merged into it. */
export function earlierExtents({ model, shapes }: Scene): Map<number, PaneShape[]> {
  const { mergedInto } = model.trace.panes;
  const before = new Map<number, PaneShape[]>();
  for (const shape of shapes.filter(({ merged }) => merged)) {
    let next = mergedInto[shape.pane];
    // Extents that lasted no time at all are not drawn.
    while (model.kept.groups.groupOf[next] === NONE && mergedInto[next] !== NONE) next = mergedInto[next];
    before.set(next, [...(before.get(next) ?? []), shape]);
  }
  return before;
}

/** Leaves out the edges shared with the extents above and below, so that a session is one shape that widens. */
function outlineExtent(
  painter: Painter,
  scene: Scene,
  { box, merged }: PaneShape,
  before: PaneShape[],
  style: Style,
): void {
  const { left, top, right, bottom } = box;
  let from = left;
  for (const earlier of before.toSorted((a, b) => a.box.left - b.box.left)) {
    if (earlier.box.left > from) painter.line([from, top, earlier.box.left, top], style);
    from = Math.max(from, earlier.box.right);
  }
  if (right > from && top > scene.plot.top - 2) painter.line([from, top, right, top], style);
  if (merged) for (const x of [left, right]) painter.line([x, top, x, bottom], style);
  else painter.line([left, top, left, bottom, right, bottom, right, top], style);
}
