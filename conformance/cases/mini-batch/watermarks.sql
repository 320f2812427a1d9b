-- Below an operator that needs watermarks, only one for each interval of event time gets through.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 100, 200, 999, 1000, 1001, 1500, 5200, 5300, 7000]}}
SET 'table.exec.mini-batch.enabled' = 'true';
SET 'table.exec.mini-batch.allow-latency' = '1 s';
SET 'table.exec.mini-batch.size' = '100';
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), pt AS PROCTIME(), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 3, TIMESTAMP '2024-01-01 00:00:00.100'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:00.600'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:00.300'),
  ('c', 2, TIMESTAMP '2024-01-01 00:00:00.999'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:01.400'),
  ('b', 1, TIMESTAMP '2024-01-01 00:00:01.600'),
  ('d', 7, TIMESTAMP '2024-01-01 00:00:01.200'),
  ('a', 6, TIMESTAMP '2024-01-01 00:00:02.300'),
  ('b', 8, TIMESTAMP '2024-01-01 00:00:01.300'),
  ('c', 2, TIMESTAMP '2024-01-01 00:00:04.000');

-- variant: a window fires later, and takes a row that would be late
SELECT window_end, COUNT(*) AS n FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '0.5' SECOND) GROUP BY window_start, window_end;

-- variant: an aggregate after a window
SELECT n, COUNT(*) AS times FROM (SELECT window_end, COUNT(*) AS n FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '0.5' SECOND) GROUP BY window_start, window_end) GROUP BY n;

-- variant: a legacy window gets every watermark
SELECT TUMBLE_END(ts, INTERVAL '0.5' SECOND) AS due, COUNT(*) AS n FROM t GROUP BY TUMBLE(ts, INTERVAL '0.5' SECOND);

-- variant: OVER
SELECT k, v, SUM(v) OVER (ORDER BY ts) AS total FROM t;

-- variant: a sort gets the wall clock
SELECT k, ts FROM t ORDER BY ts;

-- variant: so does CURRENT_WATERMARK
SELECT k, CURRENT_WATERMARK(ts) AS mark FROM t;

-- variant: a window needs no size
RESET 'table.exec.mini-batch.size';
SELECT window_end, COUNT(*) AS n FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '0.5' SECOND) GROUP BY window_start, window_end;
