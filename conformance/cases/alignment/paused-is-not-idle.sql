-- The idle clock of a partition stands still while alignment has paused it.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 0, 600, 1100, 1200, 1500, 2100, 2700]}, "partitions": 2, "placement": [0, 1, 1, 0, 0, 1, 1, 1]}
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.watermark.idle-timeout' = '900 ms', 'scan.watermark.alignment.group' = 'g', 'scan.watermark.alignment.max-drift' = '2 s');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:01.000'),
  (3, TIMESTAMP '2024-01-01 00:00:01.100'),
  (4, TIMESTAMP '2024-01-01 00:00:09.000'),
  (5, TIMESTAMP '2024-01-01 00:00:10.000'),
  (6, TIMESTAMP '2024-01-01 00:00:01.200'),
  (7, TIMESTAMP '2024-01-01 00:00:01.300'),
  (8, TIMESTAMP '2024-01-01 00:00:01.400');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
