-- A row that a job writes arrives at the clock value at which it was written.
-- feed t: {"arrival": {"mode": "paced", "gap": 300}}
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:03.000'),
  (3, TIMESTAMP '2024-01-01 00:00:02.000'),
  (4, TIMESTAMP '2024-01-01 00:00:05.000'),
  (5, TIMESTAMP '2024-01-01 00:00:09.000');
CREATE TABLE sorted (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO sorted SELECT * FROM t ORDER BY ts;
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM sorted;
SELECT id, ts FROM sorted ORDER BY ts;
