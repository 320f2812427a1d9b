-- The lesson delay-cost, as written out by lessons.test.ts.
-- variant: step 1
-- feed clicks: {"arrival":{"mode":"paced","gap":1000}}
CREATE TABLE clicks (
  page STRING,
  ts   TIMESTAMP(3),
  WATERMARK FOR ts
    AS ts
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO clicks VALUES
  ('home', TIMESTAMP '2026-03-02 12:01:00'),
  ('shop', TIMESTAMP '2026-03-02 12:03:30'),
  ('cart', TIMESTAMP '2026-03-02 12:06:30'),
  ('help', TIMESTAMP '2026-03-02 12:04:20'),
  ('home', TIMESTAMP '2026-03-02 12:08:30'),
  ('shop', TIMESTAMP '2026-03-02 12:12:00'),
  ('cart', TIMESTAMP '2026-03-02 12:09:10'),
  ('help', TIMESTAMP '2026-03-02 12:13:40'),
  ('home', TIMESTAMP '2026-03-02 12:02:30'),
  ('shop', TIMESTAMP '2026-03-02 12:16:30'),
  ('cart', TIMESTAMP '2026-03-02 12:19:00');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM TUMBLE(TABLE clicks, DESCRIPTOR(ts),
            INTERVAL '5' MINUTE)
GROUP BY window_start, window_end;

-- variant: step 2
-- feed clicks: {"arrival":{"mode":"paced","gap":1000}}
CREATE TABLE clicks (
  page STRING,
  ts   TIMESTAMP(3),
  WATERMARK FOR ts
    AS ts - INTERVAL '10' MINUTE
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO clicks VALUES
  ('home', TIMESTAMP '2026-03-02 12:01:00'),
  ('shop', TIMESTAMP '2026-03-02 12:03:30'),
  ('cart', TIMESTAMP '2026-03-02 12:06:30'),
  ('help', TIMESTAMP '2026-03-02 12:04:20'),
  ('home', TIMESTAMP '2026-03-02 12:08:30'),
  ('shop', TIMESTAMP '2026-03-02 12:12:00'),
  ('cart', TIMESTAMP '2026-03-02 12:09:10'),
  ('help', TIMESTAMP '2026-03-02 12:13:40'),
  ('home', TIMESTAMP '2026-03-02 12:02:30'),
  ('shop', TIMESTAMP '2026-03-02 12:16:30'),
  ('cart', TIMESTAMP '2026-03-02 12:19:00');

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
    AS ts - INTERVAL '3' MINUTE
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO clicks VALUES
  ('home', TIMESTAMP '2026-03-02 12:01:00'),
  ('shop', TIMESTAMP '2026-03-02 12:03:30'),
  ('cart', TIMESTAMP '2026-03-02 12:06:30'),
  ('help', TIMESTAMP '2026-03-02 12:04:20'),
  ('home', TIMESTAMP '2026-03-02 12:08:30'),
  ('shop', TIMESTAMP '2026-03-02 12:12:00'),
  ('cart', TIMESTAMP '2026-03-02 12:09:10'),
  ('help', TIMESTAMP '2026-03-02 12:13:40'),
  ('home', TIMESTAMP '2026-03-02 12:02:30'),
  ('shop', TIMESTAMP '2026-03-02 12:16:30'),
  ('cart', TIMESTAMP '2026-03-02 12:19:00');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM TUMBLE(TABLE clicks, DESCRIPTOR(ts),
            INTERVAL '5' MINUTE)
GROUP BY window_start, window_end;
