-- NULL keys and NULL values.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 200, 500, 600, 800]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [100, 300, 400, 700, 900]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  (CAST(NULL AS STRING), 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:02.000'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:03.500'),
  (CAST(NULL AS STRING), 7, TIMESTAMP '2024-01-01 00:00:11.000'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:25.000');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES
  (CAST(NULL AS STRING), 2, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:01.500'),
  ('b', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:03.000'),
  (CAST(NULL AS STRING), CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:12.000'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:25.000');
SELECT t.k, t.v, u.v AS uv
  FROM t JOIN u
  ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts + INTERVAL '3' SECOND;
SELECT t.k, t.v, u.v AS uv
  FROM t FULL JOIN u
  ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '2' SECOND AND u.ts + INTERVAL '3' SECOND;
