-- What a NULL event time does, by generator and by what reads it.
-- feed t: {"arrival": {"mode": "paced", "gap": 300}}
-- variant: on-event
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, CAST(NULL AS TIMESTAMP(3))),
  (3, TIMESTAMP '2024-01-01 00:00:03.000');
SELECT id, ts FROM t;
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
-- variant: on-periodic
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, CAST(NULL AS TIMESTAMP(3))),
  (3, TIMESTAMP '2024-01-01 00:00:03.000');
SELECT id, ts FROM t;
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
-- variant: assigner
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem', 'source.monitor-interval' = '1 s');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (2, CAST(NULL AS TIMESTAMP(3))),
  (3, TIMESTAMP '2024-01-01 00:00:03.000');
SELECT id, ts FROM t;
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
