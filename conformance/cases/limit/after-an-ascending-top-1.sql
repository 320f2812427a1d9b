-- An ascending Top-1 is taken for one that never changes, so the LIMIT after it ignores its deletes.
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO a VALUES
  ('x', 1, TIMESTAMP '1970-01-01 00:00:02.000');
CREATE TABLE b (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO b VALUES
  ('x', 5, TIMESTAMP '1969-12-31 23:59:53.000');
WITH s1 AS (SELECT l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts, r.v AS other FROM a l FULL JOIN b r ON l.k = r.k AND l.v < r.v),
s2 AS (SELECT k, v, ts, rn AS place FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v) AS rn FROM s1) WHERE rn = 1)
SELECT k, v, ts FROM s2 ORDER BY v DESC LIMIT 1;
