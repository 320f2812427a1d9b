import { isShown } from '../model/model';
import { clamp } from '../paint/painter';
import type { View } from '../scales/view';
import { markOf } from '../scene/marks';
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

/** The nearest view that shows the record; undefined if it is in sight already. */
export function viewShowing(scene: Scene, record: number): View | undefined {
  const { model, plot, camera } = scene;
  if (!isShown(model, record)) return undefined;
  const { y, beyond } = markOf(scene, record);
  if (!beyond && y >= plot.top && y <= plot.bottom) return undefined;
  const { step, time } = model.trace.records;
  const view = camera.keepInSight(scene.view, scene.rows.top(step[record]));
  const across = (scene.axis.shareOf(time[record]) - view.left) / (view.right - view.left);
  return across < 0 || across > 1 ? camera.pan(view, across - 0.5, 0) : view;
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
