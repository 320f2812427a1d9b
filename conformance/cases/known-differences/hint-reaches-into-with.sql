-- differs: Flink also gives the TTL to a step in the WITH clause that reads the same alias. We keep it to its own SELECT.
-- feed a: {"arrival":{"mode":"explicit","times":[6003,8003]}}
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'filesystem');
INSERT INTO a VALUES
  ('x', 7, TIMESTAMP '1970-01-01 00:00:07.000'),
  ('y', 4, TIMESTAMP '1970-01-01 00:00:11.500');
WITH s1 AS (SELECT CAST(MOD(v, 3) AS STRING) AS k, SUM(v) AS v, SUM(v) AS extra, MAX(ts) AS ts FROM a g GROUP BY MOD(v, 3))
SELECT /*+ STATE_TTL('g' = '1 s') */ k, CAST(COUNT(*) AS INT) AS v, SUM(DISTINCT v) AS extra, MAX(ts) AS ts FROM s1 g GROUP BY k;
