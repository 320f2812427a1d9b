-- Retracting one of several equal rows takes them all out of the total, until the next peer comes.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:00.002'),
  ('c', 3, TIMESTAMP '2024-01-01 00:00:00.003'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:00.004'),
  ('d', 5, TIMESTAMP '2024-01-01 00:00:00.005'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:00.006');
CREATE VIEW counts AS SELECT k, COUNT(*) AS n, SUM(v) AS v FROM t GROUP BY k;
SELECT n, SUM(n) OVER (ORDER BY n) AS total FROM (SELECT n FROM counts);
