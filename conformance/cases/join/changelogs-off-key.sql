-- Updates move rows from one join key to another.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 300, 400, 600, 800, 900]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [100, 200, 500, 700, 1000, 1100]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('b', 1, TIMESTAMP '2024-01-01 00:00:00.004'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:00.005'),
  (CAST(NULL AS STRING), 1, TIMESTAMP '2024-01-01 00:00:00.007'),
  ('c', 2, TIMESTAMP '2024-01-01 00:00:00.009'),
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.010');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('a', 2, TIMESTAMP '2024-01-01 00:00:00.002'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:00.003'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:00.006'),
  (CAST(NULL AS STRING), 1, TIMESTAMP '2024-01-01 00:00:00.008'),
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.011'),
  ('d', 7, TIMESTAMP '2024-01-01 00:00:00.012');
CREATE VIEW lefts AS SELECT k, SUM(v) AS v FROM t GROUP BY k;
CREATE VIEW rights AS SELECT k, SUM(v) AS v FROM u GROUP BY k;
SELECT l.k, r.k AS rk, l.v FROM lefts l JOIN rights r ON MOD(l.v, 2) = MOD(r.v, 2);
SELECT l.k, r.k AS rk, l.v FROM lefts l RIGHT JOIN rights r ON MOD(l.v, 2) = MOD(r.v, 2);
SELECT * FROM lefts WHERE EXISTS (SELECT * FROM rights WHERE rights.v > lefts.v);
SELECT * FROM lefts WHERE NOT EXISTS (SELECT * FROM rights WHERE rights.v > lefts.v);
