import type { WindowShape } from '../../plan/nodes';
import { formatDuration } from '../../values/duration';

/** Windows whose bounds do not depend on the data. */
export type FixedShape = Exclude<WindowShape, { kind: 'session' }>;

/** The last multiple of `step`, moved by `offset`, at or before `time`. */
export function floorTo(time: number, step: number, offset: number): number {
  return Math.floor((time - offset) / step) * step + offset;
}

/** The distance from one window's end to the next. */
export function strideOf(shape: FixedShape): number {
  if (shape.kind === 'tumble') return shape.size;
  return shape.kind === 'hop' ? shape.slide : shape.step;
}

export function startOf(shape: FixedShape, end: number): number {
  return shape.kind === 'cumulate' ? floorTo(end - 1, shape.size, shape.offset) : end - shape.size;
}

/** The windows that hold `time` end from here to `lastEndOf`, a stride apart. A HOP with gaps may have none. */
export function firstEndOf(shape: FixedShape, time: number): number {
  const stride = strideOf(shape);
  return floorTo(time, stride, shape.kind === 'hop' ? shape.offset + shape.size : shape.offset) + stride;
}

export function lastEndOf(shape: FixedShape, time: number): number {
  return floorTo(time, shape.kind === 'hop' ? shape.slide : shape.size, shape.offset) + shape.size;
}

export function shapeLabel(shape: WindowShape): string {
  if (shape.kind === 'session') return `session window, gap ${formatDuration(shape.gap)}`;
  const size = formatDuration(shape.size);
  if (shape.kind === 'tumble') return `tumbling window, ${size}`;
  if (shape.kind === 'hop') return `hopping window, ${size} every ${formatDuration(shape.slide)}`;
  return `cumulating window, ${size} in steps of ${formatDuration(shape.step)}`;
}
