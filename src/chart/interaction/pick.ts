import type { Selection } from '../../trace/selection';
import { contains, type Box } from '../paint/painter';
import type { Mark } from '../scene/marks';
import { selectionOf } from '../scene/pane-shapes';
import { rulerBarOf } from '../scene/ruler';
import type { Scene } from '../scene/scene';

const TAIL_REACH = 4;

export function markAt(scene: Scene, x: number, y: number, slack = 5): Mark | undefined {
  let nearest: Mark | undefined;
  let least = scene.radius + slack;
  for (const mark of scene.marks) {
    const distance = Math.hypot(mark.x - x, mark.y - y);
    if (distance <= least) [nearest, least] = [mark, distance];
  }
  return nearest;
}

/** What is under a point: a record, else a held record's tail, else the smallest pane. */
export function pickAt(scene: Scene, x: number, y: number, slack?: number): Selection | undefined {
  const inPlot = y >= scene.plot.top && y <= scene.plot.bottom;
  const onTail = (tail: Scene['tails'][number]): boolean =>
    Math.abs(tail.x - x) <= TAIL_REACH && y >= tail.top && y <= tail.bottom;
  const record = inPlot ? (markAt(scene, x, y, slack) ?? scene.tails.find(onTail))?.record : undefined;
  if (record !== undefined) return { kind: 'record', record };
  const area = ({ left, top, right, bottom }: Box): number => (right - left) * (bottom - top);
  const [shape] = scene.shapes
    .filter((each) => {
      const box = inPlot ? { ...each.box, bottom: Math.max(each.box.bottom, each.keptTo) } : rulerBarOf(scene, each);
      return box && contains(box, x, y);
    })
    .sort((a, b) => area(a.box) - area(b.box));
  return shape && selectionOf(scene.model, shape.group, scene.step);
}

export function sameSelection(a: Selection | null | undefined, b: Selection | null | undefined): boolean {
  const canonical = (selection: object | null | undefined): string => String(Object.entries(selection ?? {}).sort());
  return canonical(a) === canonical(b);
}
