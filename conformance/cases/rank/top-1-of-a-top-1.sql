-- A Top-1 by several keys is taken for one that never changes, so the Top-1 after it needs no retractions.
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO a VALUES
  ('y', 5, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('y', 2, TIMESTAMP '2024-01-01 00:00:05.999');
CREATE TABLE b (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem');
INSERT INTO b VALUES
  ('y', 2, TIMESTAMP '2023-12-31 23:59:56.000'),
  ('y', 5, TIMESTAMP '2023-12-31 23:59:58.000');
WITH s1 AS (SELECT k, v, TIMESTAMP '2024-01-01 00:00:00.000' AS ts FROM (SELECT k, v FROM a INTERSECT SELECT k, v FROM b)),
s2 AS (SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v DESC, k) AS rn FROM s1) WHERE rn = 1)
SELECT k, v, ts, rn AS place FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v DESC) AS rn FROM s2) WHERE rn = 1;
