-- Parts of a URL, and hits by section as they change.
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
CREATE TEMPORARY VIEW pages AS
SELECT user_id, SPLIT_INDEX(PARSE_URL(url, 'PATH'), '/', 1) AS section, COALESCE(PARSE_URL(url, 'QUERY', 'ref'), 'direct') AS referrer,
  TRY_CAST(REGEXP_EXTRACT(url, '/item/([0-9]+)', 1) AS INT) AS item
FROM clicks;
SELECT * FROM pages;
SELECT UPPER(section) AS section, COUNT(*) AS hits, COUNT(DISTINCT user_id) AS users FROM pages GROUP BY section;
