-- A bounded table that a job writes ends when that job has nothing more to do.
-- feed t: {"arrival": {"mode": "paced", "gap": 300}}
CREATE TABLE copy (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '9' SECOND)
  WITH ('connector' = 'kafka', 'scan.bounded.mode' = 'latest-offset');
-- variant: writer ends
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:03.000'),
  (3, TIMESTAMP '2024-01-01 00:00:02.000');
INSERT INTO copy SELECT * FROM t WHERE id < 3;
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM copy;
SELECT id, ts FROM copy ORDER BY ts;
-- variant: writer runs on
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:03.000'),
  (3, TIMESTAMP '2024-01-01 00:00:02.000');
INSERT INTO copy SELECT * FROM t;
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM copy;
SELECT id, ts FROM copy ORDER BY ts;
