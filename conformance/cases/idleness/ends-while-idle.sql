-- A bounded source whose last record comes while it is idle ends before a tick wakes it, and loses its final watermark.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 3000]}}
CREATE TABLE t (v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '5' SECOND)
  WITH ('connector' = 'kafka', 'scan.bounded.mode' = 'latest-offset', 'scan.watermark.idle-timeout' = '1 s');
INSERT INTO t VALUES (1, TIMESTAMP '2024-01-01 00:00:10'), (2, TIMESTAMP '2024-01-01 00:00:11');
SELECT v FROM t ORDER BY ts;
SELECT v FROM t /*+ OPTIONS('scan.watermark.emit.strategy' = 'on-event') */ ORDER BY ts;
