-- differs: the places that read one table get its rows in another order. On a cluster they race.
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'filesystem');
CREATE TABLE b (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka');
INSERT INTO b VALUES
  ('x', 7, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('x', 1, TIMESTAMP '2024-01-01 00:00:01.000');
WITH s1 AS (SELECT k, v, TIMESTAMP '2024-01-01 00:00:00.000' AS ts FROM (SELECT k, v FROM a UNION ALL SELECT k, v FROM b)),
s2 AS (SELECT l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts, r.v AS other FROM s1 l RIGHT JOIN b r ON l.v = r.v)
SELECT l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts, r.v AS other FROM s2 l INNER JOIN b r ON l.k IS NOT DISTINCT FROM r.k;
