import type { Spot } from '../paint/labels';
import { clamp, overlap, type Box } from '../paint/painter';
import type { PaneShape } from '../scene/pane-shapes';
import type { Scene } from '../scene/scene';

export function visiblePart({ plot }: Scene, box: Box): Box {
  return {
    left: Math.max(box.left, plot.left),
    top: Math.max(box.top, plot.top),
    right: Math.min(box.right, plot.right),
    bottom: Math.min(box.bottom, plot.bottom),
  };
}

/** Records run from top left to bottom right, so the other two corners are tried first. */
export function spotsInside(
  box: Box,
  width: number,
  height: number,
  { fromBottom, reach, unit }: { fromBottom: boolean; reach: number; unit: number },
): Spot[] {
  const spare = box.right - box.left - width;
  // Only a fired pane's label has a background, so only it may overhang the pane.
  if (spare < (fromBottom ? -4 : 4)) return [];
  const pad = Math.min(6 * unit, spare / 2);
  const sides: [number, number][] = [
    [box.left + pad, 0],
    [box.right - pad, 1],
  ];
  if (!fromBottom) sides.reverse();
  const spots: Spot[] = [];
  const room = box.bottom - box.top - height;
  for (let offset = clamp(room / 2, 0, 5 * unit); offset <= Math.min(room, reach * unit); offset += 9 * unit) {
    for (const [x, share] of sides)
      spots.push(fromBottom ? [x, box.bottom - offset, share, 1] : [x, box.top + offset, share, 0]);
  }
  return spots;
}

/** Across the edge where it fired, a label is still plainly this pane's. */
export function spotsAstride(box: Box, width: number, unit: number): Spot[] {
  const spare = box.right - box.left - width;
  if (spare < -4) return [];
  const pad = Math.min(6 * unit, spare / 2);
  return [
    [box.left + pad, box.bottom, 0, 0.4],
    [box.right - pad, box.bottom, 1, 0.4],
  ];
}

/** Next to a pane, but only where no other pane is near enough to be taken for the label's own. */
export function spotsOutside(scene: Scene, shape: PaneShape, width: number, height: number): Spot[] {
  // With the edge where it fired out of sight, a label beside the pane would seem to mark a firing in that row.
  if (shape.fired > 0 && shape.box.bottom > scene.plot.bottom) return [];
  const box = visiblePart(scene, shape.box);
  const middle = (box.left + box.right) / 2;
  const spots: Spot[] =
    shape.fired > 0
      ? [
          [middle, box.bottom + 3, 0.5, 0],
          [box.right, box.bottom + 3, 1, 0],
          [box.left, box.bottom, 0.4, 0.5],
          [box.left, box.bottom, 0.6, 0.5],
          [box.left + 12, box.bottom, 1, 0.5],
          [box.left + 12, box.bottom - 3, 1, 1],
          [box.left - 3, box.bottom - 3, 1, 1],
        ]
      : [
          [middle, box.top - 2, 0.5, 1],
          [box.left, box.top - 2, 0, 1],
          [box.right, box.top - 2, 0.6, 1],
        ];
  return spots.filter(([x, y, shareX, shareY]) => {
    const left = clamp(x - width * shareX, scene.plot.left, scene.plot.right - width);
    const top = clamp(y - height * shareY, scene.plot.top, scene.plot.bottom - height);
    const near = { left: left + 4, right: left + width - 4, top: top - 6, bottom: top + height + 6 };
    return !scene.shapes.some((other) => other !== shape && !other.merged && overlap(near, other.box));
  });
}
