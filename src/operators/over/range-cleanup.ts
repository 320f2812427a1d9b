import type { Timers } from '../../runtime/timers';
import { KeyedState } from '../support/keys';

/** When a key's bounded RANGE frame is wiped: some time after its newest row has fallen out of every frame to come. */
export class RangeCleanup {
  private readonly deadlines = new KeyedState<number>();

  constructor(private readonly range: number) {}

  /** A timer that this supersedes stays, and fires. */
  extend(key: number, time: number, timers: Timers): void {
    if ((this.deadlines.get(key) ?? -Infinity) > time + this.range) return;
    timers.set(key, this.deadlines.set(key, time + Math.floor(this.range * 1.5) + 1));
  }

  /** True, once, when the time has come. */
  claim(key: number, time: number): boolean {
    if ((this.deadlines.get(key) ?? Infinity) > time) return false;
    this.deadlines.clear(key);
    return true;
  }
}
