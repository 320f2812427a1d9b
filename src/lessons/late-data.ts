import type { Scenario } from '../scenario/scenario';
import { MINUTE } from '../values/calendar';

const IS_LATE = '\n  WHERE ts <= CURRENT_WATERMARK(ts)';

const LATE_PRICES = ['39.32', '28.64', '98.16'];

const script = `-- Some orders are 50 minutes old.
CREATE TABLE orders (
  WATERMARK FOR ts
    AS ts - INTERVAL '5' MINUTE
) WITH (
  'scan.watermark.emit.strategy' = 'on-event'
) AS
SELECT order_id,
  CAST(price AS DECIMAL(10, 2)) AS price,
  TIMESTAMPADD(MINUTE,
    IF(RAND() < 0.2, -50, 0),
    \`$rowtime\`) AS ts
FROM examples.marketplace.orders;

CREATE TABLE hourly_totals (
  hour_start TIMESTAMP(3),
  orders     BIGINT,
  total      DECIMAL(10, 2)
) WITH ('connector' = 'kafka');

CREATE TABLE late_queue (
  ts    TIMESTAMP_LTZ(3),
  seen  TIMESTAMP_LTZ(3),
  price DECIMAL(10, 2)
) WITH ('connector' = 'kafka');

EXECUTE STATEMENT SET BEGIN
  INSERT INTO hourly_totals
  SELECT window_start, COUNT(*), SUM(price)
  FROM TUMBLE(TABLE orders,
    DESCRIPTOR(ts), INTERVAL '1' HOUR)
  WHERE CURRENT_WATERMARK(ts) IS NULL
     OR ts > CURRENT_WATERMARK(ts)
  GROUP BY window_start, window_end;

  INSERT INTO late_queue
  SELECT ts, CURRENT_WATERMARK(ts), price
  FROM orders${IS_LATE};
END;

CREATE TABLE corrected_totals AS
SELECT hour_start,
  SUM(orders) AS orders, SUM(total) AS total
FROM (
  SELECT * FROM hourly_totals
  UNION ALL
  SELECT FLOOR(
    CAST(ts AS TIMESTAMP(3)) TO HOUR), 1, price
  FROM late_queue
)
GROUP BY hour_start;
`;

export const lateData: Scenario = {
  version: 1,
  title: 'A queue for late orders',
  script,
  feeds: { 'examples.marketplace.orders': { rowsPerSecond: 1 / 660 } },
  seed: 12,
  runFor: 200 * MINUTE,
  lesson: {
    id: 'late-data',
    summary: 'Send late rows to a table of their own, and add them back afterwards.',
    credit: 'The recipe follows a note on late data in Confluent Cloud; the orders are generated.',
    opensOn: 'hourly_totals',
    steps: [
      {
        title: 'Late orders go aside',
        text: `A few orders arrive 50 minutes late, too late to wait for. So the job compares each order with \`CURRENT_WATERMARK\`, and sets the [[late]] ones aside.

Press **Play**. The hourly totals come out promptly, without them.`,
        point: { control: 'play', code: 'ts > CURRENT_WATERMARK(ts)' },
      },
      {
        title: 'Nothing is lost',
        text: 'The same job has a second output, `late_queue`. It holds the {rows} late orders, each with the watermark that it met. **Showing**, above the output, switches between the tables.',
        output: 'late_queue',
        from: 'end',
        point: { code: 'ts <= CURRENT_WATERMARK(ts)' },
      },
      {
        title: 'Add them back',
        text: 'A last query sums both tables by the hour, with a plain `GROUP BY` and no window. It has reported the first hour, and now comes a late order for that hour. What does it do?',
        output: 'corrected_totals',
        from: 1,
        point: { records: [1], code: 'GROUP BY hour_start' },
        predict: {
          choices: [
            { text: 'Drops it', if: [{ measure: 'lost', atLeast: 1 }] },
            {
              text: 'Takes the old total back, and sends a new one',
              if: [{ standing: 3, measure: 'rows', atLeast: 4 }],
            },
            { text: 'Adds a second row for that hour' },
          ],
          explanation:
            'A plain `GROUP BY` ignores the watermark and never closes. Its [[changelog]] takes a total back with `-U`, and gives the new one with `+U`.',
        },
      },
      {
        title: 'Counted twice',
        text: 'Someone has deleted the queue’s `WHERE`, so every order goes into it, and the corrected totals are far too high. Write the condition again.',
        set: { replace: [{ find: `FROM orders${IS_LATE}`, with: 'FROM orders /* which ones? */' }] },
        output: 'late_queue',
        from: 'end',
        point: { code: '/* which ones? */' },
        challenge: {
          may: ['query'],
          goals: [
            {
              text: 'The queue holds only the 3 late orders',
              if: [{ standing: 3, rows: LATE_PRICES.map((price) => ({ price })) }],
            },
            {
              text: 'The corrected totals count each order once',
              if: [
                {
                  output: 'corrected_totals',
                  standing: 3,
                  rows: [
                    { hour_start: '12:00', orders: '7' },
                    { hour_start: '13:00', orders: '5' },
                    { hour_start: '14:00', orders: '6' },
                  ],
                },
              ],
            },
          ],
          hints: [
            'The queue must take exactly the orders that `hourly_totals` leaves out.',
            'An order is late when its `ts` is at or before `CURRENT_WATERMARK(ts)`.',
          ],
          solution: { replace: [{ find: ' /* which ones? */', with: IS_LATE }] },
          explanation:
            'Each order takes exactly one road. Mind the very first: there is no watermark yet, which is why `hourly_totals` also asks `IS NULL`.',
        },
      },
    ],
  },
};
