-- An OVER that nothing reads still runs below another OVER, which shows in the order of peers.
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3) METADATA FROM 'timestamp', WATERMARK FOR ts AS ts - INTERVAL '4' SECOND)
  WITH ('connector' = 'kafka');
INSERT INTO a VALUES
  ('y', 6, TIMESTAMP '2024-01-01 00:00:02.999'),
  (CAST(NULL AS STRING), 4, TIMESTAMP '2024-01-01 00:00:03.000'),
  (CAST(NULL AS STRING), CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:09.999');
WITH s1 AS (SELECT k, SUM(v) AS v, COUNT(*) FILTER (WHERE v > 3) AS extra, window_time AS ts, window_start AS opened FROM TABLE(HOP(TABLE a, DESCRIPTOR(ts), INTERVAL '3' SECOND, INTERVAL '6' SECOND)) GROUP BY window_start, window_end, window_time, k),
s2 AS (SELECT k, SUM(v) OVER w AS v, SUM(v) OVER w AS extra, ts FROM s1 WINDOW w AS (ORDER BY ts ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW))
SELECT k, CAST(COUNT(*) OVER w AS INT) AS v, MAX(k) OVER w AS extra, ts FROM s2 WINDOW w AS (ORDER BY ts);
