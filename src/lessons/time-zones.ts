import type { Scenario } from '../scenario/scenario';
import { insert, KAFKA_ON_EVENT, ONE_A_SECOND, row } from './parts';

/** The day in March and the hour, in New York. */
const sales = ['02T09', '02T13', '02T17', '02T20', '02T22', '03T10', '03T15', '03T21', '04T09'];
const DAYS: Record<string, string> = { '02': 'Mon', '03': 'Tue', '04': 'Wed' };

const script = `SET 'table.local-time-zone' = 'UTC';

CREATE TABLE sales (
  shop_clock STRING,
  millis     BIGINT,
  ts AS TO_TIMESTAMP_LTZ(millis, 3),
  WATERMARK FOR ts AS ts
) ${KAFKA_ON_EVENT};

${insert(
  'sales',
  sales.map((time) => `'${DAYS[time.slice(0, 2)]} ${time.slice(3)}:00', ${Date.parse(`2026-03-${time}:00-05:00`)}`),
)}

SELECT CAST(window_start AS DATE) AS sold_on,
  COUNT(*) AS n
FROM TUMBLE(TABLE sales, DESCRIPTOR(ts),
            INTERVAL '1' DAY)
GROUP BY window_start, window_end;
`;

const monday = (n: number): ReturnType<typeof row> => row({ sold_on: '2026-03-02', n: `${n}` });

export const timeZones: Scenario = {
  version: 1,
  title: 'Whose midnight?',
  script,
  feeds: { sales: ONE_A_SECOND },
  lesson: {
    id: 'time-zones',
    summary: 'Daily windows, for a shop that is far from its server.',
    steps: [
      {
        title: 'Sales by the day',
        text: `A shop in New York counts its sales by the day. The 5 ringed ones were all made on Monday, the last at 22:00 by the shop’s clock.

Flink is running on a server set to UTC, which is 5 hours ahead. Press **Play**.`,
        to: 2,
        point: { records: [0, 1, 2, 3, 4], control: 'play', code: "'UTC'" },
      },
      {
        title: 'Monday’s count',
        text: 'The sales arrive in order, and the shop’s till says 5. What does Flink report for Monday?',
        from: 2,
        point: { records: [0, 1, 2, 3, 4] },
        predict: {
          choices: [
            { text: '5, like the till', if: monday(5) },
            { text: 'Fewer, and the rest are dropped', if: [{ measure: 'lost', atLeast: 1 }] },
            { text: 'Fewer, and the rest count for Tuesday', if: monday(3) },
          ],
          explanation:
            'Midnight in UTC is 19:00 in New York, so the evening’s sales fall into the next day. Nothing is late or lost, and both days are wrong.',
        },
      },
      {
        title: 'Use the shop’s midnight',
        text: 'Edit the SQL so that Flink agrees with the till.',
        from: 'end',
        point: { code: "'UTC'" },
        challenge: {
          may: ['query'],
          goals: [
            { text: 'Monday counts 5 sales', if: monday(5) },
            { text: 'Tuesday counts 3 sales', if: row({ sold_on: '2026-03-03', n: '3' }) },
          ],
          hints: ['The first line of the script sets the zone.', 'New York’s is called `America/New_York`.'],
          solution: { replace: [{ find: "'UTC'", with: "'America/New_York'" }] },
          explanation:
            'The session’s zone decides where midnight falls, because `ts` is a `TIMESTAMP_LTZ`: an instant that each zone reads on its own clock. Windows on a plain `TIMESTAMP` ignore the zone.',
        },
      },
    ],
  },
};
