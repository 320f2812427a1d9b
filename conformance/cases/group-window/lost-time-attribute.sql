-- A window in GROUP BY takes event time that a join or an aggregation has made ordinary, and fires by the watermark.
-- feed a: {"arrival": {"mode": "explicit", "times": [0, 100, 400, 700]}}
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO a VALUES
  ('x', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('x', 2, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('y', 3, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('x', 4, TIMESTAMP '2024-01-01 00:00:03.000');
-- feed b: {"arrival": {"mode": "explicit", "times": [50, 150, 450]}}
CREATE TABLE b (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO b VALUES
  ('x', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('x', 5, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('y', 3, TIMESTAMP '2024-01-01 00:00:09.000');
-- variant: a regular join
SELECT TUMBLE_END(ts, INTERVAL '5' SECOND), COUNT(*) FROM (SELECT a.ts FROM a JOIN b ON a.k = b.k) GROUP BY TUMBLE(ts, INTERVAL '5' SECOND);
-- variant: DISTINCT
SELECT COUNT(*) FROM (SELECT DISTINCT ts FROM a) GROUP BY TUMBLE(ts, INTERVAL '5' SECOND);
-- variant: UNION
SELECT COUNT(*) FROM (SELECT ts FROM a UNION SELECT ts FROM b) GROUP BY TUMBLE(ts, INTERVAL '5' SECOND);
-- variant: MAX
SELECT COUNT(*) FROM (SELECT k, MAX(ts) AS ts FROM a GROUP BY k) GROUP BY TUMBLE(ts, INTERVAL '5' SECOND);
-- variant: its own time attribute
SELECT TUMBLE_ROWTIME(ts, INTERVAL '5' SECOND) AS closed, COUNT(*) FROM (SELECT a.ts FROM a JOIN b ON a.k = b.k) GROUP BY TUMBLE(ts, INTERVAL '5' SECOND);
