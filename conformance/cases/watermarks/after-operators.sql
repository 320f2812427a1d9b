-- What CURRENT_WATERMARK gives after a sort, a window and an OVER.
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:03.000'),
  (3, TIMESTAMP '2024-01-01 00:00:02.000'),
  (4, TIMESTAMP '2024-01-01 00:00:05.000'),
  (5, TIMESTAMP '2024-01-01 00:00:08.000');
SELECT id, CURRENT_WATERMARK(ts) AS mark FROM (SELECT * FROM t ORDER BY ts);
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t ORDER BY ts;
SELECT n, CURRENT_WATERMARK(window_time) AS mark FROM (
  SELECT COUNT(*) AS n, window_time FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '2' SECOND)
  GROUP BY window_start, window_end, window_time);
SELECT id, COUNT(*) OVER (ORDER BY ts) AS n, CURRENT_WATERMARK(ts) AS mark FROM t;
