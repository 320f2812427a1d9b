-- The lesson late-data, as written out by lessons.test.ts.
-- variant: step 1
-- feed orders: {"arrival":{"mode":"paced","gap":1000}}
-- Some orders are 50 minutes old.
CREATE TABLE orders (order_id STRING, price DECIMAL(10, 2), ts TIMESTAMP_LTZ(3), 
  WATERMARK FOR ts
    AS ts - INTERVAL '5' MINUTE
) WITH (
  'scan.watermark.emit.strategy' = 'on-event'
);
INSERT INTO orders VALUES
('dcd8a8c8-058f-41b9-a9e2-f767c81885e5', 57.30, TIMESTAMP '2026-01-01 12:00:00.000'),
('2ac4e2c1-51b1-4744-932c-0e3bd1ac2ed0', 48.75, TIMESTAMP '2026-01-01 12:11:00.000'),
('c240fdbb-677a-4da7-9e3d-b9380c581870', 80.51, TIMESTAMP '2026-01-01 12:22:00.000'),
('a8fb616b-70d5-4e69-b985-9bd02ffb4918', 10.68, TIMESTAMP '2026-01-01 12:33:00.000'),
('06e4c31c-646c-4533-8f91-faf15e5c2d0c', 38.17, TIMESTAMP '2026-01-01 12:44:00.000'),
('37483485-c1ff-435e-b501-003a8810099f', 88.57, TIMESTAMP '2026-01-01 12:55:00.000'),
('fd176471-8e71-4af3-b0bd-31b6ceecdfbe', 56.08, TIMESTAMP '2026-01-01 13:06:00.000'),
('beaa8e0f-cc4b-4c2d-875a-5d43aab2b726', 33.72, TIMESTAMP '2026-01-01 13:17:00.000'),
('2c0ce304-6246-432d-be88-2914ab7a6bf7', 39.32, TIMESTAMP '2026-01-01 12:38:00.000'),
('e099a890-9795-4a17-950a-67b33b804878', 86.13, TIMESTAMP '2026-01-01 13:39:00.000'),
('f2c5f63a-1a9e-4269-a639-52ed23d19157', 49.28, TIMESTAMP '2026-01-01 13:50:00.000'),
('64e2b0d6-5d58-4b4c-b1c3-842328ddd3f0', 28.64, TIMESTAMP '2026-01-01 13:11:00.000'),
('90549974-1288-49d1-bb88-75be8e809848', 33.84, TIMESTAMP '2026-01-01 14:12:00.000'),
('c625f3f6-0dfb-459b-ab81-72f104d2ba95', 68.43, TIMESTAMP '2026-01-01 14:23:00.000'),
('ca9d4d35-b7b5-4310-bd91-debaa29879bf', 40.34, TIMESTAMP '2026-01-01 14:34:00.000'),
('f376a73c-d874-4d9a-a432-c922e2fbe3ca', 32.10, TIMESTAMP '2026-01-01 14:45:00.000'),
('8896aa1c-ea2e-45ad-bce4-4f0204b01d70', 20.36, TIMESTAMP '2026-01-01 14:56:00.000'),
('285e311a-e936-4ed1-9d2f-d5a9e3502ebf', 98.16, TIMESTAMP '2026-01-01 14:17:00.000'),
('bf0c937e-5b5c-466d-bb2a-257801eed663', 48.60, TIMESTAMP '2026-01-01 15:18:00.000');

CREATE TABLE hourly_totals (
  hour_start TIMESTAMP(3),
  orders     BIGINT,
  total      DECIMAL(10, 2)
) WITH ('connector' = 'kafka');

CREATE TABLE late_queue (
  ts    TIMESTAMP_LTZ(3),
  seen  TIMESTAMP_LTZ(3),
  price DECIMAL(10, 2)
) WITH ('connector' = 'kafka');

EXECUTE STATEMENT SET BEGIN
  INSERT INTO hourly_totals
  SELECT window_start, COUNT(*), SUM(price)
  FROM TUMBLE(TABLE orders,
    DESCRIPTOR(ts), INTERVAL '1' HOUR)
  WHERE CURRENT_WATERMARK(ts) IS NULL
     OR ts > CURRENT_WATERMARK(ts)
  GROUP BY window_start, window_end;

  INSERT INTO late_queue
  SELECT ts, CURRENT_WATERMARK(ts), price
  FROM orders
  WHERE ts <= CURRENT_WATERMARK(ts);
END;


SELECT hour_start,
  SUM(orders) AS orders, SUM(total) AS total
FROM (
  SELECT * FROM hourly_totals
  UNION ALL
  SELECT FLOOR(
    CAST(ts AS TIMESTAMP(3)) TO HOUR), 1, price
  FROM late_queue
)
GROUP BY hour_start;

-- variant: step 4
-- feed orders: {"arrival":{"mode":"paced","gap":1000}}
-- Some orders are 50 minutes old.
CREATE TABLE orders (order_id STRING, price DECIMAL(10, 2), ts TIMESTAMP_LTZ(3), 
  WATERMARK FOR ts
    AS ts - INTERVAL '5' MINUTE
) WITH (
  'scan.watermark.emit.strategy' = 'on-event'
);
INSERT INTO orders VALUES
('dcd8a8c8-058f-41b9-a9e2-f767c81885e5', 57.30, TIMESTAMP '2026-01-01 12:00:00.000'),
('2ac4e2c1-51b1-4744-932c-0e3bd1ac2ed0', 48.75, TIMESTAMP '2026-01-01 12:11:00.000'),
('c240fdbb-677a-4da7-9e3d-b9380c581870', 80.51, TIMESTAMP '2026-01-01 12:22:00.000'),
('a8fb616b-70d5-4e69-b985-9bd02ffb4918', 10.68, TIMESTAMP '2026-01-01 12:33:00.000'),
('06e4c31c-646c-4533-8f91-faf15e5c2d0c', 38.17, TIMESTAMP '2026-01-01 12:44:00.000'),
('37483485-c1ff-435e-b501-003a8810099f', 88.57, TIMESTAMP '2026-01-01 12:55:00.000'),
('fd176471-8e71-4af3-b0bd-31b6ceecdfbe', 56.08, TIMESTAMP '2026-01-01 13:06:00.000'),
('beaa8e0f-cc4b-4c2d-875a-5d43aab2b726', 33.72, TIMESTAMP '2026-01-01 13:17:00.000'),
('2c0ce304-6246-432d-be88-2914ab7a6bf7', 39.32, TIMESTAMP '2026-01-01 12:38:00.000'),
('e099a890-9795-4a17-950a-67b33b804878', 86.13, TIMESTAMP '2026-01-01 13:39:00.000'),
('f2c5f63a-1a9e-4269-a639-52ed23d19157', 49.28, TIMESTAMP '2026-01-01 13:50:00.000'),
('64e2b0d6-5d58-4b4c-b1c3-842328ddd3f0', 28.64, TIMESTAMP '2026-01-01 13:11:00.000'),
('90549974-1288-49d1-bb88-75be8e809848', 33.84, TIMESTAMP '2026-01-01 14:12:00.000'),
('c625f3f6-0dfb-459b-ab81-72f104d2ba95', 68.43, TIMESTAMP '2026-01-01 14:23:00.000'),
('ca9d4d35-b7b5-4310-bd91-debaa29879bf', 40.34, TIMESTAMP '2026-01-01 14:34:00.000'),
('f376a73c-d874-4d9a-a432-c922e2fbe3ca', 32.10, TIMESTAMP '2026-01-01 14:45:00.000'),
('8896aa1c-ea2e-45ad-bce4-4f0204b01d70', 20.36, TIMESTAMP '2026-01-01 14:56:00.000'),
('285e311a-e936-4ed1-9d2f-d5a9e3502ebf', 98.16, TIMESTAMP '2026-01-01 14:17:00.000'),
('bf0c937e-5b5c-466d-bb2a-257801eed663', 48.60, TIMESTAMP '2026-01-01 15:18:00.000');

CREATE TABLE hourly_totals (
  hour_start TIMESTAMP(3),
  orders     BIGINT,
  total      DECIMAL(10, 2)
) WITH ('connector' = 'kafka');

CREATE TABLE late_queue (
  ts    TIMESTAMP_LTZ(3),
  seen  TIMESTAMP_LTZ(3),
  price DECIMAL(10, 2)
) WITH ('connector' = 'kafka');

EXECUTE STATEMENT SET BEGIN
  INSERT INTO hourly_totals
  SELECT window_start, COUNT(*), SUM(price)
  FROM TUMBLE(TABLE orders,
    DESCRIPTOR(ts), INTERVAL '1' HOUR)
  WHERE CURRENT_WATERMARK(ts) IS NULL
     OR ts > CURRENT_WATERMARK(ts)
  GROUP BY window_start, window_end;

  INSERT INTO late_queue
  SELECT ts, CURRENT_WATERMARK(ts), price
  FROM orders /* which ones? */;
END;


SELECT hour_start,
  SUM(orders) AS orders, SUM(total) AS total
FROM (
  SELECT * FROM hourly_totals
  UNION ALL
  SELECT FLOOR(
    CAST(ts AS TIMESTAMP(3)) TO HOUR), 1, price
  FROM late_queue
)
GROUP BY hour_start;
