-- A bounded table whose rows never all arrive does not end.
-- feed t: {"arrival": {"mode": "paced", "gap": 300}, "partitions": 2, "pauses": [{"partition": 1, "from": 500}]}
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:02.000'),
  (3, TIMESTAMP '2024-01-01 00:00:03.000'),
  (4, TIMESTAMP '2024-01-01 00:00:04.000'),
  (5, TIMESTAMP '2024-01-01 00:00:05.000'),
  (6, TIMESTAMP '2024-01-01 00:00:06.000');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
