-- The lesson temporal-join, as written out by lessons.test.ts.
-- variant: step 1
-- feed prices: {"arrival":{"mode":"explicit","times":[0,2000,5000,6000,8000]}}
-- feed orders: {"arrival":{"mode":"explicit","times":[1000,3000,4000,7000]}}
CREATE TABLE prices (
  item  STRING,
  price DECIMAL(4, 2),
  ts    TIMESTAMP(3),
  PRIMARY KEY (item) NOT ENFORCED,
  WATERMARK FOR ts AS ts
) WITH (
  'connector' = 'upsert-kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO prices VALUES
  ('tea', 2.00, TIMESTAMP '2026-03-02 12:00:00'),
  ('tea', 3.00, TIMESTAMP '2026-03-02 12:05:00'),
  ('pie', 6.00, TIMESTAMP '2026-03-02 12:11:00'),
  ('tea', 4.00, TIMESTAMP '2026-03-02 12:08:00'),
  ('pie', 7.00, TIMESTAMP '2026-03-02 12:15:00');

CREATE TABLE orders (
  item STRING,
  ts   TIMESTAMP(3),
  WATERMARK FOR ts AS ts
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO orders VALUES
  ('tea', TIMESTAMP '2026-03-02 12:02:00'),
  ('tea', TIMESTAMP '2026-03-02 12:04:00'),
  ('tea', TIMESTAMP '2026-03-02 12:09:30'),
  ('pie', TIMESTAMP '2026-03-02 12:14:00');

SELECT o.ts, o.item, p.price
FROM orders o
JOIN prices FOR SYSTEM_TIME AS OF o.ts AS p
  ON o.item = p.item;

-- variant: step 3 solved
-- feed prices: {"arrival":{"mode":"explicit","times":[0,2000,5000,6000,8000]}}
-- feed orders: {"arrival":{"mode":"explicit","times":[1000,3000,4000,7000]}}
CREATE TABLE prices (
  item  STRING,
  price DECIMAL(4, 2),
  ts    TIMESTAMP(3),
  PRIMARY KEY (item) NOT ENFORCED,
  WATERMARK FOR ts AS ts - INTERVAL '2' MINUTE
) WITH (
  'connector' = 'upsert-kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO prices VALUES
  ('tea', 2.00, TIMESTAMP '2026-03-02 12:00:00'),
  ('tea', 3.00, TIMESTAMP '2026-03-02 12:05:00'),
  ('pie', 6.00, TIMESTAMP '2026-03-02 12:11:00'),
  ('tea', 4.00, TIMESTAMP '2026-03-02 12:08:00'),
  ('pie', 7.00, TIMESTAMP '2026-03-02 12:15:00');

CREATE TABLE orders (
  item STRING,
  ts   TIMESTAMP(3),
  WATERMARK FOR ts AS ts - INTERVAL '2' MINUTE
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO orders VALUES
  ('tea', TIMESTAMP '2026-03-02 12:02:00'),
  ('tea', TIMESTAMP '2026-03-02 12:04:00'),
  ('tea', TIMESTAMP '2026-03-02 12:09:30'),
  ('pie', TIMESTAMP '2026-03-02 12:14:00');

SELECT o.ts, o.item, p.price
FROM orders o
JOIN prices FOR SYSTEM_TIME AS OF o.ts AS p
  ON o.item = p.item;
