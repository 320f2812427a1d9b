-- Sessions are measured on the local clocks, even as they change.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
SET 'table.local-time-zone' = 'Europe/Berlin';
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP_LTZ(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TO_TIMESTAMP_LTZ(1729983600000, 3)),
  ('b', 2, TO_TIMESTAMP_LTZ(1729987199999, 3)),
  ('a', 3, TO_TIMESTAMP_LTZ(1729987200000, 3)),
  ('b', 4, TO_TIMESTAMP_LTZ(1729989000000, 3)),
  ('a', 5, TO_TIMESTAMP_LTZ(1729990799999, 3)),
  ('b', 6, TO_TIMESTAMP_LTZ(1729990800000, 3)),
  ('a', 7, TO_TIMESTAMP_LTZ(1729990800001, 3)),
  ('b', 8, TO_TIMESTAMP_LTZ(1729992599999, 3)),
  ('a', 9, TO_TIMESTAMP_LTZ(1729992600000, 3)),
  ('b', 10, TO_TIMESTAMP_LTZ(1729990799900, 3)),
  ('a', 11, TO_TIMESTAMP_LTZ(1729994399999, 3)),
  ('b', 12, TO_TIMESTAMP_LTZ(1729994400000, 3)),
  ('a', 13, TO_TIMESTAMP_LTZ(1729990800100, 3)),
  ('b', 14, TO_TIMESTAMP_LTZ(1729998000000, 3)),
  ('a', 15, TO_TIMESTAMP_LTZ(1730080800000, 3));
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '40' MINUTE)
  GROUP BY k, window_start, window_end;
