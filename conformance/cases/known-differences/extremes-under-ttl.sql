-- differs: the values that MIN and MAX keep for retractions expire one by one in Flink, and with their group here.
-- feed a: {"arrival":{"mode":"explicit","times":[400,701]}}
-- feed versions: {"arrival":{"mode":"explicit","times":[550,751]}}
CREATE TABLE a (k STRING, v INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO a VALUES
  ('x', 5, 1704067195000),
  ('x', 4, 1704067195999);
CREATE TABLE versions (k STRING, v INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), PRIMARY KEY (k) NOT ENFORCED, WATERMARK FOR ts AS ts)
  WITH ('connector' = 'upsert-kafka');
INSERT INTO versions VALUES
  ('x', 7, 1704067195999),
  ('x', 4, 1704067194001);
WITH s1 AS (SELECT l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts, r.v AS other FROM a l INNER JOIN versions r ON l.k = r.k AND l.v < r.v)
SELECT /*+ STATE_TTL('g' = '200 ms') */ k, MIN(v) AS v, SUM(DISTINCT v) AS extra, MAX(ts) AS ts FROM s1 g GROUP BY GROUPING SETS ((k), ());
