-- A key is forgotten one TTL after it was last written.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 999, 1000, 1001, 2000, 2001, 5000]}}
SET 'table.exec.state.ttl' = '1 s';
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
SELECT k, v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts) AS place FROM t) WHERE place = 1;
SELECT k, v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS place FROM t) WHERE place = 1;
