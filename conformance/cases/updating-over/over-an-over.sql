-- The second OVER keeps only the columns that are used, so rows that differ in others are copies, and a retraction takes all from the total.
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '0.04' SECOND)
  WITH ('connector' = 'kafka');
INSERT INTO a VALUES
  ('x', 1, TIMESTAMP '2023-12-31 23:59:59.969'),
  ('x', -1, TIMESTAMP '2023-12-31 23:59:59.969'),
  ('x', -2, TIMESTAMP '2024-01-01 00:00:00.015'),
  ('x', 0, TIMESTAMP '2023-12-31 23:59:59.999');
CREATE TABLE b (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '0.04' SECOND)
  WITH ('connector' = 'kafka');
WITH s1 AS (SELECT k, SUM(v) OVER (PARTITION BY k ORDER BY v ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS v, ts, v AS own FROM a),
s2 AS (SELECT k, SUM(v) OVER (PARTITION BY k ORDER BY v) AS v, ts, v AS own FROM s1)
SELECT k, v, TIMESTAMP '2024-01-01 00:00:00.000' AS ts FROM (SELECT k, v FROM s2 UNION ALL SELECT k, v FROM b);
