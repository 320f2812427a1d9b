-- Rows of one time, within a key and across keys, that one watermark releases together.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 5, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('c', 5, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('d', 5, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('e', 7, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('c', 1, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('e', 2, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('d', 2, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('e', 1, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('c', 2, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:12.000');
SELECT k, v, ts
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end, k ORDER BY ts) AS place
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND))
  WHERE place = 1;
SELECT k, v, ts
  FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end, k ORDER BY ts DESC) AS place
  FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND))
  WHERE place = 1;
