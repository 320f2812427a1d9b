-- Windows that Flink does not make.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 100, 200, 300, 400, 500, 600, 700, 800, 900]}}
CREATE TABLE t (k STRING, g STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 'x', 3, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 'x', 5, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 'y', 4, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 'x', 3, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('b', 'y', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:07.000'),
  ('c', 'x', 1, TIMESTAMP '2024-01-01 00:00:11.000'),
  ('a', 'y', 9, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('b', 'x', 2, TIMESTAMP '2024-01-01 00:00:13.000'),
  ('a', 'x', 7, TIMESTAMP '2024-01-01 00:00:18.000'),
  ('c', 'y', 6, TIMESTAMP '2024-01-01 00:00:31.000');
-- feed p: {"arrival": {"mode": "explicit", "times": [10, 310, 610, 910, 1210, 1510, 1810, 2110, 2410, 2710]}}
CREATE TABLE p (k STRING, g STRING, v INT, pt AS PROCTIME())
  WITH ('connector' = 'kafka');
INSERT INTO p VALUES
  ('a', 'x', 3),
  ('b', 'x', 5),
  ('a', 'y', 4),
  ('a', 'x', 3),
  ('b', 'y', CAST(NULL AS INT)),
  ('c', 'x', 1),
  ('a', 'y', 9),
  ('b', 'x', 2),
  ('a', 'x', 7),
  ('c', 'y', 6);

-- variant: not-a-timestamp
SELECT * FROM TUMBLE(TABLE t, DESCRIPTOR(v), INTERVAL '10' SECOND);
-- variant: unknown-column
SELECT * FROM TUMBLE(TABLE t, DESCRIPTOR(tss), INTERVAL '10' SECOND);
-- variant: no-size
SELECT * FROM TUMBLE(TABLE t, DESCRIPTOR(ts));
-- variant: number-as-size
SELECT * FROM TUMBLE(TABLE t, DESCRIPTOR(ts), 10);
-- variant: months
SELECT * FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '1' MONTH);
-- variant: zero
SELECT * FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '0' SECOND);
-- variant: offset-too-long
SELECT * FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND, INTERVAL '10' SECOND);
-- variant: uneven-hop
SELECT COUNT(*) FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '3' SECOND, INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: distinct-sum-over-hop
SELECT SUM(DISTINCT v) FROM HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: uneven-cumulate
SELECT * FROM CUMULATE(TABLE t, DESCRIPTOR(ts), INTERVAL '3' SECOND, INTERVAL '10' SECOND);
-- variant: partitioned-tumble
SELECT * FROM TUMBLE(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '10' SECOND);
-- variant: helper-mismatch
SELECT TUMBLE_END(ts, INTERVAL '5' SECOND), COUNT(*) FROM t GROUP BY TUMBLE(ts, INTERVAL '10' SECOND);
-- variant: two-windows
SELECT COUNT(*) FROM t GROUP BY TUMBLE(ts, INTERVAL '10' SECOND), TUMBLE(ts, INTERVAL '5' SECOND);
-- variant: early-fire
SET 'table.exec.emit.early-fire.enabled' = 'true';
SET 'table.exec.emit.early-fire.delay' = '0 s';
SELECT COUNT(*) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: early-fire-session
SET 'table.exec.emit.early-fire.enabled' = 'true';
SET 'table.exec.emit.early-fire.delay' = '0 s';
SELECT COUNT(*) FROM t GROUP BY SESSION(ts, INTERVAL '3' SECOND);
-- variant: early-fire-without-delay
SET 'table.exec.emit.early-fire.enabled' = 'true';
SELECT COUNT(*) FROM t GROUP BY TUMBLE(ts, INTERVAL '10' SECOND);
-- variant: late-fire-without-lateness
SET 'table.exec.emit.late-fire.enabled' = 'true';
SET 'table.exec.emit.late-fire.delay' = '0 s';
SELECT COUNT(*) FROM t GROUP BY TUMBLE(ts, INTERVAL '10' SECOND);
-- variant: top-n-on-processing-time
SELECT * FROM (SELECT v, ROW_NUMBER() OVER (PARTITION BY window_start, window_end ORDER BY v) AS rn FROM TUMBLE(TABLE p, DESCRIPTOR(pt), INTERVAL '1' SECOND)) WHERE rn < 3;
