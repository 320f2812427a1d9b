-- Over a changelog, a retraction deletes its row and updates all after it.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 4, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('d', 5, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('e', 1, TIMESTAMP '2024-01-01 00:00:07.000'),
  ('d', 3, TIMESTAMP '2024-01-01 00:00:08.000'),
  ('c', 4, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('e', 6, TIMESTAMP '2024-01-01 00:00:11.000'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:13.000'),
  ('e', 4, TIMESTAMP '2024-01-01 00:00:14.000');
CREATE VIEW counts AS SELECT k, COUNT(*) AS n, SUM(v) AS v FROM t GROUP BY k;
SELECT k, v, SUM(v) OVER w AS r1 FROM counts WINDOW w AS (ORDER BY v);
SELECT k, v, SUM(v) OVER w AS r1 FROM counts WINDOW w AS (ORDER BY v ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW);
