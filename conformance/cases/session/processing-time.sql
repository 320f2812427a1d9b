-- Sessions by the wall clock.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 1000, 2999, 5999, 6000, 9001]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), pt AS PROCTIME(), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:00.000');
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(pt), INTERVAL '3' SECOND)
  GROUP BY k, window_start, window_end;
SELECT k, SESSION_START(pt, INTERVAL '3' SECOND) AS opens, SESSION_END(pt, INTERVAL '3' SECOND) AS closes, COUNT(*) AS n, SUM(v) AS total
  FROM t
  GROUP BY k, SESSION(pt, INTERVAL '3' SECOND);
SELECT k, v, window_start, window_end FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(pt), INTERVAL '3' SECOND);
