import { pointer, select, zoom, zoomTransform, type D3ZoomEvent } from 'd3';
import type { View } from '../../../chart/scales/view';
import type { Scene } from '../../../chart/scene/scene';

export interface GestureHost {
  shown(): Scene;
  /** Whether a press here belongs to a record. */
  isTaken(x: number, y: number): boolean;
  onView(view: View): void;
}

/** Wheel, drag and pinch. d3 reads the gesture; each change of its transform is applied to the view in sight. */
export function attachGestures(element: HTMLElement, host: GestureHost): () => void {
  let last = zoomTransform(element);
  let moving: { scene: Scene; view: View } | undefined;
  const behaviour = zoom<HTMLElement, unknown>()
    .clickDistance(4)
    .filter((event: MouseEvent | TouchEvent) => {
      const { view, camera } = host.shown();
      const zoomed = !camera.showsAll(view);
      // With nothing to zoom out of or pan to, the wheel and one finger are left to scroll the page.
      if (event instanceof WheelEvent) return zoomed || event.ctrlKey || (event.deltaY || event.deltaX) < 0;
      if ('touches' in event)
        return event.touches.length > 1 || (zoomed && !host.isTaken(...pointer(event.touches[0], element)));
      return zoomed && event.button === 0 && !host.isTaken(...pointer(event, element));
    })
    .wheelDelta(
      (event: WheelEvent) =>
        -(event.deltaY || event.deltaX) * (event.deltaMode ? 0.05 : 0.002) * (event.ctrlKey ? 5 : 1),
    )
    .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
      if (!sourceEvent) return;
      const scene = host.shown();
      const { plot, camera } = scene;
      // Several events can come between two frames, and each builds on the last.
      const from = moving?.scene === scene ? moving.view : scene.view;
      const [width, height] = [plot.right - plot.left, plot.bottom - plot.top];
      const factor = transform.k / last.k;
      const touches: Touch[] = [...(sourceEvent.touches ?? [])];
      const points = (touches.length > 0 ? touches : [sourceEvent]).map((each) => pointer(each, element));
      const [x, y] = [0, 1].map((side) => points.reduce((sum, point) => sum + point[side], 0) / points.length);
      const [wasX, wasY] = last.apply(transform.invert([x, y]));
      last = transform;
      const zoomed = camera.zoom(
        from,
        factor,
        sourceEvent.shiftKey ? 1 : factor,
        (wasX - plot.left) / width,
        (wasY - plot.top) / height,
      );
      moving = { scene, view: camera.pan(zoomed, (wasX - x) / width, (wasY - y) / height) };
      host.onView(moving.view);
    });
  select(element).call(behaviour).on('dblclick.zoom', null);
  return () => void select(element).on('.zoom', null);
}
