-- The clean-up timer wipes a key, which then takes old rows again. A superseded one counts as its last timer.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:08.500'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:00.900'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:08.501'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:00.901'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:08.502'),
  ('c', 7, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('c', 8, TIMESTAMP '2024-01-01 00:00:13.000'),
  ('b', 9, TIMESTAMP '2024-01-01 00:00:17.501'),
  ('c', 10, TIMESTAMP '2024-01-01 00:00:17.501'),
  ('c', 11, TIMESTAMP '2024-01-01 00:00:17.502'),
  ('b', 12, TIMESTAMP '2024-01-01 00:00:30.000');
SELECT k, v, ts, COUNT(*) OVER w AS r1, SUM(v) OVER w AS r2
  FROM t WINDOW w AS (PARTITION BY k ORDER BY ts RANGE BETWEEN INTERVAL '5' SECOND PRECEDING AND CURRENT ROW);
