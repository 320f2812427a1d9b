-- A retraction takes every copy out of the total. A NOT NULL sum of no rows is then -1.
-- feed a: {"arrival":{"mode":"explicit","times":[400,400,400,400,400]}}
-- feed b: {"partitions":3,"placement":[2,0,2,0,1,1,1,0,1,2,0,1,1,0]}
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka');
INSERT INTO a VALUES
  ('x', 3, TIMESTAMP '1970-01-01 00:00:00.999'),
  (CAST(NULL AS STRING), 7, TIMESTAMP '1970-01-01 00:00:03.999'),
  ('x', 2, TIMESTAMP '1970-01-01 00:00:05.000'),
  ('x', 6, TIMESTAMP '1970-01-01 00:00:06.000'),
  ('z', CAST(NULL AS INT), TIMESTAMP '1970-01-01 00:00:06.999');
CREATE TABLE b (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.bounded.mode' = 'latest-offset', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO b VALUES
  ('x', 0, TIMESTAMP '1969-12-31 23:59:55.500'),
  ('y', 3, TIMESTAMP '1969-12-31 23:59:57.000'),
  ('x', 7, TIMESTAMP '1969-12-31 23:59:57.500'),
  ('y', 1, TIMESTAMP '1969-12-31 23:59:58.999'),
  ('y', 0, TIMESTAMP '1969-12-31 23:59:56.000'),
  ('x', 5, TIMESTAMP '1969-12-31 23:59:58.500'),
  ('x', 7, TIMESTAMP '1970-01-01 00:00:01.000'),
  ('z', 5, TIMESTAMP '1969-12-31 23:59:59.500'),
  ('x', 4, TIMESTAMP '1970-01-01 00:00:02.000'),
  ('x', 6, TIMESTAMP '1970-01-01 00:00:03.999'),
  ('y', 5, TIMESTAMP '1970-01-01 00:00:03.000'),
  ('z', 7, TIMESTAMP '1970-01-01 00:00:02.001'),
  ('y', 0, TIMESTAMP '1970-01-01 00:00:03.000'),
  ('x', 4, TIMESTAMP '1970-01-01 00:00:06.000');
WITH s1 AS (SELECT k, CAST(COUNT(*) AS INT) AS v, COUNT(DISTINCT v) AS extra, MAX(ts) AS ts FROM a GROUP BY k HAVING COUNT(*) > 1),
s2 AS (SELECT l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts, r.v AS other FROM s1 l LEFT JOIN LATERAL (SELECT v FROM b WHERE b.k = l.k) r ON TRUE)
SELECT k, SUM(v) OVER (PARTITION BY k ORDER BY v) AS v, ts, v AS own FROM s2;
