-- Revenue by category in ten-minute windows, written to a topic.
-- feed sales: {"arrival": {"mode": "paced", "gap": 300}}
CREATE TABLE sales (
  sale_id BIGINT,
  category STRING,
  unit_price DECIMAL(10, 2),
  quantity INT,
  sold_at TIMESTAMP(3),
  total AS unit_price * quantity,
  WATERMARK FOR sold_at AS sold_at - INTERVAL '30' SECOND
) WITH (
  'connector' = 'kafka',
  'topic' = 'sales',
  'properties.bootstrap.servers' = 'localhost:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);
CREATE TABLE revenue (period_start TIMESTAMP(3), category STRING, revenue DECIMAL(14, 2), average DECIMAL(10, 2)) WITH (
  'connector' = 'kafka',
  'topic' = 'revenue',
  'properties.bootstrap.servers' = 'localhost:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);
INSERT INTO sales VALUES
  (1, 'books', 12.99, 2, TIMESTAMP '2025-03-14 09:01:00'), (2, 'games', 59.50, 1, TIMESTAMP '2025-03-14 09:04:00'), (3, 'books', 7.25, 3, TIMESTAMP '2025-03-14 09:10:10'),
  (4, 'books', 20.00, 1, TIMESTAMP '2025-03-14 09:09:50'), (5, 'games', 14.99, 4, TIMESTAMP '2025-03-14 09:12:00'), (6, 'games', 9.99, 1, TIMESTAMP '2025-03-14 09:08:00'), (7, 'toys', 5.00, 1, TIMESTAMP '2025-03-14 09:21:00');
INSERT INTO revenue
SELECT window_start, category, SUM(total), ROUND(AVG(total), 2)
FROM TABLE(TUMBLE(TABLE sales, DESCRIPTOR(sold_at), INTERVAL '10' MINUTES))
GROUP BY window_start, window_end, category;
