import { quoteName } from '../sql/quote';
import { DAY, HOUR, MINUTE, SECOND } from '../values/calendar';
import { bareTypeName } from '../values/type-names';
import { columnNames } from './names';
import type { NewTable } from './new-table';

export interface StarterTable extends NewTable {
  /** Each partition's event times in epoch milliseconds, in arrival order. */
  times: number[][];
  changelogFormat?: string;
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

/**
 * A table for a file and a windowed count over it, with a window and a delay that suit its times. A changelog is shown
 * as it is, since its updates carry old times and a window would drop them.
 */
export function starterScript(starter: StarterTable): string {
  const { name, fields, timePath, times, primaryKey, changelogFormat } = starter;
  const names = fields.map((field) => field.name);
  const added = columnNames([...names, timePath.length === 0 ? 'record_time' : 'event_time'])[names.length];
  const [table, time] = [quoteName(name), quoteName(timePath.length === 1 ? timePath[0] : added)];
  const width = Math.min(24, Math.max(time.length, ...names.map((field) => quoteName(field).length)));
  const columns = fields.map((field) => `${quoteName(field.name).padEnd(width)} ${bareTypeName(field.type)}`);
  if (timePath.length === 0) columns.push(`${time.padEnd(width)} TIMESTAMP_LTZ(3)\n    METADATA FROM 'timestamp'`);
  // A watermark cannot be on a field inside a row.
  if (timePath.length > 1) columns.push(`${time.padEnd(width)} AS ${timePath.map(quoteName).join('.')}`);
  if (primaryKey) columns.push(`PRIMARY KEY (${primaryKey.map(quoteName).join(', ')}) NOT ENFORCED`);
  const options = [
    ...(primaryKey
      ? ["'connector' = 'upsert-kafka'", "'key.format' = 'json'", "'value.format' = 'json'"]
      : ["'connector' = 'kafka'"]),
    ...(changelogFormat ? [`'format' = '${changelogFormat}'`] : []),
    "'scan.watermark.emit.strategy' = 'on-event'",
    "'scan.bounded.mode' = 'latest-offset'",
  ];
  const all = times.flat();
  const span = quantile(all, 0.95) - quantile(all, 0.05);
  const count = `SELECT window_start, window_end,
       COUNT(*) AS n
FROM TUMBLE(TABLE ${table},
  DESCRIPTOR(${time}),
  ${roundInterval(span / WINDOWS_WANTED)})
GROUP BY window_start, window_end`;

  return `CREATE TABLE ${table} (
${columns.map((column) => `  ${column},`).join('\n')}
  WATERMARK FOR ${time}
    AS ${time} - ${roundInterval(quantile(times.flatMap(lags), 0.95))}
) WITH (
  ${options.join(',\n  ')}
);

${primaryKey || changelogFormat ? `SELECT * FROM ${table}` : count};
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
