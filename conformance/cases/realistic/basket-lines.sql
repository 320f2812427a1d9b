-- Nested order documents, flattened.
CREATE TABLE baskets (
  basket_id INT,
  shopper ROW<id INT, country STRING>,
  items ARRAY<ROW<sku STRING, quantity INT>>,
  tags MAP<STRING, STRING>
) WITH (
  'connector' = 'kafka',
  'topic' = 'baskets',
  'properties.bootstrap.servers' = 'localhost:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);
INSERT INTO baskets VALUES
  (1, ROW(7, 'NO'), ARRAY[ROW('tea', 2), ROW('mug', 1)], MAP['channel', 'app']),
  (2, ROW(8, 'PT'), ARRAY[ROW('tea', 5)], MAP['coupon', 'spring']);
SELECT basket_id, shopper.country, sku, quantity, tags['channel'] AS channel, CARDINALITY(items) AS lines
FROM baskets CROSS JOIN UNNEST(items) AS item (sku, quantity);
