-- WITHIN, late rows, equal times and processing time.
-- feed s: {"arrival": {"mode": "explicit", "times": [0, 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000, 1100, 1200, 1300, 1400, 1500]}}
CREATE TABLE s (k STRING, id INT, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO s VALUES
  ('a', 1, 12, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 2, 20, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 3, 17, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 4, 19, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 5, 21, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('b', 6, 14, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 7, 25, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 8, 18, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('b', 9, 9, TIMESTAMP '2024-01-01 00:00:07.000'),
  ('a', 10, 15, TIMESTAMP '2024-01-01 00:00:08.000'),
  ('a', 11, 30, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 12, 14, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('b', 13, 22, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('a', 14, 24, TIMESTAMP '2024-01-01 00:00:11.000'),
  ('a', 15, 11, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('a', 16, 26, TIMESTAMP '2024-01-01 00:00:30.000');
-- feed p: {"arrival": {"mode": "explicit", "times": [10, 310, 610, 910, 1210, 1510, 1810, 2110, 2410, 2710]}}
CREATE TABLE p (k STRING, g STRING, v INT, pt AS PROCTIME())
  WITH ('connector' = 'kafka');
INSERT INTO p VALUES
  ('a', 'x', 3),
  ('b', 'x', 5),
  ('a', 'y', 4),
  ('a', 'x', 3),
  ('b', 'y', CAST(NULL AS INT)),
  ('c', 'x', 1),
  ('a', 'y', 9),
  ('b', 'x', 2),
  ('a', 'x', 7),
  ('c', 'y', 6);

-- variant: within-exclusive
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES A.id AS a, B.id AS b PATTERN (A B) WITHIN INTERVAL '3' SECOND DEFINE B AS B.v > 0);
-- variant: within-a-millisecond-more
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES A.id AS a, B.id AS b PATTERN (A B) WITHIN INTERVAL '3.001' SECOND DEFINE B AS B.v > 0);
-- variant: within-frees-later-match
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES A.id AS a, C.id AS c, MATCH_ROWTIME() AS t PATTERN (A B*? C) WITHIN INTERVAL '6' SECOND DEFINE C AS C.v < A.v);
-- variant: within-zero
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES A.id AS a PATTERN (A B) WITHIN INTERVAL '0' SECOND DEFINE B AS B.v > 20);
-- variant: equal-times
SELECT * FROM s MATCH_RECOGNIZE (ORDER BY ts MEASURES A.id AS a, B.id AS b PATTERN (A B) DEFINE B AS B.v > 0);
-- variant: equal-times-ordered
SELECT * FROM s MATCH_RECOGNIZE (ORDER BY ts, v DESC MEASURES A.id AS a, B.id AS b PATTERN (A B) DEFINE B AS B.v > 0);
-- variant: periodic
SELECT * FROM s /*+ OPTIONS('scan.watermark.emit.strategy' = 'on-periodic') */ MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES A.id AS a, B.id AS b PATTERN (A B) WITHIN INTERVAL '4' SECOND DEFINE B AS B.v > 0);
-- variant: end-of-input
CREATE VIEW whole AS SELECT * FROM s /*+ OPTIONS('scan.bounded.mode' = 'latest-offset') */;
SELECT * FROM whole MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES A.id AS a, B.id AS b PATTERN (A B) DEFINE B AS B.v > A.v);
-- variant: processing-time
SELECT * FROM p MATCH_RECOGNIZE (PARTITION BY k ORDER BY pt MEASURES A.v AS a, B.v AS b PATTERN (A B) WITHIN INTERVAL '0.7' SECOND DEFINE B AS B.v > 0);
-- variant: processing-time-ordered
SELECT * FROM p MATCH_RECOGNIZE (ORDER BY pt, v MEASURES A.v AS a, B.v AS b PATTERN (A B) DEFINE B AS B.v > A.v);
