import { useCallback, useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import { drawScene } from '../../../chart/draw';
import { sceneOf, type Scene } from '../../../chart/scene/scene';
import { canvasPainter, forgetTextWidths } from './canvas-painter';

/** A step that is over sooner than this is not worth animating. */
const SHORTEST_MOTION = 50;

/**
 * Keeps the canvas showing the scene. When its step moves by one, the frames in between are drawn without React.
 * `shownRef` is kept to the scene that is on the canvas now.
 */
export function useDrawing(
  canvas: RefObject<HTMLCanvasElement | null>,
  shownRef: RefObject<Scene>,
  settled: Scene,
  stepDuration: number,
): void {
  const motion = useRef({ from: settled.step, to: settled.step, start: 0, duration: 0 });

  const paint = useCallback(
    (scene: Scene): void => {
      shownRef.current = scene;
      // The browser copies an opaque canvas to the screen, where it has to blend any other.
      if (!canvas.current?.getContext('2d', { alpha: false })) return;
      drawScene(canvasPainter(canvas.current, scene.width, scene.height, devicePixelRatio), scene);
    },
    [canvas, shownRef],
  );

  useLayoutEffect(() => {
    const { to } = motion.current;
    const sameRun = shownRef.current.model.trace === settled.model.trace;
    if (settled.step !== to || !sameRun) {
      const glides =
        sameRun &&
        Math.abs(settled.step - to) === 1 &&
        stepDuration >= SHORTEST_MOTION &&
        !matchMedia('(prefers-reduced-motion: reduce)').matches;
      motion.current = { from: to, to: settled.step, start: performance.now(), duration: glides ? stepDuration : 0 };
    }
    let request = 0;
    const frame = (): void => {
      const { from, to: target, start, duration } = motion.current;
      const elapsed = performance.now() - start;
      if (elapsed >= duration) return paint(settled);
      paint(sceneOf(settled, { ...settled, playhead: from + ((target - from) * elapsed) / duration }));
      request = requestAnimationFrame(frame);
    };
    frame();
    return () => cancelAnimationFrame(request);
  }, [settled, stepDuration, paint, shownRef]);

  useEffect(() => {
    const repaint = (): void => {
      forgetTextWidths();
      paint(shownRef.current);
    };
    document.fonts.addEventListener('loadingdone', repaint);
    return () => document.fonts.removeEventListener('loadingdone', repaint);
  }, [paint, shownRef]);
}
