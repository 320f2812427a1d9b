-- The lesson watermark, as written out by lessons.test.ts.
-- variant: step 1
-- feed clicks: {"arrival":{"mode":"paced","gap":1000}}
CREATE TABLE clicks (
  page STRING,
  ts   TIMESTAMP(3),
  WATERMARK FOR ts
    AS ts - INTERVAL '2' MINUTE
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO clicks VALUES
  ('home', TIMESTAMP '2026-03-02 12:00:50'),
  ('shop', TIMESTAMP '2026-03-02 12:02:40'),
  ('cart', TIMESTAMP '2026-03-02 12:04:00'),
  ('help', TIMESTAMP '2026-03-02 12:05:30'),
  ('home', TIMESTAMP '2026-03-02 12:04:40'),
  ('shop', TIMESTAMP '2026-03-02 12:06:30'),
  ('cart', TIMESTAMP '2026-03-02 12:07:20'),
  ('help', TIMESTAMP '2026-03-02 12:08:30'),
  ('home', TIMESTAMP '2026-03-02 12:09:30');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM TUMBLE(TABLE clicks, DESCRIPTOR(ts),
            INTERVAL '5' MINUTE)
GROUP BY window_start, window_end;

-- variant: step 3 solved
-- feed clicks: {"arrival":{"mode":"paced","gap":1000}}
CREATE TABLE clicks (
  page STRING,
  ts   TIMESTAMP(3),
  WATERMARK FOR ts
    AS ts - INTERVAL '1' MINUTE
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO clicks VALUES
  ('home', TIMESTAMP '2026-03-02 12:00:50'),
  ('shop', TIMESTAMP '2026-03-02 12:02:40'),
  ('cart', TIMESTAMP '2026-03-02 12:04:00'),
  ('help', TIMESTAMP '2026-03-02 12:05:30'),
  ('home', TIMESTAMP '2026-03-02 12:04:40'),
  ('shop', TIMESTAMP '2026-03-02 12:06:30'),
  ('cart', TIMESTAMP '2026-03-02 12:07:20'),
  ('help', TIMESTAMP '2026-03-02 12:08:30'),
  ('home', TIMESTAMP '2026-03-02 12:09:30');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM TUMBLE(TABLE clicks, DESCRIPTOR(ts),
            INTERVAL '5' MINUTE)
GROUP BY window_start, window_end;
