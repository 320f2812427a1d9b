import { countUpTo } from '../../../trace/lookup';
import { NONE } from '../../../trace/trace';
import type { Model } from '../model/model';
import { clamp } from '../paint/painter';
import type { ChartEdits } from '../props';
import { timePerPixel, type Frame } from '../scene/frame';

/** Only these, so that a dragged time is one that a person would have typed. */
const SNAPS = [1, 10, 100, 1000, 5000, 15_000, 60_000, 300_000, 900_000, 3_600_000, 21_600_000, 86_400_000];

export function isEditable({ trace }: Model, record: number): boolean {
  return !trace.sources[trace.records.source[record]].generated;
}

export function hasTime({ trace }: Model, record: number): boolean {
  return trace.sources[trace.records.source[record]].timeColumn !== undefined;
}

/** The roundest step in time that is at least `pixels` wide. */
function timeStep(frame: Frame, pixels: number): number {
  return SNAPS.find((snap) => snap >= timePerPixel(frame) * pixels) ?? SNAPS[SNAPS.length - 1];
}

export function snappedTimeAt(frame: Frame, x: number): number {
  const snap = timeStep(frame, 1.5);
  return Math.round(frame.timeAt(clamp(x, frame.plot.left, frame.plot.right)) / snap) * snap;
}

/** The next record of the same table, above (-1) or below (1); or NONE. */
function neighbourOf({ trace }: Model, record: number, direction: number): number {
  const { source, count } = trace.records;
  for (let other = record + direction; other >= 0 && other < count; other += direction) {
    if (source[other] === source[record]) return other;
  }
  return NONE;
}

/** The record of the same table whose row is nearest. */
export function rowTargetAt(frame: Frame, record: number, y: number): number {
  const { source, step } = frame.model.trace.records;
  const [from, to] = [frame.first - 1, frame.last].map((at) => countUpTo(frame.model.trace.records, at));
  const distance = (other: number): number => Math.abs(frame.middleOf(step[other]) - y);
  let nearest = record;
  for (let other = from; other < to; other++)
    if (source[other] === source[record] && distance(other) < distance(nearest)) nearest = other;
  return nearest;
}

/** Adds a record at a point, to the table of the editable record above it. */
export function addAt(frame: Frame, edits: ChartEdits, x: number, y: number): void {
  const { trace, sources } = frame.model;
  const { records } = trace;
  const editable = sources.filter((source) => !trace.sources[source].generated);
  if (editable.length === 0) return;
  let after = countUpTo(records, frame.rows.stepAt(frame.positionAt(y))) - 1;
  while (after >= 0 && (!editable.includes(records.source[after]) || frame.middleOf(records.step[after]) > y)) after--;
  edits.onAdd(after === NONE ? editable[0] : records.source[after], snappedTimeAt(frame, x), after);
}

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
