import { useEffect, useEffectEvent, useLayoutEffect, useRef, type RefObject } from 'react';
import { carriedView } from '../../../chart/interaction/carried-view';
import { viewExplaining } from '../../../chart/interaction/reveal';
import type { View } from '../../../chart/scales/view';
import type { Scene } from '../../../chart/scene/scene';

/** Views whose edges differ by less than this share of their size look the same. */
const UNSEEN = 1e-4;

/**
 * Moves the view for what happens elsewhere on the page: another run, or a record picked there. `pickedHere` is the last
 * selection made in the chart itself, which is in sight already.
 */
export function useAutoView(
  scene: Scene,
  pickedHere: RefObject<Scene['selection']>,
  onView: (view: View | 'reset') => void,
): void {
  const last = useRef(scene);
  useLayoutEffect(() => {
    const before = last.current;
    last.current = scene;
    if (before.axis === scene.axis) return;
    const sameRun = before.model.trace === scene.model.trace;
    if (!before.chosen || !scene.chosen) {
      // A view kept for another output or axis belongs to the old run.
      if (!sameRun) onView('reset');
    } else if (!sameRun || String(before.axis.stretches) !== String(scene.axis.stretches)) {
      const view = carriedView(before, scene);
      if (!view || !looksLike(view, scene.view)) onView(view ?? 'reset');
    }
  });

  const { selection } = scene;
  const reveal = useEffectEvent((record: number) => {
    const view = viewExplaining(scene, record);
    if (view) onView(view);
  });
  useEffect(() => {
    if (selection?.kind === 'record' && selection !== pickedHere.current) reveal(selection.record);
  }, [selection, pickedHere]);
}

function looksLike(a: View, b: View): boolean {
  const across = (Math.abs(a.left - b.left) + Math.abs(a.right - b.right)) / (a.right - a.left);
  const down = (Math.abs(a.top - b.top) + Math.abs(a.bottom - b.bottom)) / (a.bottom - a.top);
  return across + down < UNSEEN;
}
