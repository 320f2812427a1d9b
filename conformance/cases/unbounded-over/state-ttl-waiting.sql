-- A key with rows waiting outlives its TTL.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 0, 400, 1500, 1502, 1600, 9000, 9100]}}
SET 'table.exec.state.ttl' = '1 s';
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('c', 3, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('c', 6, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('c', 7, TIMESTAMP '2024-01-01 00:00:07.000'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:08.000');
SELECT k, v, ts, COUNT(*) OVER w AS r1, SUM(v) OVER w AS r2 FROM t WINDOW w AS (PARTITION BY k ORDER BY ts);
