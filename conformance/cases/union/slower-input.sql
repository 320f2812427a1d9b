-- A union passes rows on at once, and its watermark is that of its slower input.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 200, 400, 600, 800, 1100, 1200]}}
-- feed u: {"arrival": {"mode": "explicit", "times": [100, 300, 500, 700, 900, 1000, 1300]}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:09.998'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 5, TIMESTAMP '2024-01-01 00:00:09.999'),
  ('a', 7, TIMESTAMP '2024-01-01 00:00:09.998'),
  ('a', 9, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('b', 12, TIMESTAMP '2024-01-01 00:00:19.999'),
  ('a', 13, TIMESTAMP '2024-01-01 00:00:30.000');
CREATE TABLE u (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO u VALUES
  ('a', 2, TIMESTAMP '2024-01-01 00:00:09.998'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:09.999'),
  ('a', 8, TIMESTAMP '2024-01-01 00:00:09.999'),
  ('a', 10, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('c', 11, TIMESTAMP '2024-01-01 00:00:10.001'),
  ('a', 14, TIMESTAMP '2024-01-01 00:00:30.000');
CREATE VIEW mixed AS SELECT * FROM t UNION ALL SELECT * FROM u;
SELECT k, v FROM mixed;
SELECT k, window_start, window_end, COUNT(*) AS n, SUM(v) AS total
  FROM TUMBLE(TABLE mixed, DESCRIPTOR(ts), INTERVAL '10' SECOND)
  GROUP BY k, window_start, window_end;
