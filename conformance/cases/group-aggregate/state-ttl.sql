-- A group expires exactly one TTL after its last row. Under a TTL an unchanged result is sent again.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 0, 999, 1000, 1998, 5000]}}
SET 'table.exec.state.ttl' = '1 s';
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 5, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('b', 1, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:00.001');
SELECT k, MAX(v) AS most FROM t GROUP BY k;
SELECT DISTINCT k FROM t;
