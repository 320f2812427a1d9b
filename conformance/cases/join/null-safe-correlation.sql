-- An EXISTS tied by IS NOT DISTINCT FROM is an outer join, so a row comes and goes before its partner is counted.
-- feed a: {"arrival":{"mode":"explicit","times":[6900]}}
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO a VALUES
  ('x', 4, TIMESTAMP '1970-01-01 00:00:00.031');
CREATE TABLE b (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '0.01' SECOND)
  WITH ('connector' = 'kafka');
INSERT INTO b VALUES
  ('x', -1, TIMESTAMP '1970-01-01 00:00:00.031');
SELECT l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts FROM a l WHERE NOT EXISTS (SELECT * FROM (SELECT k, SUM(v) AS v FROM b GROUP BY k) r WHERE l.k IS NOT DISTINCT FROM r.k);
