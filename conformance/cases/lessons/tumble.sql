-- The lesson tumble, as written out by lessons.test.ts.
-- variant: step 1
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
  ('home', TIMESTAMP '2026-03-02 12:00:40'),
  ('shop', TIMESTAMP '2026-03-02 12:02:10'),
  ('cart', TIMESTAMP '2026-03-02 12:03:20'),
  ('help', TIMESTAMP '2026-03-02 12:05:40'),
  ('home', TIMESTAMP '2026-03-02 12:04:50'),
  ('shop', TIMESTAMP '2026-03-02 12:07:10'),
  ('cart', TIMESTAMP '2026-03-02 12:08:00'),
  ('help', TIMESTAMP '2026-03-02 12:03:50'),
  ('home', TIMESTAMP '2026-03-02 12:09:10'),
  ('shop', TIMESTAMP '2026-03-02 12:11:30'),
  ('cart', TIMESTAMP '2026-03-02 12:13:00'),
  ('help', TIMESTAMP '2026-03-02 12:16:20');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM TUMBLE(TABLE clicks, DESCRIPTOR(ts),
            INTERVAL '5' MINUTE)
GROUP BY window_start, window_end;

-- variant: step 3
-- feed clicks: {"arrival":{"mode":"paced","gap":1000}}
CREATE TABLE clicks (
  page STRING,
  ts   TIMESTAMP(3),
  WATERMARK FOR ts
    AS ts - INTERVAL '0' SECOND
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO clicks VALUES
  ('home', TIMESTAMP '2026-03-02 12:00:40'),
  ('shop', TIMESTAMP '2026-03-02 12:02:10'),
  ('cart', TIMESTAMP '2026-03-02 12:03:20'),
  ('help', TIMESTAMP '2026-03-02 12:05:40'),
  ('home', TIMESTAMP '2026-03-02 12:04:50'),
  ('shop', TIMESTAMP '2026-03-02 12:07:10'),
  ('cart', TIMESTAMP '2026-03-02 12:08:00'),
  ('help', TIMESTAMP '2026-03-02 12:03:50'),
  ('home', TIMESTAMP '2026-03-02 12:09:10'),
  ('shop', TIMESTAMP '2026-03-02 12:11:30'),
  ('cart', TIMESTAMP '2026-03-02 12:13:00'),
  ('help', TIMESTAMP '2026-03-02 12:16:20');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM TUMBLE(TABLE clicks, DESCRIPTOR(ts),
            INTERVAL '5' MINUTE)
GROUP BY window_start, window_end;

-- variant: step 4 solved
-- feed clicks: {"arrival":{"mode":"paced","gap":1000}}
CREATE TABLE clicks (
  page STRING,
  ts   TIMESTAMP(3),
  WATERMARK FOR ts
    AS ts - INTERVAL '3:30' MINUTE TO SECOND
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO clicks VALUES
  ('home', TIMESTAMP '2026-03-02 12:00:40'),
  ('shop', TIMESTAMP '2026-03-02 12:02:10'),
  ('cart', TIMESTAMP '2026-03-02 12:03:20'),
  ('help', TIMESTAMP '2026-03-02 12:05:40'),
  ('home', TIMESTAMP '2026-03-02 12:04:50'),
  ('shop', TIMESTAMP '2026-03-02 12:07:10'),
  ('cart', TIMESTAMP '2026-03-02 12:08:00'),
  ('help', TIMESTAMP '2026-03-02 12:03:50'),
  ('home', TIMESTAMP '2026-03-02 12:09:10'),
  ('shop', TIMESTAMP '2026-03-02 12:11:30'),
  ('cart', TIMESTAMP '2026-03-02 12:13:00'),
  ('help', TIMESTAMP '2026-03-02 12:16:20');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM TUMBLE(TABLE clicks, DESCRIPTOR(ts),
            INTERVAL '5' MINUTE)
GROUP BY window_start, window_end;
