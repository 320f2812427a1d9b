-- The lesson cumulate, as written out by lessons.test.ts.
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
  ('home', TIMESTAMP '2026-03-02 12:01:30'),
  ('shop', TIMESTAMP '2026-03-02 12:03:30'),
  ('cart', TIMESTAMP '2026-03-02 12:06:30'),
  ('help', TIMESTAMP '2026-03-02 12:08:30'),
  ('home', TIMESTAMP '2026-03-02 12:11:30'),
  ('shop', TIMESTAMP '2026-03-02 12:13:30'),
  ('cart', TIMESTAMP '2026-03-02 12:16:30'),
  ('help', TIMESTAMP '2026-03-02 12:18:30'),
  ('home', TIMESTAMP '2026-03-02 12:21:30');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM CUMULATE(TABLE clicks, DESCRIPTOR(ts),
  INTERVAL '5' MINUTE,  -- step
  INTERVAL '15' MINUTE) -- size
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
  ('home', TIMESTAMP '2026-03-02 12:01:30'),
  ('shop', TIMESTAMP '2026-03-02 12:03:30'),
  ('cart', TIMESTAMP '2026-03-02 12:06:30'),
  ('help', TIMESTAMP '2026-03-02 12:08:30'),
  ('home', TIMESTAMP '2026-03-02 12:11:30'),
  ('shop', TIMESTAMP '2026-03-02 12:13:30'),
  ('cart', TIMESTAMP '2026-03-02 12:16:30'),
  ('help', TIMESTAMP '2026-03-02 12:18:30'),
  ('home', TIMESTAMP '2026-03-02 12:21:30');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM CUMULATE(TABLE clicks, DESCRIPTOR(ts),
  INTERVAL '5' MINUTE,  -- step
  INTERVAL '20' MINUTE) -- size
GROUP BY window_start, window_end;
