import { type FixedShape, lastEndOf, startOf, strideOf } from './shapes';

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
