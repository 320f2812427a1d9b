-- The lesson session, as written out by lessons.test.ts.
-- variant: step 1
-- feed clicks: {"arrival":{"mode":"paced","gap":1000}}
CREATE TABLE clicks (
  page STRING,
  ts   TIMESTAMP(3),
  WATERMARK FOR ts
    AS ts - INTERVAL '4' MINUTE
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO clicks VALUES
  ('home', TIMESTAMP '2026-03-02 12:00:30'),
  ('shop', TIMESTAMP '2026-03-02 12:02:00'),
  ('cart', TIMESTAMP '2026-03-02 12:06:30'),
  ('help', TIMESTAMP '2026-03-02 12:07:30'),
  ('home', TIMESTAMP '2026-03-02 12:04:20'),
  ('shop', TIMESTAMP '2026-03-02 12:13:00'),
  ('cart', TIMESTAMP '2026-03-02 12:14:30'),
  ('help', TIMESTAMP '2026-03-02 12:26:00');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM SESSION(TABLE clicks, DESCRIPTOR(ts),
  INTERVAL '3' MINUTE) -- gap
GROUP BY window_start, window_end;

-- variant: step 3 solved
-- feed clicks: {"arrival":{"mode":"paced","gap":1000}}
CREATE TABLE clicks (
  page STRING,
  ts   TIMESTAMP(3),
  WATERMARK FOR ts
    AS ts - INTERVAL '4' MINUTE
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO clicks VALUES
  ('home', TIMESTAMP '2026-03-02 12:00:30'),
  ('shop', TIMESTAMP '2026-03-02 12:02:00'),
  ('cart', TIMESTAMP '2026-03-02 12:06:30'),
  ('help', TIMESTAMP '2026-03-02 12:07:30'),
  ('home', TIMESTAMP '2026-03-02 12:04:20'),
  ('shop', TIMESTAMP '2026-03-02 12:13:00'),
  ('cart', TIMESTAMP '2026-03-02 12:14:30'),
  ('help', TIMESTAMP '2026-03-02 12:26:00');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM SESSION(TABLE clicks, DESCRIPTOR(ts),
  INTERVAL '6' MINUTE) -- gap
GROUP BY window_start, window_end;
