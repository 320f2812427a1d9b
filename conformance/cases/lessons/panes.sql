-- The lesson panes, as written out by lessons.test.ts.
-- variant: step 1
-- feed clicks: {"arrival":{"mode":"paced","gap":1000}}
SET 'table.exec.emit.early-fire.enabled'
  = 'true';
SET 'table.exec.emit.early-fire.delay'
  = '2500 ms';
SET 'table.exec.emit.late-fire.enabled'
  = 'true';
SET 'table.exec.emit.late-fire.delay' = '0 s';
SET 'table.exec.emit.allow-lateness'
  = '2 min';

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
  ('shop', TIMESTAMP '2026-03-02 12:01:50'),
  ('cart', TIMESTAMP '2026-03-02 12:03:00'),
  ('help', TIMESTAMP '2026-03-02 12:04:10'),
  ('home', TIMESTAMP '2026-03-02 12:05:40'),
  ('shop', TIMESTAMP '2026-03-02 12:02:30'),
  ('cart', TIMESTAMP '2026-03-02 12:08:30'),
  ('help', TIMESTAMP '2026-03-02 12:03:40'),
  ('home', TIMESTAMP '2026-03-02 12:10:40');

-- Only this older syntax fires more than once.
SELECT TUMBLE_START(ts, INTERVAL '5' MINUTE)
    AS window_start,
  COUNT(*) AS n
FROM clicks
GROUP BY TUMBLE(ts, INTERVAL '5' MINUTE);

-- variant: step 3 solved
-- feed clicks: {"arrival":{"mode":"paced","gap":1000}}
SET 'table.exec.emit.early-fire.enabled'
  = 'true';
SET 'table.exec.emit.early-fire.delay'
  = '2500 ms';
SET 'table.exec.emit.late-fire.enabled'
  = 'true';
SET 'table.exec.emit.late-fire.delay' = '0 s';
SET 'table.exec.emit.allow-lateness'
  = '4 min';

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
  ('shop', TIMESTAMP '2026-03-02 12:01:50'),
  ('cart', TIMESTAMP '2026-03-02 12:03:00'),
  ('help', TIMESTAMP '2026-03-02 12:04:10'),
  ('home', TIMESTAMP '2026-03-02 12:05:40'),
  ('shop', TIMESTAMP '2026-03-02 12:02:30'),
  ('cart', TIMESTAMP '2026-03-02 12:08:30'),
  ('help', TIMESTAMP '2026-03-02 12:03:40'),
  ('home', TIMESTAMP '2026-03-02 12:10:40');

-- Only this older syntax fires more than once.
SELECT TUMBLE_START(ts, INTERVAL '5' MINUTE)
    AS window_start,
  COUNT(*) AS n
FROM clicks
GROUP BY TUMBLE(ts, INTERVAL '5' MINUTE);
