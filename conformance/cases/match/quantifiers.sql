-- Each quantifier, greedy and reluctant.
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

-- variant: plain
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES A.id AS a, B.id AS b PATTERN (A B) DEFINE B AS B.v > A.v);
-- variant: plus
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES A.id AS a, COUNT(B.id) AS n, C.id AS c PATTERN (A B+ C) DEFINE B AS B.v > 16, C AS C.v < 20);
-- variant: plus-reluctant
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES A.id AS a, COUNT(B.id) AS n, C.id AS c PATTERN (A B+? C) DEFINE B AS B.v > 16, C AS C.v < 20);
-- variant: star
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES A.id AS a, B.id AS b, C.id AS c PATTERN (A B* C) DEFINE B AS B.v > 16, C AS C.v < 20);
-- variant: star-reluctant
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES A.id AS a, B.id AS b, C.id AS c PATTERN (A B*? C) DEFINE B AS B.v > 16, C AS C.v < 20);
-- variant: optional
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES A.id AS a, B.id AS b, C.id AS c PATTERN (A B? C) DEFINE B AS B.v > 16, C AS C.v < 20);
-- variant: optional-first-and-last
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES A.id AS a, B.id AS b, C.id AS c PATTERN (A? B C?) DEFINE A AS A.v < 20, B AS B.v > 17, C AS C.v > 10);
-- variant: exactly
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES FIRST(A.id) AS a, LAST(A.id) AS z PATTERN (A{3}) DEFINE A AS A.v > 14);
-- variant: range
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES FIRST(A.id) AS a, COUNT(A.id) AS n, B.id AS b PATTERN (A{2,3} B) DEFINE A AS A.v > 16, B AS B.v > 0);
-- variant: range-reluctant
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES FIRST(A.id) AS a, COUNT(A.id) AS n, B.id AS b PATTERN (A{2,3}? B) DEFINE A AS A.v > 16, B AS B.v > 20);
-- variant: at-least
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES FIRST(A.id) AS a, COUNT(A.id) AS n PATTERN (A{3,} B) DEFINE A AS A.v > 16);
-- variant: at-most
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES A.id AS a, COUNT(B.id) AS n, C.id AS c PATTERN (A B{0,2} C) DEFINE B AS B.v > 16, C AS C.v < 30);
-- variant: at-most-short-form
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES A.id AS a, COUNT(B.id) AS n, C.id AS c PATTERN (A B{,2} C) DEFINE B AS B.v > 16, C AS C.v < 30);
-- variant: reluctant-last
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES A.id AS a, COUNT(B.id) AS n PATTERN (A B+?) DEFINE B AS B.v > 16);
-- variant: ambiguous
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES COUNT(A.id) AS a, COUNT(B.id) AS b, COUNT(C.id) AS c, D.id AS d PATTERN (A+? B*? C+? D) DEFINE D AS D.v < 16);
-- variant: greedy-twice
SELECT * FROM s MATCH_RECOGNIZE (ORDER BY ts MEASURES FIRST(A.id) AS a, COUNT(A.id) AS na, COUNT(B.id) AS nb PATTERN (A+ B{0,2} C) DEFINE A AS A.v > 17, B AS B.v > 13);
