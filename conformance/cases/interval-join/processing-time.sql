-- An interval join by the wall clock.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 2500, 5000, 5002]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [2000, 2001, 9000]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), pt AS PROCTIME(), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:00.000');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), pt AS PROCTIME(), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO u VALUES
  ('a', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:00.000');
SELECT t.k, t.v, u.v AS uv
  FROM t FULL JOIN u
  ON t.k = u.k AND t.pt BETWEEN u.pt - INTERVAL '2' SECOND AND u.pt + INTERVAL '3' SECOND;
