-- Orders that were not shipped within two hours.
-- feed orders: {"arrival": {"mode": "paced", "gap": 400}}
-- feed shipments: {"arrival": {"mode": "paced", "gap": 400}}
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
CREATE TABLE shipments (
  order_id STRING, carrier STRING, shipped_at TIMESTAMP(3),
  WATERMARK FOR shipped_at AS shipped_at - INTERVAL '1' MINUTE
) WITH (
  'connector' = 'kafka',
  'topic' = 'shipments',
  'properties.bootstrap.servers' = 'localhost:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);
INSERT INTO shipments VALUES ('o-1', 'post', TIMESTAMP '2025-03-14 10:00:00'), ('o-3', 'courier', TIMESTAMP '2025-03-14 12:10:00'), ('o-2', 'post', TIMESTAMP '2025-03-14 12:30:00'), ('o-5', 'post', TIMESTAMP '2025-03-14 14:45:00');
SELECT o.order_id, s.carrier, CASE WHEN s.order_id IS NULL THEN 'overdue' ELSE 'shipped' END AS state
FROM orders o
LEFT JOIN shipments s ON o.order_id = s.order_id AND s.shipped_at BETWEEN o.ordered_at AND o.ordered_at + INTERVAL '2' HOUR;
