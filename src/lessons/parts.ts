/** What many of the lessons have in common. */
import type { Condition, Goal } from '../scenario/lesson';
import type { Feed } from '../scenario/scenario';
import { SECOND } from '../values/calendar';

export const ONE_A_SECOND: Feed = { arrival: { mode: 'paced', gap: SECOND } };

export const KAFKA_ON_EVENT = `WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
)`;

export const COUNT_EVERY_FIVE_MINUTES = `SELECT window_start, window_end,
  COUNT(*) AS n
FROM TUMBLE(TABLE clicks, DESCRIPTOR(ts),
            INTERVAL '5' MINUTE)
GROUP BY window_start, window_end;
`;

const PAGES = ['home', 'shop', 'cart', 'help'];

/** The literal for a time such as `12:03:30`, on the day of the lessons. */
export function at(time: string): string {
  return `TIMESTAMP '2026-03-02 ${time}'`;
}

export function insert(table: string, rows: string[]): string {
  return `INSERT INTO ${table} VALUES\n${rows.map((row) => `  (${row})`).join(',\n')};`;
}

export function watermark(minutes: number): string {
  return `WATERMARK FOR ts\n    AS ts${minutes === 0 ? '' : ` - INTERVAL '${minutes}' MINUTE`}`;
}

/** The table `clicks`, with a click at each of the times, which are parted by white space and in order of arrival. */
export function clicks(delayMinutes: number, times: string): string {
  const rows = times.split(/\s+/).map((time, index) => `'${PAGES[index % PAGES.length]}', ${at(time)}`);
  return `CREATE TABLE clicks (
  page STRING,
  ts   TIMESTAMP(3),
  ${watermark(delayMinutes)}
) ${KAFKA_ON_EVENT};

${insert('clicks', rows)}
`;
}

export function exactly(measure: Condition['measure'], count: number, more?: Condition): Condition[] {
  return [{ measure, atLeast: count, atMost: count, ...more }];
}

/** The output has a row with these cells. */
export function row(cells: Record<string, string>): Condition[] {
  return [{ rows: [cells] }];
}

export function loseNothing(text: string): Goal {
  return { text, if: [{ measure: 'lost', atMost: 0 }] };
}
