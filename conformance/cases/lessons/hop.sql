-- The lesson hop, as written out by lessons.test.ts.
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
  ('shop', TIMESTAMP '2026-03-02 12:02:30'),
  ('cart', TIMESTAMP '2026-03-02 12:04:00'),
  ('help', TIMESTAMP '2026-03-02 12:06:30'),
  ('home', TIMESTAMP '2026-03-02 12:08:30'),
  ('shop', TIMESTAMP '2026-03-02 12:03:20'),
  ('cart', TIMESTAMP '2026-03-02 12:11:30'),
  ('help', TIMESTAMP '2026-03-02 12:13:30'),
  ('home', TIMESTAMP '2026-03-02 12:16:30');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM HOP(TABLE clicks, DESCRIPTOR(ts),
  INTERVAL '5' MINUTE,  -- slide
  INTERVAL '10' MINUTE) -- size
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
  ('shop', TIMESTAMP '2026-03-02 12:02:30'),
  ('cart', TIMESTAMP '2026-03-02 12:04:00'),
  ('help', TIMESTAMP '2026-03-02 12:06:30'),
  ('home', TIMESTAMP '2026-03-02 12:08:30'),
  ('shop', TIMESTAMP '2026-03-02 12:03:20'),
  ('cart', TIMESTAMP '2026-03-02 12:11:30'),
  ('help', TIMESTAMP '2026-03-02 12:13:30'),
  ('home', TIMESTAMP '2026-03-02 12:16:30');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM HOP(TABLE clicks, DESCRIPTOR(ts),
  INTERVAL '5' MINUTE,  -- slide
  INTERVAL '15' MINUTE) -- size
GROUP BY window_start, window_end;
