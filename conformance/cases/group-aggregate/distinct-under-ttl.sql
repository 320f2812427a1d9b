-- Each value that a DISTINCT has seen expires by itself, and then counts again.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 500, 999, 1000, 1400, 1450, 1600]}}
SET 'table.exec.state.ttl' = '1 s';
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 6, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:00.001');
SELECT k, COUNT(DISTINCT v) AS kinds, SUM(DISTINCT v) FILTER (WHERE v > 2) AS total, COUNT(*) AS n FROM t GROUP BY k;
