import { NONE } from '../../trace/trace';
import type { Model } from '../model/model';
import type { ChartEdits } from '../props';
import type { Frame } from '../scene/frame';
import { hasTime, isEditable, snappedTimeAt, timeStep } from './editing';

/** Carries out an editing key on a record. Returns the record to focus next, or undefined if the key is not one. */
export function editByKey(
  frame: Frame,
  edits: ChartEdits,
  record: number,
  event: { key: string; shiftKey: boolean },
): number | undefined {
  const { model } = frame;
  const { time, source } = model.trace.records;
  const { key, shiftKey } = event;
  if (!isEditable(model, record)) return undefined;
  const own = Number.isNaN(time[record]) ? snappedTimeAt(frame, frame.plot.left) : time[record];
  if (key === 'Delete' || key === 'Backspace') {
    edits.onDelete(record);
    return Math.min(record, model.trace.records.count - 2);
  }
  if (key === 'Insert' || key === 'n') {
    edits.onAdd(source[record], own, record);
    return record + 1;
  }
  if (shiftKey && (key === 'ArrowLeft' || key === 'ArrowRight')) {
    if (hasTime(model, record)) edits.onMoveInTime(record, own + timeStep(frame, 5) * (key === 'ArrowLeft' ? -1 : 1));
    return record;
  }
  if (shiftKey && (key === 'ArrowUp' || key === 'ArrowDown')) {
    const target = neighbourOf(model, record, key === 'ArrowUp' ? -1 : 1);
    if (target !== NONE) edits.onMoveInArrival(record, target);
    return target === NONE ? record : target;
  }
  return undefined;
}

/** The next record of the same table, above (-1) or below (1); or NONE. */
function neighbourOf({ trace }: Model, record: number, direction: number): number {
  const { source, count } = trace.records;
  for (let other = record + direction; other >= 0 && other < count; other += direction) {
    if (source[other] === source[record]) return other;
  }
  return NONE;
}
