import type { PlanNode, TimeColumn } from '../../plan/nodes';
import type { Lateness, OperatorContext } from '../../runtime/operator';
import { DropReason } from '../../trace/vocabulary';
import { HOUR } from '../../values/calendar';
import { toInstant, toLocal, zoneOffset } from '../../values/zone';
import { floorTo } from './shapes';

// Java asks whether a zone's standing rules, those for the years to come, have daylight saving.
const A_WINTER_TO_COME = Date.UTC(2036, 0, 15);
const A_SUMMER_TO_COME = Date.UTC(2036, 6, 15);

/**
 * Windows on a TIMESTAMP_LTZ are cut on the session zone's clocks, while watermarks and timers are instants. This goes
 * between the two. Window bounds are always local.
 */
export class WindowTime {
  readonly shifts: boolean;
  private readonly hasDaylightSaving: boolean;

  constructor(private readonly zone: string) {
    this.shifts = zone !== 'UTC';
    this.hasDaylightSaving = zoneOffset(A_WINTER_TO_COME, zone) !== zoneOffset(A_SUMMER_TO_COME, zone);
  }

  local(instant: number): number {
    return this.shifts ? toLocal(instant, this.zone) : instant;
  }

  /** The `window_time` of a window's rows. */
  stamp(end: number): number {
    return this.shifts ? toInstant(end - 1, this.zone) : end - 1;
  }

  /** The watermark that closes a window. A skipped hour closes as the clocks jump, a repeated one the second time. */
  closesAt(end: number): number {
    return this.shifts ? this.closesInZoneAt(end) : end - 1;
  }

  /** A window's bound on the scale of its records, for the trace. */
  edge(bound: number): number {
    return this.closesAt(bound) + 1;
  }

  /** When Flink next looks at its buffer. It forgets a window's offset, and that of a zone without daylight saving. */
  nextFlushCheck(watermark: number, interval: number): number {
    if (watermark === Infinity) return watermark;
    const check = this.hasDaylightSaving
      ? this.closesAt(floorTo(this.local(watermark), interval, 0) + interval)
      : floorTo(watermark, interval, 0) + interval - 1;
    return check > watermark ? check : check + interval;
  }

  private closesInZoneAt(end: number): number {
    const first = this.stamp(end);
    if (!this.hasDaylightSaving) return first;
    const anHourOn = this.stamp(end + HOUR);
    if (anHourOn === first) return first - (first % HOUR);
    return anHourOn - first > HOUR ? first + HOUR : first;
  }
}

export function windowTimeFor(zoned: boolean, context: OperatorContext): WindowTime {
  return new WindowTime(zoned ? context.settings.zone : 'UTC');
}

export function windowTimeOfColumn(node: PlanNode, column: TimeColumn, context: OperatorContext): WindowTime {
  return windowTimeFor(node.inputs[0].columns[column.index].type.kind === 'TIMESTAMP_LTZ', context);
}

export function closedWindow(windowTime: WindowTime, time: number, start: number, end: number): Lateness {
  return { reason: DropReason.windowClosed, time, bound: windowTime.edge(end), windowStart: windowTime.edge(start) };
}
