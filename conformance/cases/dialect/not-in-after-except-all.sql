-- EXCEPT ALL repeats rows much as an UNNEST does, but NOT IN above it is still an anti join, which holds nothing back.
CREATE TABLE a (k STRING, v INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem');
INSERT INTO a VALUES
  ('x', -2, 1710063900000);
CREATE TABLE b (k STRING, v INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts - INTERVAL '120' MINUTE(3))
  WITH ('connector' = 'kafka');
WITH s1 AS (SELECT k, v, TIMESTAMP '2024-01-01 00:00:00.000' AS ts FROM (SELECT k, v FROM a EXCEPT ALL SELECT k, v FROM b))
SELECT l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts FROM s1 l WHERE l.v NOT IN (SELECT v FROM b);
