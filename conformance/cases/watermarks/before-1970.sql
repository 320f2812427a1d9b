-- A pushed-down generator starts at the smallest time, so negative watermarks are sent.
-- feed t: {"arrival": {"mode": "paced", "gap": 300}}
-- variant: on-periodic
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO t VALUES
  (1, TIMESTAMP '1969-12-31 23:59:57.000'),
  (2, TIMESTAMP '1969-12-31 23:59:58.000'),
  (3, TIMESTAMP '1969-12-31 23:59:59.999'),
  (4, TIMESTAMP '1970-01-01 00:00:00.000'),
  (5, TIMESTAMP '1970-01-01 00:00:00.001');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
-- variant: on-event
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, TIMESTAMP '1969-12-31 23:59:57.000'),
  (2, TIMESTAMP '1969-12-31 23:59:58.000'),
  (3, TIMESTAMP '1969-12-31 23:59:59.999'),
  (4, TIMESTAMP '1970-01-01 00:00:00.000'),
  (5, TIMESTAMP '1970-01-01 00:00:00.001');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
