-- differs: after the TTL the join retracts a row that it never sent. Flink's LIMIT counts that, and lets a fourth row in.
-- feed b: {"arrival":{"mode":"explicit","times":[800,1101,1201]}}
CREATE TABLE b (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' MINUTE(3))
  WITH ('connector' = 'kafka');
INSERT INTO b VALUES
  ('y', 2, TIMESTAMP '2024-01-01 00:02:59.999'),
  (CAST(NULL AS STRING), 6, TIMESTAMP '2024-01-01 00:02:00.000'),
  ('y', 5, TIMESTAMP '2024-01-01 00:00:59.999');
CREATE TABLE changes (k STRING, v INT, ts TIMESTAMP(3), PRIMARY KEY (k) NOT ENFORCED, WATERMARK FOR ts AS ts - INTERVAL '4' MINUTE(3))
  WITH ('connector' = 'kafka', 'format' = 'debezium-json');
INSERT INTO changes SELECT k, SUM(v), MAX(ts) FROM b WHERE k IS NOT NULL GROUP BY k;
WITH s1 AS (SELECT /*+ STATE_TTL('l' = '200 ms') */ l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts, r.v AS other FROM changes l FULL JOIN b r ON l.k IS NOT DISTINCT FROM r.k)
SELECT k, v, ts FROM s1 LIMIT 3;

