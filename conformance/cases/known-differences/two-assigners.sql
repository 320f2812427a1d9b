-- differs: Flink gives each read of b its own assigner, so the join sees b's watermark before the union sees its row. On a cluster they race.
CREATE TABLE a (k STRING, v INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem');
INSERT INTO a VALUES
  ('x', 3, 1704067320000);
CREATE TABLE b (k STRING, v INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts - INTERVAL '4' MINUTE(3))
  WITH ('connector' = 'filesystem');
INSERT INTO b VALUES
  (CAST(NULL AS STRING), 9, 1704067650000);
CREATE VIEW latest AS SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS rn FROM b) WHERE rn = 1;
WITH s1 AS (SELECT l.k, l.v, l.ts, r.v AS other, CAST(r.ts AS TIMESTAMP(3)) AS other_ts FROM a l LEFT JOIN latest FOR SYSTEM_TIME AS OF l.ts AS r ON l.k = r.k)
SELECT k, v, ts FROM s1 UNION ALL SELECT k, v, ts FROM b WHERE v > 2;
