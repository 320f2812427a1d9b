-- The lesson event-time, as written out by lessons.test.ts.
-- variant: step 1
-- feed clicks: {"arrival":{"mode":"explicit","times":[61000,141000,341000,390000,391000,451000,541000,811000]}}
CREATE TABLE clicks (
  device STRING,
  ts     TIMESTAMP(3),
  arrived AS PROCTIME(),
  WATERMARK FOR ts
    AS ts - INTERVAL '3' MINUTE
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO clicks VALUES
  ('desk', TIMESTAMP '2026-03-02 12:01:00'),
  ('desk', TIMESTAMP '2026-03-02 12:02:20'),
  ('desk', TIMESTAMP '2026-03-02 12:05:40'),
  ('phone', TIMESTAMP '2026-03-02 12:03:10'),
  ('phone', TIMESTAMP '2026-03-02 12:04:10'),
  ('desk', TIMESTAMP '2026-03-02 12:07:30'),
  ('phone', TIMESTAMP '2026-03-02 12:09:00'),
  ('desk', TIMESTAMP '2026-03-02 12:13:30');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM TUMBLE(TABLE clicks, DESCRIPTOR(ts),
            INTERVAL '5' MINUTE)
GROUP BY window_start, window_end;

-- variant: step 2
-- feed clicks: {"arrival":{"mode":"explicit","times":[61000,141000,341000,390000,391000,451000,541000,811000]}}
CREATE TABLE clicks (
  device STRING,
  ts     TIMESTAMP(3),
  arrived AS PROCTIME(),
  WATERMARK FOR ts
    AS ts - INTERVAL '3' MINUTE
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO clicks VALUES
  ('desk', TIMESTAMP '2026-03-02 12:01:00'),
  ('desk', TIMESTAMP '2026-03-02 12:02:20'),
  ('desk', TIMESTAMP '2026-03-02 12:05:40'),
  ('phone', TIMESTAMP '2026-03-02 12:03:10'),
  ('phone', TIMESTAMP '2026-03-02 12:04:10'),
  ('desk', TIMESTAMP '2026-03-02 12:07:30'),
  ('phone', TIMESTAMP '2026-03-02 12:09:00'),
  ('desk', TIMESTAMP '2026-03-02 12:13:30');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM TUMBLE(TABLE clicks, DESCRIPTOR(arrived),
            INTERVAL '5' MINUTE)
GROUP BY window_start, window_end;
