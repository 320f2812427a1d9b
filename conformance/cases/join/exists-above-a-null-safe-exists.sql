-- An EXISTS that is no semi join keeps those above it from being one.
CREATE TABLE a (k STRING, v INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem');
INSERT INTO a VALUES
  ('x', 3, 1704067209500),
  ('x', -1, 1704067211001);
CREATE TABLE b (k STRING, v INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
CREATE TABLE versions (k STRING, v INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), PRIMARY KEY (k) NOT ENFORCED, WATERMARK FOR ts AS ts)
  WITH ('connector' = 'upsert-kafka');
WITH s1 AS (SELECT l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts FROM a l WHERE NOT EXISTS (SELECT * FROM b r WHERE l.k IS NOT DISTINCT FROM r.k)),
s2 AS (SELECT k, SUM(v) OVER (PARTITION BY k ORDER BY v ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS v, ts, v AS own FROM s1)
SELECT l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts FROM s2 l WHERE NOT EXISTS (SELECT * FROM versions r WHERE l.k = r.k);
