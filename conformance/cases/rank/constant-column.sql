-- A constant is computed after the Top-N, and so is no part of the rows that a later join stores and hashes.
CREATE TABLE a (k STRING, v INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka');
CREATE TABLE b (k STRING, v INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO b VALUES
  ('x', 0, 1704067190999),
  ('x', 4, 1704067191500),
  ('x', 7, 1704067191999);
WITH s1 AS (SELECT k, v, TIMESTAMP '2024-01-01 00:00:00.000' AS ts FROM (SELECT k, v FROM a UNION ALL SELECT k, v FROM b)),
s2 AS (SELECT k, v, ts, rn AS place FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v DESC) AS rn FROM s1) WHERE rn <= 3)
SELECT l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts, r.v AS other FROM s2 l INNER JOIN (SELECT k, SUM(v) AS v FROM b GROUP BY k) r ON l.k = r.k AND l.v < r.v;
