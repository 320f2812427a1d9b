import { countUpTo } from '../../trace/lookup';
import { NONE } from '../../trace/trace';
import type { Model } from '../model/model';
import { clamp } from '../paint/painter';
import type { ChartEdits } from '../props';
import { timePerPixel, type Frame } from '../scene/frame';

/** A dragged time snaps to one of these steps, so that it is a round one. */
const SNAPS = [1, 10, 100, 1000, 5000, 15_000, 60_000, 300_000, 900_000, 3_600_000, 21_600_000, 86_400_000];

export function isEditable({ trace }: Model, record: number): boolean {
  return !trace.sources[trace.records.source[record]].generated;
}

export function hasTime({ trace }: Model, record: number): boolean {
  return trace.sources[trace.records.source[record]].timeColumn !== undefined;
}

/** The roundest step in time that is at least `pixels` wide. */
export function timeStep(frame: Frame, pixels: number): number {
  return SNAPS.find((snap) => snap >= timePerPixel(frame) * pixels) ?? SNAPS[SNAPS.length - 1];
}

export function snappedTimeAt(frame: Frame, x: number): number {
  const snap = timeStep(frame, 1.5);
  return Math.round(frame.timeAt(clamp(x, frame.plot.left, frame.plot.right)) / snap) * snap;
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

/** Adds a record at a point, to the table of the editable record above it, or else of the one below. */
export function addAt(frame: Frame, edits: ChartEdits, x: number, y: number): void {
  const { trace, sources } = frame.model;
  const { records } = trace;
  const editable = sources.filter((source) => !trace.sources[source].generated);
  if (editable.length === 0) return;
  let after = countUpTo(records, frame.rows.stepAt(frame.positionAt(y))) - 1;
  while (after >= 0 && (!editable.includes(records.source[after]) || frame.middleOf(records.step[after]) > y)) after--;
  const neighbour = after === NONE ? records.source.findIndex((source) => editable.includes(source)) : after;
  const isNamed = neighbour !== NONE && neighbour < records.count;
  if (!isNamed && editable.length > 1) return;
  edits.onAdd(isNamed ? records.source[neighbour] : editable[0], snappedTimeAt(frame, x), after);
}
