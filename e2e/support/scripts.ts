/** With its delay of one minute, offset 3 is behind the watermark yet counted, and offset 5 is dropped. */
export const CLICKS = `CREATE TABLE clicks (
  page STRING,
  ts TIMESTAMP(3),
  WATERMARK FOR ts AS ts - INTERVAL '1' MINUTE -- stays put
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO clicks VALUES
  ('home', TIMESTAMP '2026-03-02 12:01:00'),
  ('cart', TIMESTAMP '2026-03-02 12:02:00'),
  ('home', TIMESTAMP '2026-03-02 12:05:30'),
  ('help', TIMESTAMP '2026-03-02 12:03:00'),
  ('home', TIMESTAMP '2026-03-02 12:08:00'),
  ('cart', TIMESTAMP '2026-03-02 12:04:00'),
  ('home', TIMESTAMP '2026-03-02 12:14:00');

SELECT window_start, COUNT(*) AS n
FROM TUMBLE(TABLE clicks, DESCRIPTOR(ts), INTERVAL '5' MINUTE)
GROUP BY window_start, window_end;
`;

/** The output of CLICKS, from each five-minute window's count. */
export const clickCounts = (...counts: number[]) =>
  counts.map((count, window) => `+I | 2026-03-02 12:${String(5 * window).padStart(2, '0')}:00.000 | ${count}`);

/** The numbers from 1 to `rows`, through the query. */
export const numbers = (rows: number, query: string) => `CREATE TABLE numbers (n INT) WITH (
  'connector' = 'datagen',
  'fields.n.kind' = 'sequence',
  'fields.n.start' = '1',
  'fields.n.end' = '${rows}'
);
${query};
`;

/** Two backlogs with periodic watermarks. One more event of `fares` closes the second window. */
export const RIDES = `CREATE TABLE rides (id STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
CREATE TABLE fares (id STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');

INSERT INTO rides VALUES
  ('a', TIMESTAMP '2026-03-02 12:01:00'),
  ('b', TIMESTAMP '2026-03-02 12:06:00'),
  ('c', TIMESTAMP '2026-03-02 12:02:00'),
  ('d', TIMESTAMP '2026-03-02 12:12:00');

INSERT INTO fares VALUES
  ('a', TIMESTAMP '2026-03-02 12:03:00'),
  ('b', TIMESTAMP '2026-03-02 12:07:00'),
  ('c', TIMESTAMP '2026-03-02 12:04:30'),
  ('d', TIMESTAMP '2026-03-02 12:09:00');

CREATE VIEW trips AS SELECT * FROM rides UNION ALL SELECT * FROM fares;

SELECT window_start, COUNT(*) AS n
FROM TUMBLE(TABLE trips, DESCRIPTOR(ts), INTERVAL '5' MINUTE)
GROUP BY window_start, window_end;
`;
