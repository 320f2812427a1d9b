-- EXCEPT runs before the temporal join, so the watermark of the table that it takes away holds that join back.
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS SOURCE_WATERMARK())
  WITH ('scan.bounded.mode' = 'latest-offset');
INSERT INTO a VALUES
  ('x', 6, TIMESTAMP '1970-01-01 00:00:11.500');
CREATE TABLE b (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
CREATE TABLE versions (k STRING, v INT, ts TIMESTAMP(3), PRIMARY KEY (k) NOT ENFORCED, WATERMARK FOR ts AS ts - INTERVAL '4' SECOND)
  WITH ('connector' = 'upsert-kafka', 'scan.watermark.idle-timeout' = '100 ms');
INSERT INTO versions VALUES
  ('x', 8, TIMESTAMP '1970-01-01 00:00:01.999');
WITH s1 AS (SELECT k, SUM(v) AS v, MAX(v) AS extra, window_time AS ts, window_start AS opened FROM TABLE(TUMBLE(TABLE a, DESCRIPTOR(ts), INTERVAL '3' SECOND, INTERVAL '-0.5' SECOND)) GROUP BY window_start, window_end, window_time, k),
s2 AS (SELECT l.k, l.v, l.ts, r.v AS other, CAST(r.ts AS TIMESTAMP(3)) AS other_ts FROM s1 l INNER JOIN versions FOR SYSTEM_TIME AS OF l.ts AS r ON l.k = r.k)
SELECT k, v, TIMESTAMP '2024-01-01 00:00:00.000' AS ts FROM (SELECT k, v FROM s2 EXCEPT SELECT k, v FROM b);
