import { useRef, useState, type DOMAttributes, type MouseEvent, type RefObject } from 'react';
import { addAt, hasTime, isEditable, rowTargetAt, snappedTimeAt } from '../../../chart/interaction/editing';
import { markAt, pickAt, sameSelection } from '../../../chart/interaction/pick';
import { contains } from '../../../chart/paint/painter';
import type { ChartProps } from '../../../chart/props';
import type { Attention } from '../../../chart/scene/frame';
import type { Scene } from '../../../chart/scene/scene';
import type { Selection } from '../../../trace/selection';

const DRAG_THRESHOLD = 4;
const FINGER_SLACK = 14;
/** With thinner rows than this, a drag on a record is meant as a pan. */
const THINNEST_DRAGGABLE_ROW = 5;

export interface Hover {
  picked: Selection;
  x: number;
  y: number;
}

export interface Pointer {
  hover?: Hover;
  dragged: Attention['dragged'];
  handlers: DOMAttributes<HTMLElement>;
  cancel(): void;
}

/** The record that a press at this point would drag. */
export function draggableAt(scene: Scene, x: number, y: number): number | undefined {
  const record = scene.rowHeight >= THINNEST_DRAGGABLE_ROW ? markAt(scene, x, y)?.record : undefined;
  return record !== undefined && isEditable(scene.model, record) ? record : undefined;
}

/** Hovering, selecting, dragging a record and adding one. `shown` holds the scene that is on the canvas now. */
export function usePointer(
  shown: RefObject<Scene>,
  { edits, onSelect }: Pick<ChartProps, 'edits' | 'onSelect'>,
): Pointer {
  const [hover, setHover] = useState<Hover>();
  const [dragged, setDragged] = useState<Attention['dragged']>();
  const press = useRef<{ x: number; y: number; record?: number; moved: boolean; touch: boolean }>(undefined);
  const cancel = (): void => {
    if (press.current) press.current.record = undefined;
    setDragged(undefined);
    setHover(undefined);
  };
  /** A drag moves along one axis: the one on which it has gone further. */
  const dragTo = (x: number, y: number): Attention['dragged'] => {
    const start = press.current;
    if (start?.record === undefined || !start.moved) return undefined;
    const scene = shown.current;
    const { record } = start;
    const inTime = hasTime(scene.model, record) && Math.abs(x - start.x) > Math.abs(y - start.y);
    if (inTime) return { record, time: snappedTimeAt(scene, x), target: record };
    return { record, time: scene.model.trace.records.time[record], target: rowTargetAt(scene, record, y) };
  };

  const handlers: DOMAttributes<HTMLElement> = {
    onPointerDown(event) {
      if (event.button !== 0) return;
      const [x, y] = pointOf(event);
      const record = edits && event.isPrimary ? draggableAt(shown.current, x, y) : undefined;
      press.current = { x, y, record, moved: false, touch: event.pointerType === 'touch' };
      if (record !== undefined) event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove(event) {
      const [x, y] = pointOf(event);
      const start = press.current;
      if (start && event.buttons !== 0) {
        start.moved ||= Math.hypot(x - start.x, y - start.y) > DRAG_THRESHOLD;
        setDragged(dragTo(x, y));
        if (start.moved) setHover(undefined);
      } else if (event.pointerType !== 'touch') {
        const picked = pickAt(shown.current, x, y);
        setHover(
          (last) => picked && { picked: last && sameSelection(last.picked, picked) ? last.picked : picked, x, y },
        );
      }
    },
    onPointerUp(event) {
      const drag = dragTo(...pointOf(event));
      cancel();
      if (!drag) return;
      if (drag.target !== drag.record) edits?.onMoveInArrival(drag.record, drag.target);
      else if (!Object.is(drag.time, shown.current.model.trace.records.time[drag.record]))
        edits?.onMoveInTime(drag.record, drag.time);
    },
    onPointerCancel: cancel,
    onPointerLeave: () => setHover(undefined),
    onClick(event) {
      const start = press.current;
      press.current = undefined;
      if (!start?.moved)
        onSelect(pickAt(shown.current, ...pointOf(event), start?.touch ? FINGER_SLACK : undefined) ?? null);
    },
    onDoubleClick(event) {
      const [x, y] = pointOf(event);
      const scene = shown.current;
      if (edits && contains(scene.plot, x, y) && !markAt(scene, x, y)) addAt(scene, edits, x, y);
    },
  };
  return { hover, dragged, handlers, cancel };
}

function pointOf(event: MouseEvent<HTMLElement>): [number, number] {
  const { left, top } = event.currentTarget.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}
