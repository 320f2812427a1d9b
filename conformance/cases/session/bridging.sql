-- A row that touches two sessions joins them. Which takes in the other shows in LISTAGG.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '10' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:06.500'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:01.007'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:06.511'),
  ('c', 5, TIMESTAMP '2024-01-01 00:00:01.014'),
  ('c', 6, TIMESTAMP '2024-01-01 00:00:06.522'),
  ('d', 7, TIMESTAMP '2024-01-01 00:00:01.021'),
  ('d', 8, TIMESTAMP '2024-01-01 00:00:06.533'),
  ('e', 9, TIMESTAMP '2024-01-01 00:00:01.028'),
  ('e', 10, TIMESTAMP '2024-01-01 00:00:06.544'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:03.800'),
  ('b', 12, TIMESTAMP '2024-01-01 00:00:03.800'),
  ('c', 13, TIMESTAMP '2024-01-01 00:00:03.800'),
  ('d', 14, TIMESTAMP '2024-01-01 00:00:03.800'),
  ('e', 15, TIMESTAMP '2024-01-01 00:00:03.800');
SELECT k, window_start, window_end, LISTAGG(CAST(v AS STRING)) AS seen
  FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND)
  GROUP BY k, window_start, window_end;
SELECT k, v, window_start, window_end FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND);
