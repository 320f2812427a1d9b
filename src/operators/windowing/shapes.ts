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

/** Which slices make up which windows. Both are known by their ends. */
export class Slicing {
  readonly stride: number;
  /** How windows share slices. Rows that already carry their window share nothing. */
  readonly sharing: FixedShape['kind'];

  constructor(
    private readonly shape: FixedShape,
    carried: boolean,
  ) {
    this.stride = strideOf(shape);
    this.sharing = carried ? 'tumble' : shape.kind;
  }

  startOf(window: number): number {
    return startOf(this.shape, window);
  }

  firstSliceOf(window: number): number {
    return this.sharing === 'tumble' ? window : this.startOf(window) + this.stride;
  }

  /** A slice's windows end from its own end to this, a stride apart. */
  lastWindowOf(slice: number): number {
    return this.sharing === 'tumble' ? slice : lastEndOf(this.shape, slice - 1);
  }
}
