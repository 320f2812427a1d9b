-- Of two reasons to refuse it, Flink gives the firing settings.
SET 'table.exec.emit.early-fire.enabled' = 'true';
SET 'table.exec.emit.early-fire.delay' = '1 s';
CREATE TABLE t (v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
SELECT FIRST_VALUE(v) FROM t GROUP BY SESSION(ts, INTERVAL '3' MINUTE);
