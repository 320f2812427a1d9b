-- The lesson future, as written out by lessons.test.ts.
-- variant: step 1
-- feed clicks: {"arrival":{"mode":"paced","gap":1000}}
CREATE TABLE clicks (
  -- By the visitor's clock, and by ours.
  ts       TIMESTAMP(3),
  received TIMESTAMP(3),
  WATERMARK FOR ts
    AS ts - INTERVAL '1' MINUTE
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO clicks VALUES
  (TIMESTAMP '2026-03-02 12:01:00',
   TIMESTAMP '2026-03-02 12:01:02'),
  (TIMESTAMP '2026-03-02 12:02:40',
   TIMESTAMP '2026-03-02 12:02:41'),
  (TIMESTAMP '2026-03-02 13:03:30',
   TIMESTAMP '2026-03-02 12:03:31'),
  (TIMESTAMP '2026-03-02 12:04:10',
   TIMESTAMP '2026-03-02 12:04:12'),
  (TIMESTAMP '2026-03-02 12:06:30',
   TIMESTAMP '2026-03-02 12:06:31'),
  (TIMESTAMP '2026-03-02 12:08:20',
   TIMESTAMP '2026-03-02 12:08:23'),
  (TIMESTAMP '2026-03-02 12:11:40',
   TIMESTAMP '2026-03-02 12:11:41'),
  (TIMESTAMP '2026-03-02 12:13:10',
   TIMESTAMP '2026-03-02 12:13:12');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM TUMBLE(TABLE clicks, DESCRIPTOR(ts),
            INTERVAL '5' MINUTE)
GROUP BY window_start, window_end;

-- variant: step 3 solved
-- feed clicks: {"arrival":{"mode":"paced","gap":1000}}
CREATE TABLE clicks (
  -- By the visitor's clock, and by ours.
  ts       TIMESTAMP(3),
  received TIMESTAMP(3),
  WATERMARK FOR ts
    AS LEAST(ts, received)
       - INTERVAL '1' MINUTE
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO clicks VALUES
  (TIMESTAMP '2026-03-02 12:01:00',
   TIMESTAMP '2026-03-02 12:01:02'),
  (TIMESTAMP '2026-03-02 12:02:40',
   TIMESTAMP '2026-03-02 12:02:41'),
  (TIMESTAMP '2026-03-02 13:03:30',
   TIMESTAMP '2026-03-02 12:03:31'),
  (TIMESTAMP '2026-03-02 12:04:10',
   TIMESTAMP '2026-03-02 12:04:12'),
  (TIMESTAMP '2026-03-02 12:06:30',
   TIMESTAMP '2026-03-02 12:06:31'),
  (TIMESTAMP '2026-03-02 12:08:20',
   TIMESTAMP '2026-03-02 12:08:23'),
  (TIMESTAMP '2026-03-02 12:11:40',
   TIMESTAMP '2026-03-02 12:11:41'),
  (TIMESTAMP '2026-03-02 12:13:10',
   TIMESTAMP '2026-03-02 12:13:12');

SELECT window_start, window_end,
  COUNT(*) AS n
FROM TUMBLE(TABLE clicks, DESCRIPTOR(ts),
            INTERVAL '5' MINUTE)
GROUP BY window_start, window_end;
