-- A partition that wakes behind the watermark stalls it until it has caught up.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 0, 500, 1000, 1500, 1600, 1900, 2200, 2500]}, "partitions": 2, "placement": [1, 0, 0, 0, 0, 1, 0, 1, 1]}
-- variant: on-periodic
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.idle-timeout' = '600 ms');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:02.000'),
  (3, TIMESTAMP '2024-01-01 00:00:03.000'),
  (4, TIMESTAMP '2024-01-01 00:00:04.000'),
  (5, TIMESTAMP '2024-01-01 00:00:05.000'),
  (6, TIMESTAMP '2024-01-01 00:00:01.500'),
  (7, TIMESTAMP '2024-01-01 00:00:07.000'),
  (8, TIMESTAMP '2024-01-01 00:00:06.000'),
  (9, TIMESTAMP '2024-01-01 00:00:08.000');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
-- variant: on-event
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.idle-timeout' = '600 ms', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:02.000'),
  (3, TIMESTAMP '2024-01-01 00:00:03.000'),
  (4, TIMESTAMP '2024-01-01 00:00:04.000'),
  (5, TIMESTAMP '2024-01-01 00:00:05.000'),
  (6, TIMESTAMP '2024-01-01 00:00:01.500'),
  (7, TIMESTAMP '2024-01-01 00:00:07.000'),
  (8, TIMESTAMP '2024-01-01 00:00:06.000'),
  (9, TIMESTAMP '2024-01-01 00:00:08.000');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
