-- A constant takes the place of its column in the condition, which leaves the join without a key.
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '4' MINUTE(3))
  WITH ('connector' = 'kafka', 'scan.bounded.mode' = 'latest-offset', 'scan.watermark.alignment.group' = 'g', 'scan.watermark.alignment.max-drift' = '60000 ms');
INSERT INTO a VALUES
  ('x', 2, TIMESTAMP '2024-01-01 00:08:59.999'),
  (CAST(NULL AS STRING), -1, TIMESTAMP '2024-01-01 00:10:00.000');
WITH s1 AS (SELECT 'all' AS k, MIN(v) AS v, COUNT(DISTINCT v) AS extra, window_time AS ts, window_start AS opened FROM TABLE(HOP(TABLE a, DESCRIPTOR(ts), INTERVAL '1' MINUTE(3), INTERVAL '2' MINUTE(3))) GROUP BY window_start, window_end, window_time)
SELECT l.k, l.v, l.ts, r.v AS other, CAST(r.ts AS TIMESTAMP(3)) AS other_ts FROM s1 l FULL JOIN a r ON l.k = r.k AND l.ts > r.ts - INTERVAL '1' MINUTE(3) AND l.ts < r.ts + INTERVAL '3' MINUTE(3);
