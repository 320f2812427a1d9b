-- A record's timestamp is what was written to it, else the time of its arrival.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 0, 500]}}
-- variant: written
CREATE TABLE t (id INT, ts TIMESTAMP_LTZ(3) METADATA FROM 'timestamp', WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES (1, TO_TIMESTAMP_LTZ(2000, 3)), (2, TO_TIMESTAMP_LTZ(1000, 3)), (3, TO_TIMESTAMP_LTZ(3000, 3));
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
-- variant: of arrival
CREATE TABLE t (id INT, ts TIMESTAMP_LTZ(3) METADATA FROM 'timestamp' VIRTUAL, WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES (1), (2), (3);
SELECT id, ts, CURRENT_WATERMARK(ts) AS mark FROM t;
SELECT id, ts FROM t ORDER BY ts;
