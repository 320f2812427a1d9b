-- A regular join whose totals move when a customer does.
-- feed orders: {"arrival": {"mode": "paced", "gap": 300}}
-- feed customers: {"arrival": {"mode": "paced", "gap": 500}}
CREATE TABLE orders (
  order_id STRING, customer_id INT, amount DECIMAL(10, 2), currency CHAR(3), ordered_at TIMESTAMP(3),
  handled_at AS PROCTIME(),
  WATERMARK FOR ordered_at AS ordered_at - INTERVAL '1' MINUTE
) WITH (
  'connector' = 'kafka',
  'topic' = 'orders',
  'properties.bootstrap.servers' = 'localhost:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);
INSERT INTO orders VALUES
  ('o-1', 1, 20.00, 'EUR', TIMESTAMP '2025-03-14 09:05:00'), ('o-2', 2, 3000.00, 'JPY', TIMESTAMP '2025-03-14 09:20:00'), ('o-3', 1, 45.50, 'EUR', TIMESTAMP '2025-03-14 10:10:00'),
  ('o-4', 9, 12.00, 'GBP', TIMESTAMP '2025-03-14 10:30:00'), ('o-5', 2, 900.00, 'JPY', TIMESTAMP '2025-03-14 13:00:00'), ('o-6', 1, 5.00, 'EUR', TIMESTAMP '2025-03-14 16:00:00');
CREATE TABLE customers (id INT, region STRING, PRIMARY KEY (id) NOT ENFORCED) WITH (
  'connector' = 'upsert-kafka',
  'topic' = 'customers',
  'properties.bootstrap.servers' = 'localhost:9092',
  'key.format' = 'json',
  'value.format' = 'json'
);
INSERT INTO customers VALUES (1, 'north'), (2, 'south'), (1, 'south'), (9, 'west');
SELECT c.region, COUNT(*) AS orders, MAX(o.amount) AS largest
FROM orders o JOIN customers c ON o.customer_id = c.id
GROUP BY c.region;
