import { quoteName } from '../sql/quote';
import { DAY, HOUR, MINUTE, SECOND } from '../values/calendar';
import { bareTypeName } from '../values/type-names';
import type { Field } from '../values/types';

export interface StarterTable {
  name: string;
  fields: Field[];
  /** The event-time column: one of the fields, or else a new column for the Kafka message's timestamp. */
  timeColumn: string;
  /** Event times in epoch milliseconds, in arrival order. */
  times: number[];
}

type Interval = [count: number, unit: 'SECOND' | 'MINUTE' | 'HOUR' | 'DAY'];

const UNIT_MILLIS = { SECOND, MINUTE, HOUR, DAY };
const ROUND_INTERVALS: Interval[] = [
  ...[1, 2, 5, 10, 30].map((count): Interval => [count, 'SECOND']),
  ...[1, 2, 5, 10, 30].map((count): Interval => [count, 'MINUTE']),
  ...[1, 2, 6, 12].map((count): Interval => [count, 'HOUR']),
  ...[1, 2, 7, 30, 90].map((count): Interval => [count, 'DAY']),
];
const WINDOWS_WANTED = 8;
const MOST_SAMPLED = 20_000;

/** A table for a file and a windowed count over it, with a window and a delay that suit its times. */
export function starterScript({ name, fields, timeColumn, times }: StarterTable): string {
  const [table, time] = [quoteName(name), quoteName(timeColumn)];
  const width = Math.min(24, Math.max(time.length, ...fields.map((field) => quoteName(field.name).length)));
  const columns = fields.map((field) => `${quoteName(field.name).padEnd(width)} ${bareTypeName(field.type)}`);
  if (!fields.some((field) => field.name === timeColumn)) {
    columns.push(`${time.padEnd(width)} TIMESTAMP_LTZ(3)\n    METADATA FROM 'timestamp'`);
  }
  const span = quantile(times, 0.95) - quantile(times, 0.05);

  return `CREATE TABLE ${table} (
${columns.map((column) => `  ${column},`).join('\n')}
  WATERMARK FOR ${time}
    AS ${time} - ${roundInterval(quantile(lags(times), 0.95))}
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event',
  'scan.bounded.mode' = 'latest-offset'
);

SELECT window_start, window_end,
       COUNT(*) AS n
FROM TUMBLE(TABLE ${table},
  DESCRIPTOR(${time}),
  ${roundInterval(span / WINDOWS_WANTED)})
GROUP BY window_start, window_end;
`;
}

/** How far each time is behind the latest before it. */
function lags(times: number[]): number[] {
  let latest = -Infinity;
  return times.map((time) => (latest = Math.max(latest, time)) - time);
}

function quantile(values: number[], share: number): number {
  const stride = Math.ceil(values.length / MOST_SAMPLED);
  const sorted = Float64Array.from(values.filter((_, index) => index % stride === 0)).sort();
  return sorted[Math.round((sorted.length - 1) * share)] ?? 0;
}

function roundInterval(atLeast: number): string {
  const [count, unit] =
    ROUND_INTERVALS.find(([count, unit]) => count * UNIT_MILLIS[unit] >= atLeast) ??
    ROUND_INTERVALS[ROUND_INTERVALS.length - 1];
  return `INTERVAL '${count}' ${unit}`;
}
