-- Without the rank, the row pushed out is deleted and the new one inserted.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 5, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:00.002'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:00.003'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:00.004'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:00.005'),
  ('a', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:00.006'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:00.007'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:00.008'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:00.009'),
  ('b', 1, TIMESTAMP '2024-01-01 00:00:00.010'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:00.011'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:00.012');
SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v DESC) AS place FROM t) WHERE place <= 3;
SELECT k, v FROM (SELECT *, ROW_NUMBER() OVER (ORDER BY v DESC NULLS FIRST, k DESC) AS place FROM t) WHERE place < 3;
