-- The lesson interval-join, as written out by lessons.test.ts.
-- variant: step 1
-- feed orders: {"arrival":{"mode":"explicit","times":[60000,150000,450000,840000]}}
-- feed payments: {"arrival":{"mode":"explicit","times":[240000,570000,660000,960000]}}
CREATE TABLE orders (
  id STRING,
  ts TIMESTAMP(3),
  WATERMARK FOR ts AS ts
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO orders VALUES
  ('A', TIMESTAMP '2026-03-02 12:01:00'),
  ('B', TIMESTAMP '2026-03-02 12:02:30'),
  ('C', TIMESTAMP '2026-03-02 12:07:30'),
  ('D', TIMESTAMP '2026-03-02 12:14:00');

CREATE TABLE payments (
  id STRING,
  ts TIMESTAMP(3),
  WATERMARK FOR ts AS ts
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO payments VALUES
  ('A', TIMESTAMP '2026-03-02 12:04:00'),
  ('B', TIMESTAMP '2026-03-02 12:09:30'),
  ('C', TIMESTAMP '2026-03-02 12:11:00'),
  ('D', TIMESTAMP '2026-03-02 12:16:00');

SELECT o.id, o.ts AS ordered,
  CAST(p.ts AS TIMESTAMP(3)) AS paid
FROM orders o JOIN payments p
  ON o.id = p.id
  AND p.ts BETWEEN o.ts
    AND o.ts + INTERVAL '5' MINUTE;

-- variant: step 3 solved
-- feed orders: {"arrival":{"mode":"explicit","times":[60000,150000,450000,840000]}}
-- feed payments: {"arrival":{"mode":"explicit","times":[240000,570000,660000,960000]}}
CREATE TABLE orders (
  id STRING,
  ts TIMESTAMP(3),
  WATERMARK FOR ts AS ts
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO orders VALUES
  ('A', TIMESTAMP '2026-03-02 12:01:00'),
  ('B', TIMESTAMP '2026-03-02 12:02:30'),
  ('C', TIMESTAMP '2026-03-02 12:07:30'),
  ('D', TIMESTAMP '2026-03-02 12:14:00');

CREATE TABLE payments (
  id STRING,
  ts TIMESTAMP(3),
  WATERMARK FOR ts AS ts
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO payments VALUES
  ('A', TIMESTAMP '2026-03-02 12:04:00'),
  ('B', TIMESTAMP '2026-03-02 12:09:30'),
  ('C', TIMESTAMP '2026-03-02 12:11:00'),
  ('D', TIMESTAMP '2026-03-02 12:16:00');

SELECT o.id, o.ts AS ordered,
  CAST(p.ts AS TIMESTAMP(3)) AS paid
FROM orders o JOIN payments p
  ON o.id = p.id
  AND p.ts BETWEEN o.ts
    AND o.ts + INTERVAL '8' MINUTE;
