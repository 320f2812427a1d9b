-- Rows that a table cannot take.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 100, 200, 300, 400, 500, 600, 700, 800, 900]}}
CREATE TABLE t (k STRING, g STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 'x', 3, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 'x', 5, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 'y', 4, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 'x', 3, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('b', 'y', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:07.000'),
  ('c', 'x', 1, TIMESTAMP '2024-01-01 00:00:11.000'),
  ('a', 'y', 9, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('b', 'x', 2, TIMESTAMP '2024-01-01 00:00:13.000'),
  ('a', 'x', 7, TIMESTAMP '2024-01-01 00:00:18.000'),
  ('c', 'y', 6, TIMESTAMP '2024-01-01 00:00:31.000');
-- feed u: {"arrival": {"mode": "explicit", "times": [50, 190, 330, 470, 610, 750, 890]}}
CREATE TABLE u (k STRING, w INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO u VALUES
  ('a', 10, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('c', 30, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:08.000'),
  (CAST(NULL AS STRING), 50, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('d', 40, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('b', 20, TIMESTAMP '2024-01-01 00:00:14.000'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:33.000');

-- variant: updates-into-kafka
CREATE TABLE o (k STRING, n BIGINT) WITH ('connector' = 'kafka');
INSERT INTO o SELECT k, COUNT(*) FROM t GROUP BY k;
-- variant: outer-join-into-files
CREATE TABLE o (v INT, w INT) WITH ('connector' = 'filesystem');
INSERT INTO o SELECT v, w FROM t LEFT JOIN u ON t.k = u.k;
-- variant: two-event-times
CREATE TABLE o (a TIMESTAMP(3), b TIMESTAMP(3)) WITH ('connector' = 'kafka');
INSERT INTO o SELECT t.ts, u.ts FROM t JOIN u ON t.k = u.k AND t.ts BETWEEN u.ts AND u.ts + INTERVAL '5' SECOND;
