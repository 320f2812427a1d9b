-- A partition more than the drift ahead is paused until the slow one catches up.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 0, 1100, 1200, 1300, 2500, 3500]}, "partitions": 2, "placement": [0, 1, 0, 0, 0, 1, 1]}
-- variant: on-periodic
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.alignment.group' = 'g', 'scan.watermark.alignment.max-drift' = '2 s');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:01.000'),
  (3, TIMESTAMP '2024-01-01 00:00:03.000'),
  (4, TIMESTAMP '2024-01-01 00:00:03.001'),
  (5, TIMESTAMP '2024-01-01 00:00:09.000'),
  (6, TIMESTAMP '2024-01-01 00:00:05.000'),
  (7, TIMESTAMP '2024-01-01 00:00:10.000');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
-- variant: on-event
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.alignment.group' = 'g', 'scan.watermark.alignment.max-drift' = '2 s', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:01.000'),
  (3, TIMESTAMP '2024-01-01 00:00:03.000'),
  (4, TIMESTAMP '2024-01-01 00:00:03.001'),
  (5, TIMESTAMP '2024-01-01 00:00:09.000'),
  (6, TIMESTAMP '2024-01-01 00:00:05.000'),
  (7, TIMESTAMP '2024-01-01 00:00:10.000');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
