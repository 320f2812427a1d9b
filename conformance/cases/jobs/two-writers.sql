-- Rows of two jobs and an INSERT VALUES meet in one table by arrival, then by script order.
-- feed t: {"arrival": {"mode": "paced", "gap": 300}}
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, TIMESTAMP '2024-01-01 00:00:03.000'),
  (3, TIMESTAMP '2024-01-01 00:00:02.000');
CREATE TABLE copy (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO copy VALUES
  (7, TIMESTAMP '2024-01-01 00:00:07.000');
INSERT INTO copy SELECT id + 10, ts FROM t;
INSERT INTO copy SELECT id + 20, ts FROM t;
SELECT id FROM copy;
