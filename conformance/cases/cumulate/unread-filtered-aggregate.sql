-- An unread aggregate with a FILTER leaves the window function an operator of its own, so keys fire in another order.
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka');
INSERT INTO a VALUES
  ('x', 9, TIMESTAMP '2024-01-01 00:00:06.001'),
  ('y', 4, TIMESTAMP '2024-01-01 00:00:07.500'),
  ('y', 9, TIMESTAMP '2024-01-01 00:00:08.001'),
  ('x', 3, TIMESTAMP '2024-01-01 00:00:08.001'),
  ('y', 5, TIMESTAMP '2024-01-01 00:00:10.999');
CREATE TABLE b (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '4' SECOND)
  WITH ('connector' = 'kafka');
WITH s1 AS (SELECT k, SUM(v) AS v, COUNT(*) FILTER (WHERE v > 3) AS extra, window_time AS ts, window_start AS opened FROM TABLE(CUMULATE(TABLE a, DESCRIPTOR(ts), INTERVAL '1' SECOND, INTERVAL '3' SECOND)) GROUP BY window_start, window_end, window_time, k)
SELECT k, v, TIMESTAMP '2024-01-01 00:00:00.000' AS ts FROM (SELECT k, v FROM s1 EXCEPT SELECT k, v FROM b);
