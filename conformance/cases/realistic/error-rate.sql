-- A sliding error rate by service, with an alert threshold.
-- feed access_log: {"arrival": {"mode": "paced", "gap": 300}}
CREATE TABLE access_log (
  service VARCHAR(32), status INT, latency_ms INT, logged_at TIMESTAMP(3),
  WATERMARK FOR logged_at AS logged_at - INTERVAL '5' SECOND
) WITH (
  'connector' = 'kafka',
  'topic' = 'access-log',
  'properties.bootstrap.servers' = 'localhost:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);
INSERT INTO access_log VALUES
  ('cart', 200, 31, TIMESTAMP '2025-03-14 10:00:05'), ('cart', 503, 900, TIMESTAMP '2025-03-14 10:00:20'), ('search', 200, 12, TIMESTAMP '2025-03-14 10:00:25'), ('cart', 500, 1200, TIMESTAMP '2025-03-14 10:00:41'),
  ('search', 404, 8, TIMESTAMP '2025-03-14 10:00:39'), ('cart', 200, 28, TIMESTAMP '2025-03-14 10:01:10'), ('search', 502, 3000, TIMESTAMP '2025-03-14 10:01:31'), ('cart', 200, 25, TIMESTAMP '2025-03-14 10:03:00');
SELECT window_end, service, COUNT(*) AS requests,
  CAST(COUNT(*) FILTER (WHERE status >= 500) AS DOUBLE) / COUNT(*) AS error_rate, MAX(latency_ms) AS slowest
FROM HOP(DATA => TABLE access_log, TIMECOL => DESCRIPTOR(logged_at), SLIDE => INTERVAL '30' SECOND, SIZE => INTERVAL '1' MINUTE)
GROUP BY window_start, window_end, service
HAVING SUM(CASE WHEN status BETWEEN 500 AND 599 THEN 1 ELSE 0 END) > 0;
