import type { Scenario } from '../scenario/scenario';

const script = `-- About one order in ten is five minutes old.
CREATE TABLE orders (
  WATERMARK FOR ts
    AS ts - INTERVAL '0.001' SECOND
) AS
SELECT order_id, price,
  TIMESTAMPADD(MINUTE,
    IF(RAND() < 0.1, -5, 0), \`$rowtime\`) AS ts
FROM examples.marketplace.orders;

CREATE TABLE hourly_totals (
  hour_start TIMESTAMP(3),
  orders     BIGINT,
  total      DECIMAL(10, 2)
);

CREATE TABLE late_queue (
  ts    TIMESTAMP_LTZ(3),
  seen  TIMESTAMP_LTZ(3),
  price DECIMAL(10, 2)
);

EXECUTE STATEMENT SET BEGIN
  INSERT INTO hourly_totals
  SELECT window_start, COUNT(*),
    CAST(SUM(price) AS DECIMAL(10, 2))
  FROM TUMBLE(TABLE orders,
    DESCRIPTOR(ts), INTERVAL '1' HOUR)
  WHERE CURRENT_WATERMARK(ts) IS NULL
     OR ts > CURRENT_WATERMARK(ts)
  GROUP BY window_start, window_end;

  INSERT INTO late_queue
  SELECT ts, CURRENT_WATERMARK(ts),
    CAST(price AS DECIMAL(10, 2))
  FROM orders
  WHERE ts <= CURRENT_WATERMARK(ts);
END;

CREATE TABLE corrected_totals AS
SELECT hour_start,
  SUM(orders) AS orders, SUM(total) AS total
FROM (
  SELECT * FROM hourly_totals
  UNION ALL
  SELECT FLOOR(CAST(ts AS TIMESTAMP(3)) TO HOUR),
    1, price
  FROM late_queue
)
GROUP BY hour_start;
`;

export const lateData: Scenario = {
  version: 1,
  title: 'A queue for late orders',
  script,
  feeds: { 'examples.marketplace.orders': { rowsPerSecond: 1 / 240 } },
  runFor: 190 * 60_000,
  lesson: {
    id: 'late-data',
    summary: 'Send late rows to a table of their own, and add them back afterwards.',
    credit: 'The recipe follows a note on late data in Confluent Cloud; the orders are generated.',
    opensOn: 'hourly_totals',
    steps: [
      {
        title: 'Late orders go aside',
        text: 'Press Play. An order behind the watermark goes to late_queue instead of its hour.',
      },
      { title: 'Add them back', text: 'Choose the output corrected_totals, which sums both tables.' },
    ],
  },
};
