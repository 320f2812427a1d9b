-- A record that arrives with a tick comes after it.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 199, 200, 201, 399, 400]}}
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:02.000'),
  (3, TIMESTAMP '2024-01-01 00:00:03.000'),
  (4, TIMESTAMP '2024-01-01 00:00:04.000'),
  (5, TIMESTAMP '2024-01-01 00:00:05.000'),
  (6, TIMESTAMP '2024-01-01 00:00:06.000');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
