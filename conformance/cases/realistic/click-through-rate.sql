-- Impressions and clicks of each advert, joined by window.
-- feed impressions: {"arrival": {"mode": "paced", "gap": 300}}
-- feed ad_clicks: {"arrival": {"mode": "paced", "gap": 500}}
CREATE TABLE impressions (ad STRING, at_time TIMESTAMP(3), WATERMARK FOR at_time AS at_time - INTERVAL '5' SECOND) WITH (
  'connector' = 'kafka',
  'topic' = 'impressions',
  'properties.bootstrap.servers' = 'localhost:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);
CREATE TABLE ad_clicks WITH ('topic' = 'ad-clicks') LIKE impressions (OVERWRITING OPTIONS);
INSERT INTO impressions VALUES ('a', TIMESTAMP '2025-03-14 11:00:05'), ('b', TIMESTAMP '2025-03-14 11:00:10'), ('a', TIMESTAMP '2025-03-14 11:00:30'), ('a', TIMESTAMP '2025-03-14 11:00:50'), ('b', TIMESTAMP '2025-03-14 11:01:20'), ('a', TIMESTAMP '2025-03-14 11:03:00');
INSERT INTO ad_clicks VALUES ('a', TIMESTAMP '2025-03-14 11:00:35'), ('b', TIMESTAMP '2025-03-14 11:01:25'), ('a', TIMESTAMP '2025-03-14 11:02:30');
WITH shown AS (
  SELECT window_start, window_end, ad, COUNT(*) AS n
  FROM TABLE(TUMBLE(TABLE impressions, DESCRIPTOR(at_time), INTERVAL '1' MINUTE)) GROUP BY window_start, window_end, ad
), clicked AS (
  SELECT window_start, window_end, ad, COUNT(*) AS n
  FROM TABLE(TUMBLE(TABLE ad_clicks, DESCRIPTOR(at_time), INTERVAL '1' MINUTE)) GROUP BY window_start, window_end, ad
)
SELECT s.window_start, s.ad, CONCAT(CAST(100 * COALESCE(c.n, 0) / s.n AS STRING), '%') AS rate
FROM shown s LEFT JOIN clicked c ON s.ad = c.ad AND s.window_start = c.window_start AND s.window_end = c.window_end;
