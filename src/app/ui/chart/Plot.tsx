import { useEffect, useEffectEvent, useId, useMemo, useRef, type JSX, type KeyboardEvent } from 'react';
import { isEditable } from '../../../chart/interaction/editing';
import { viewByKey } from '../../../chart/interaction/view-moves';
import { isShown } from '../../../chart/model/model';
import type { ChartProps } from '../../../chart/props';
import type { View } from '../../../chart/scales/view';
import { sceneOf, type Scene } from '../../../chart/scene/scene';
import { attachGestures } from './gestures';
import { Targets } from './Targets';
import { Tooltip } from './Tooltip';
import { useDrawing } from './use-drawing';
import { draggableAt, usePointer } from './use-pointer';

interface Props extends Pick<ChartProps, 'edits' | 'onSelect' | 'stepDuration' | 'racing' | 'loadRecordValues'> {
  scene: Scene;
  onView(view: View | 'reset'): void;
}

/** The canvas, and all that the pointer and the keys do on it. */
export function Plot({ scene, stepDuration, racing, edits, onSelect, onView, loadRecordValues }: Props): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const shown = useRef(scene);
  const { hover, dragged, handlers, cancel } = usePointer(shown, { edits, onSelect });
  const hovered = hover?.picked;
  const attended = useMemo(
    () => (hovered || dragged ? sceneOf(scene, { ...scene, hovered, dragged }) : scene),
    [scene, hovered, dragged],
  );
  useDrawing(canvas, shown, attended, stepDuration);

  const isTaken = useEffectEvent(
    (x: number, y: number) => edits !== undefined && draggableAt(shown.current, x, y) !== undefined,
  );
  const onGesture = useEffectEvent((view: View) => {
    cancel();
    onView(view);
  });
  useEffect(() => {
    if (!element.current) return undefined;
    return attachGestures(element.current, {
      shown: () => shown.current,
      isTaken: (x, y) => isTaken(x, y),
      onView: (view) => onGesture(view),
    });
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const view = viewByKey(scene, event);
    if (view) onView(view);
    else if (event.key === 'Escape' && (dragged || hover)) cancel();
    else if (event.key === 'Escape' && scene.selection) onSelect(null);
    else return;
    event.preventDefault();
  };

  const help = useId();
  const { view, camera, model } = scene;
  const zoomed = !camera.showsAll(view);
  const movable =
    edits && hovered?.kind === 'record' && isShown(model, hovered.record) && isEditable(model, hovered.record);
  const cursor = dragged ? 'grabbing' : movable ? 'grab' : hovered ? 'pointer' : zoomed ? 'move' : undefined;
  return (
    <div
      ref={element}
      className="chart-plot"
      role="group"
      aria-label="Plot"
      aria-describedby={help}
      tabIndex={0}
      style={{ cursor, touchAction: zoomed ? 'none' : 'pan-y' }}
      onKeyDown={onKeyDown}
      {...handlers}
    >
      <canvas ref={canvas} aria-hidden="true" style={{ width: scene.width, height: scene.height }} />
      <p id={help} hidden>
        Event time runs right and arrival runs down. Plus and minus zoom, Shift with an arrow pans, and 0 resets. Among
        the records, Up and Down move and Enter selects.
        {edits && ' Shift with an arrow moves a record, N adds one and Delete removes it.'}
      </p>
      <Targets scene={scene} racing={racing} edits={edits} onSelect={onSelect} onView={onView} />
      {hover && <Tooltip scene={scene} hover={hover} loadRecordValues={loadRecordValues} />}
    </div>
  );
}
