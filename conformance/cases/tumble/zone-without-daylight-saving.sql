-- Local days in a zone with a fixed offset. The buffer is flushed at UTC midnight, so rows can be lost.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
SET 'table.local-time-zone' = 'Asia/Shanghai';
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP_LTZ(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TO_TIMESTAMP_LTZ(1704070800000, 3)),
  ('a', 2, TO_TIMESTAMP_LTZ(1704103200000, 3)),
  ('a', 3, TO_TIMESTAMP_LTZ(1704121200000, 3)),
  ('a', 4, TO_TIMESTAMP_LTZ(1704128400000, 3)),
  ('a', 5, TO_TIMESTAMP_LTZ(1704150000000, 3)),
  ('a', 6, TO_TIMESTAMP_LTZ(1704157200000, 3)),
  ('a', 7, TO_TIMESTAMP_LTZ(1704207600000, 3)),
  ('a', 8, TO_TIMESTAMP_LTZ(1704214800000, 3)),
  ('a', 9, TO_TIMESTAMP_LTZ(1704236400000, 3)),
  ('a', 10, TO_TIMESTAMP_LTZ(1704243600000, 3)),
  ('a', 11, TO_TIMESTAMP_LTZ(1704319200000, 3));
SELECT k, window_start, window_end, window_time, COUNT(*) AS n, SUM(v) AS total
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '1' DAY)
  GROUP BY k, window_start, window_end, window_time;
SET 'table.optimizer.agg-phase-strategy' = 'ONE_PHASE';
SELECT k, window_start, window_end, window_time, COUNT(*) AS n, SUM(v) AS total
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '1' DAY)
  GROUP BY k, window_start, window_end, window_time;
