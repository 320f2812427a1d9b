-- differs: Flink runs the NOT IN below the join, which gives another changelog.
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO a VALUES
  ('x', 2, TIMESTAMP '1970-01-01 00:00:00.069');
CREATE TABLE versions (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '0.02' SECOND, PRIMARY KEY (k) NOT ENFORCED)
  WITH ('connector' = 'upsert-kafka');
INSERT INTO versions VALUES
  ('y', 8, TIMESTAMP '1970-01-01 00:00:00.060'),
  ('y', 4, TIMESTAMP '1970-01-01 00:00:00.089');
CREATE TABLE names (k STRING, v INT)
  WITH ('connector' = 'jdbc');
INSERT INTO names VALUES
  ('x', 3);
WITH s1 AS (SELECT l.k, l.v, l.ts, r.v AS other FROM (SELECT *, PROCTIME() AS pt FROM a) l INNER JOIN names FOR SYSTEM_TIME AS OF l.pt AS r ON l.k = r.k)
SELECT l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts FROM s1 l WHERE l.v NOT IN (SELECT v FROM versions);
