-- The lesson idle-partition, as written out by lessons.test.ts.
-- variant: step 1
-- feed clicks: {"arrival":{"mode":"paced","gap":1000},"partitions":2,"placement":[0,1,0,1,0,0,0,0,0,0]}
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
  ('home', TIMESTAMP '2026-03-02 12:00:40'),
  ('shop', TIMESTAMP '2026-03-02 12:01:30'),
  ('cart', TIMESTAMP '2026-03-02 12:02:40'),
  ('help', TIMESTAMP '2026-03-02 12:03:20'),
  ('home', TIMESTAMP '2026-03-02 12:05:30'),
  ('shop', TIMESTAMP '2026-03-02 12:07:00'),
  ('cart', TIMESTAMP '2026-03-02 12:08:20'),
  ('help', TIMESTAMP '2026-03-02 12:09:30'),
  ('home', TIMESTAMP '2026-03-02 12:11:20'),
  ('shop', TIMESTAMP '2026-03-02 12:13:00');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM TUMBLE(TABLE clicks, DESCRIPTOR(ts),
            INTERVAL '5' MINUTE)
GROUP BY window_start, window_end;

-- variant: step 3 solved
-- feed clicks: {"arrival":{"mode":"paced","gap":1000},"partitions":2,"placement":[0,1,0,1,0,0,0,0,0,0]}
CREATE TABLE clicks (
  page STRING,
  ts   TIMESTAMP(3),
  WATERMARK FOR ts
    AS ts
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event',
  'scan.watermark.idle-timeout' = '2 s'
);

INSERT INTO clicks VALUES
  ('home', TIMESTAMP '2026-03-02 12:00:40'),
  ('shop', TIMESTAMP '2026-03-02 12:01:30'),
  ('cart', TIMESTAMP '2026-03-02 12:02:40'),
  ('help', TIMESTAMP '2026-03-02 12:03:20'),
  ('home', TIMESTAMP '2026-03-02 12:05:30'),
  ('shop', TIMESTAMP '2026-03-02 12:07:00'),
  ('cart', TIMESTAMP '2026-03-02 12:08:20'),
  ('help', TIMESTAMP '2026-03-02 12:09:30'),
  ('home', TIMESTAMP '2026-03-02 12:11:20'),
  ('shop', TIMESTAMP '2026-03-02 12:13:00');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM TUMBLE(TABLE clicks, DESCRIPTOR(ts),
            INTERVAL '5' MINUTE)
GROUP BY window_start, window_end;
