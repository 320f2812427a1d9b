-- The join under a Top-N keeps a table's declared columns, and not those that it has for lack of a connector.
-- feed versions: {"arrival":{"mode":"explicit","times":[100,150,351,401,602,602]}}
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS SOURCE_WATERMARK());
INSERT INTO a VALUES
  ('y', 3, TIMESTAMP '2024-01-01 00:00:00.099'),
  ('y', 6, TIMESTAMP '2024-01-01 00:00:00.121');
CREATE TABLE versions (k STRING, v INT, ts TIMESTAMP(3), PRIMARY KEY (k) NOT ENFORCED, WATERMARK FOR ts AS ts - INTERVAL '0.01' SECOND)
  WITH ('connector' = 'upsert-kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO versions VALUES
  ('x', 0, TIMESTAMP '2023-12-31 23:59:59.949'),
  ('x', 4, TIMESTAMP '2024-01-01 00:00:00.020'),
  ('y', 9, TIMESTAMP '2023-12-31 23:59:59.985'),
  ('x', 9, TIMESTAMP '2024-01-01 00:00:00.015'),
  ('y', 9, TIMESTAMP '2024-01-01 00:00:00.029'),
  ('y', 6, TIMESTAMP '2024-01-01 00:00:00.101');
WITH s1 AS (SELECT l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts, r.v AS other FROM a l INNER JOIN versions r ON l.k IS NOT DISTINCT FROM r.k)
SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v NULLS LAST) AS rn FROM s1) WHERE rn BETWEEN 2 AND 3;
