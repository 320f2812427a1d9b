-- The lesson never-fires, as written out by lessons.test.ts.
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
  ('home', TIMESTAMP '2026-03-02 12:01:00'),
  ('shop', TIMESTAMP '2026-03-02 12:02:40'),
  ('cart', TIMESTAMP '2026-03-02 12:04:10'),
  ('help', TIMESTAMP '2026-03-02 12:06:30'),
  ('home', TIMESTAMP '2026-03-02 12:07:40'),
  ('shop', TIMESTAMP '2026-03-02 12:09:20');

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
  ('home', TIMESTAMP '2026-03-02 12:01:00'),
  ('shop', TIMESTAMP '2026-03-02 12:02:40'),
  ('cart', TIMESTAMP '2026-03-02 12:04:10'),
  ('help', TIMESTAMP '2026-03-02 12:06:30'),
  ('home', TIMESTAMP '2026-03-02 12:07:40'),
  ('shop', TIMESTAMP '2026-03-02 12:09:20'),
  ('home', TIMESTAMP '2026-03-02 12:11:30');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM TUMBLE(TABLE clicks, DESCRIPTOR(ts),
            INTERVAL '5' MINUTE)
GROUP BY window_start, window_end;
