-- Orders priced at the exchange rate in force when they were placed.
-- feed orders: {"arrival": {"mode": "paced", "gap": 300}}
-- feed rates: {"arrival": {"mode": "paced", "gap": 300}}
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
CREATE TABLE rates (
  currency CHAR(3), to_usd DECIMAL(12, 6), valid_from TIMESTAMP(3),
  WATERMARK FOR valid_from AS valid_from,
  PRIMARY KEY (currency) NOT ENFORCED
) WITH (
  'connector' = 'upsert-kafka',
  'topic' = 'rates',
  'properties.bootstrap.servers' = 'localhost:9092',
  'key.format' = 'json',
  'value.format' = 'json'
);
INSERT INTO rates VALUES ('EUR', 1.08, TIMESTAMP '2025-03-14 09:00:00'), ('JPY', 0.0067, TIMESTAMP '2025-03-14 09:00:00'), ('EUR', 1.1, TIMESTAMP '2025-03-14 10:00:00'), ('JPY', 0.0069, TIMESTAMP '2025-03-14 14:00:00');
SELECT o.order_id, o.amount, r.to_usd, CAST(o.amount * r.to_usd AS DECIMAL(10, 2)) AS usd
FROM orders AS o
LEFT JOIN rates FOR SYSTEM_TIME AS OF o.ordered_at AS r ON o.currency = r.currency;
