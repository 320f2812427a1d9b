-- A frame's bound is a constant, so the SELECT list is computed before the OVER, with the watermark of the row's arrival.
-- feed a: {"arrival": {"mode": "explicit", "times": [0, 100, 400, 700]}}
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO a VALUES
  ('x', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('x', 2, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('y', 3, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('x', 4, TIMESTAMP '2024-01-01 00:00:03.000');
SELECT COUNT(v) OVER (ORDER BY ts ROWS BETWEEN 2 PRECEDING AND CURRENT ROW) AS n, CURRENT_WATERMARK(ts) AS mark FROM a;
