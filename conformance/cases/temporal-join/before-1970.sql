-- Times and watermarks on both sides of 1970.
-- feed t: {"arrival": {"mode": "explicit", "times": [100, 200, 500, 600, 800, 1000, 1200, 1400, 1500]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [0, 300, 400, 700, 900, 1100, 1300, 1600]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 2, TIMESTAMP '1969-12-31 23:59:35.000'),
  ('b', 3, TIMESTAMP '1969-12-31 23:59:39.999'),
  ('a', 6, TIMESTAMP '1969-12-31 23:59:40.000'),
  ('a', 7, TIMESTAMP '1969-12-31 23:59:58.500'),
  ('b', 9, TIMESTAMP '1969-12-31 23:59:59.500'),
  ('a', 11, TIMESTAMP '1970-01-01 00:00:00.000'),
  ('c', 13, TIMESTAMP '1970-01-01 00:00:00.001'),
  ('b', 15, TIMESTAMP '1970-01-01 00:00:02.500'),
  ('a', 16, TIMESTAMP '1970-01-01 00:00:11.000');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), PRIMARY KEY (k) NOT ENFORCED, WATERMARK FOR ts AS ts)
  WITH ('connector' = 'upsert-kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  ('a', 1, TIMESTAMP '1969-12-31 23:59:34.000'),
  ('b', 4, TIMESTAMP '1969-12-31 23:59:39.999'),
  ('a', 5, TIMESTAMP '1969-12-31 23:59:40.000'),
  ('a', 8, TIMESTAMP '1969-12-31 23:59:59.000'),
  ('b', 10, TIMESTAMP '1969-12-31 23:59:59.999'),
  ('a', 12, TIMESTAMP '1970-01-01 00:00:00.000'),
  ('c', 14, TIMESTAMP '1970-01-01 00:00:02.000'),
  ('a', 17, TIMESTAMP '1970-01-01 00:00:11.000');
SELECT t.k, t.v, t.ts, u.v AS rate FROM t JOIN u FOR SYSTEM_TIME AS OF t.ts ON t.k = u.k;
SELECT t.k, t.v, t.ts, u.v AS rate FROM t LEFT JOIN u FOR SYSTEM_TIME AS OF t.ts ON t.k = u.k;
