import type { OperatorContext } from '../../runtime/operator';
import type { Timers } from '../../runtime/timers';
import { KeyedState } from './keys';

/**
 * State TTL as OVER and the temporal join have it: a timer wipes a key that has been quiet for between one and one and
 * a half times the TTL. `wipe` may refuse. Flink then tries again for ever; we wait for the key's next row.
 */
export class IdleCleanup {
  private readonly deadlines = new KeyedState<number>();
  private readonly shortest: number;
  private readonly longest: number;
  private readonly timers: Timers | undefined;

  constructor(
    private readonly context: OperatorContext,
    wipe: (key: number) => boolean,
  ) {
    this.shortest = context.settings.stateTtl;
    this.longest = Math.floor(this.shortest * 1.5);
    if (this.shortest <= 1) return;
    this.timers = context.processingTimers(({ key }) => {
      if (wipe(key)) this.deadlines.clear(key);
    });
  }

  get isOn(): boolean {
    return this.timers !== undefined;
  }

  touch(key: number): void {
    if (!this.timers) return;
    const now = this.context.surroundings.now();
    const old = this.deadlines.get(key);
    let deadline = old ?? -Infinity;
    // Each of Flink's tries would have run a millisecond after its time.
    const period = this.longest + 1;
    if (old !== undefined && old < now) deadline += Math.ceil((now - old) / period) * period;
    if (deadline < now + this.shortest) deadline = now + this.longest;
    if (deadline === old) return;
    this.timers.set(key, this.deadlines.set(key, deadline));
    if (old !== undefined) this.timers.cancel(key, old);
  }
}

/** When a key's bounded RANGE frame is wiped: some time after its newest row has fallen out of every frame to come. */
export class RangeCleanup {
  private readonly deadlines = new KeyedState<number>();

  constructor(private readonly range: number) {}

  /** Moves the key's clean-up later. As in Flink, the earlier timer is not cancelled, and still fires. */
  extend(key: number, time: number, timers: Timers): void {
    if ((this.deadlines.get(key) ?? -Infinity) > time + this.range) return;
    timers.set(key, this.deadlines.set(key, time + Math.floor(this.range * 1.5) + 1));
  }

  /** Whether the key's clean-up is due at this time. If so, it is taken off the schedule. */
  claim(key: number, time: number): boolean {
    if ((this.deadlines.get(key) ?? Infinity) > time) return false;
    this.deadlines.clear(key);
    return true;
  }
}
