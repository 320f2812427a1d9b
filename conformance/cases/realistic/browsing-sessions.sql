-- Sessions with a five-minute gap, and how long each lasted.
-- feed clicks: {"arrival": {"mode": "paced", "gap": 300}}
CREATE TABLE clicks (
  user_id INT, url STRING, clicked_at TIMESTAMP(3),
  WATERMARK FOR clicked_at AS clicked_at - INTERVAL '10' SECOND
) WITH (
  'connector' = 'kafka',
  'topic' = 'clicks',
  'properties.bootstrap.servers' = 'localhost:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);
INSERT INTO clicks VALUES
  (1, 'https://shop.example/home?ref=mail', TIMESTAMP '2025-03-14 12:00:00'), (2, 'https://shop.example/item/7', TIMESTAMP '2025-03-14 12:01:00'), (1, 'https://shop.example/item/7?ref=home', TIMESTAMP '2025-03-14 12:03:00'),
  (1, 'https://shop.example/cart', TIMESTAMP '2025-03-14 12:02:55'), (2, 'https://shop.example/item/9', TIMESTAMP '2025-03-14 12:09:00'), (1, 'https://shop.example/home', TIMESTAMP '2025-03-14 12:20:00'), (3, 'https://shop.example/home', TIMESTAMP '2025-03-14 12:40:00');
SELECT user_id, window_start AS started, COUNT(*) AS pages, TIMESTAMPDIFF(SECOND, MIN(clicked_at), MAX(clicked_at)) AS seconds_spent
FROM TABLE(SESSION(TABLE clicks PARTITION BY user_id, DESCRIPTOR(clicked_at), INTERVAL '5' MINUTES))
GROUP BY user_id, window_start, window_end;
