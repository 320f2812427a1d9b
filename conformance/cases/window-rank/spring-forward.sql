-- A rank over local windows across a change of the clocks.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
SET 'table.local-time-zone' = 'Europe/Berlin';
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP_LTZ(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TO_TIMESTAMP_LTZ(1711839600000, 3)),
  ('b', 2, TO_TIMESTAMP_LTZ(1711843199999, 3)),
  ('a', 3, TO_TIMESTAMP_LTZ(1711843200000, 3)),
  ('b', 4, TO_TIMESTAMP_LTZ(1711845000000, 3)),
  ('a', 5, TO_TIMESTAMP_LTZ(1711846799999, 3)),
  ('b', 6, TO_TIMESTAMP_LTZ(1711846800000, 3)),
  ('a', 7, TO_TIMESTAMP_LTZ(1711846800001, 3)),
  ('b', 8, TO_TIMESTAMP_LTZ(1711848599999, 3)),
  ('a', 9, TO_TIMESTAMP_LTZ(1711848600000, 3)),
  ('b', 10, TO_TIMESTAMP_LTZ(1711846799900, 3)),
  ('a', 11, TO_TIMESTAMP_LTZ(1711850399999, 3)),
  ('b', 12, TO_TIMESTAMP_LTZ(1711850400000, 3)),
  ('a', 13, TO_TIMESTAMP_LTZ(1711846800100, 3)),
  ('b', 14, TO_TIMESTAMP_LTZ(1711854000000, 3)),
  ('a', 15, TO_TIMESTAMP_LTZ(1711936800000, 3));
SELECT k, v, window_end, place
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end ORDER BY v DESC) AS place
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '1' HOUR))
  WHERE place <= 2;
