-- differs: Flink loses the alias of a view with ORDER BY, and so refuses a hint that names it. We run the query.
CREATE TABLE a (k STRING, v INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts - INTERVAL '4' SECOND)
  WITH ('connector' = 'kafka');
CREATE VIEW s1 AS SELECT k, v, ts FROM a ORDER BY ts;
SELECT /*+ STATE_TTL('g' = '1 s') */ k, MAX(v) AS v, COUNT(DISTINCT v) AS extra, MAX(ts) AS ts FROM s1 g GROUP BY GROUPING SETS ((k), ());
