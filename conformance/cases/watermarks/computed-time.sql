-- Event time computed from epoch milliseconds, shown in the session zone.
SET 'table.local-time-zone' = 'Asia/Kolkata';
CREATE TABLE t (id INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES (1, 1704067200000), (2, 1704067203000), (3, 1704067202000), (4, 1704067209000);
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
