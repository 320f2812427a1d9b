-- The millisecond before, at and after each boundary, with a watermark for every row.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('c', 3, TIMESTAMP '2024-01-01 00:00:04.999'),
  ('d', 4, TIMESTAMP '2024-01-01 00:00:05.001'),
  ('e', 5, TIMESTAMP '2024-01-01 00:00:05.001'),
  ('e', 6, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:05.001'),
  ('f', 8, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('f', 9, TIMESTAMP '2024-01-01 00:00:08.999'),
  ('b', 10, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('b', 11, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('g', 12, TIMESTAMP '2024-01-01 00:00:08.999'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:30.000');
SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts) AS place FROM t) WHERE place = 1;
SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS place FROM t) WHERE place = 1;
