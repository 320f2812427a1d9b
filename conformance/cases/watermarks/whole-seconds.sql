-- Event time of precision 0, with a delay of a fraction of a second.
CREATE TABLE t (id INT, ts TIMESTAMP(0), WATERMARK FOR ts AS ts - INTERVAL '0.5' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES (1, TIMESTAMP '2024-01-01 00:00:01'), (2, TIMESTAMP '2024-01-01 00:00:03'), (3, TIMESTAMP '2024-01-01 00:00:04');
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
