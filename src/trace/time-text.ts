import { DAY } from '../values/calendar';
import { formatValue } from '../values/format';
import type { SqlType } from '../values/types';
import type { Trace } from './trace';

const INSTANT: SqlType = { kind: 'TIMESTAMP_LTZ', precision: 3, nullable: true };
const SAMPLES = 64;

/** Short texts for one trace's times: the date is left out while the clock alone cannot mislead. */
export interface TimeText {
  /** The zone in which the trace's times are shown. */
  zone: string;
  /** `12:04:15`; `12:04:59.999`; `03-02 12:04:15`. */
  time(time: number): string;
  /** `12:00–12:05`. */
  window(start: number, end: number): string;
  /** A window on the wall clock, whose date is seldom the data's and says nothing about a short one. */
  clockWindow(start: number, end: number): string;
  /** As `time`, with words for before the first watermark and for the end of input. */
  watermark(watermark: number): string;
  /** `2026-03-02 12:04:15.000`. */
  full(time: number): string;
  /** How far the zone's clocks are ahead of UTC then. */
  offset(time: number): number;
}

export function timeTextFor(trace: Trace): TimeText {
  const zone = trace.sources.some((source, index) => source.zoned && hasTime(trace, index)) ? trace.zone : 'UTC';
  const full = (time: number): string => (Number.isFinite(time) ? (formatValue(time, INSTANT, zone) ?? '') : 'NULL');
  const [earliest, latest] = usualRange(trace);
  const withinOneDay = latest - earliest < DAY;
  const yearOf = (time: number): string => full(time).slice(0, -19);

  const shorten = (time: number, wholeMinutes: boolean): string => {
    if (!Number.isFinite(time)) return 'NULL';
    const text = full(time);
    const clock = text.slice(-12).replace(wholeMinutes ? /:00\.000$/ : /\.000$/, '');
    if (withinOneDay && time > latest - DAY && time < earliest + DAY) return clock;
    const sameYear = yearOf(time) === yearOf(earliest) && yearOf(time) === yearOf(latest);
    return `${sameYear ? text.slice(-18, -13) : text.slice(0, -13)} ${clock}`;
  };
  const time = (value: number): string => shorten(value, false);
  const window = (start: number, end: number): string => {
    const wholeMinutes = start % 60_000 === 0 && end % 60_000 === 0;
    return `${shorten(start, wholeMinutes)}–${shorten(end, wholeMinutes)}`;
  };
  return {
    zone,
    full,
    time,
    window,
    clockWindow: (start, end) =>
      end - start < DAY ? window(start, end).replace(/(\d{4}-)?\d\d-\d\d /g, '') : window(start, end),
    offset(value) {
      const whole = Math.round(value);
      return zone === 'UTC' ? 0 : Date.parse(`${full(whole).replace(' ', 'T')}Z`) - whole || 0;
    },
    watermark: (value) => (value === -Infinity ? 'none yet' : value === Infinity ? 'the end of time' : time(value)),
  };
}

/** A table with no time column is placed at its arrival, which means nothing beside a table that has one. */
export function hasTime({ sources }: Trace, source: number): boolean {
  return sources[source].timeColumn !== undefined || sources.every(({ timeColumn }) => timeColumn === undefined);
}

/** The range of most records, so that one outlier gets a date and the rest stay short. */
function usualRange(trace: Trace): [number, number] {
  const { records, startTime } = trace;
  const stride = Math.max(1, Math.floor(records.count / SAMPLES));
  const times: number[] = [];
  for (let record = 0; record < records.count; record += stride) {
    if (Number.isFinite(records.time[record]) && hasTime(trace, records.source[record]))
      times.push(records.time[record]);
  }
  if (times.length === 0) return [startTime, startTime];
  times.sort((a, b) => a - b);
  const trimmed = times.length < 5 ? 0 : Math.ceil(times.length / 10);
  return [times[trimmed], times[times.length - 1 - trimmed]];
}
