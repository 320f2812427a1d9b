-- By the wall clock. A last row that equals the one before is not sent again.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), pt AS PROCTIME(), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:05.000');
SELECT k, v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY pt) AS place FROM t) WHERE place = 1;
SELECT k, v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY pt DESC) AS place FROM t) WHERE place = 1;
