import { clamp } from '../paint/painter';
import type { View } from '../scales/view';
import type { Scene } from '../scene/scene';
import { headOf } from '../scene/trail';

export const ZOOM_STEP = 1.6;
const PAN_STEP = 0.2;
const PANS: Record<string, [number, number]> = {
  ArrowLeft: [-PAN_STEP, 0],
  ArrowRight: [PAN_STEP, 0],
  ArrowUp: [0, -PAN_STEP],
  ArrowDown: [0, PAN_STEP],
};

/** Zooms about where the action is: the selected record, or else the last one read. */
export function zoomedView(scene: Scene, factor: number): View {
  const { plot, marks, selection, model } = scene;
  const chosen = marks.find((mark) => selection?.kind === 'record' && mark.record === selection.record);
  const mark = chosen ?? marks.findLast((each) => each.fate !== undefined) ?? marks.at(0);
  const x = mark?.x ?? (model.watermarks.main ? headOf(scene, model.watermarks.main).x : plot.left);
  const shareX = clamp((x - plot.left) / (plot.right - plot.left), 0, 1);
  const shareY = clamp(((mark?.y ?? scene.nowY) - plot.top) / (plot.bottom - plot.top), 0, 1);
  return scene.camera.zoom(scene.view, factor, factor, shareX, shareY);
}

/** The view that a key asks for: `reset` for the one that the chart would choose, undefined if the key is not ours. */
export function viewByKey(
  scene: Scene,
  { key, shiftKey }: { key: string; shiftKey: boolean },
): View | 'reset' | undefined {
  if (key === '+' || key === '=') return zoomedView(scene, ZOOM_STEP);
  if (key === '-') return zoomedView(scene, 1 / ZOOM_STEP);
  if (key === '0') return 'reset';
  return shiftKey && key in PANS ? scene.camera.pan(scene.view, ...PANS[key]) : undefined;
}
