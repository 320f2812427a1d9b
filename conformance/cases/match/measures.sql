-- What DEFINE and MEASURES can read.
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
-- feed l: {"arrival": {"mode": "explicit", "times": [35, 235, 435, 635]}}
CREATE TABLE l (k STRING, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO l VALUES ('a', 1704067202000), ('b', 1704067205000), ('a', 1704067212000), ('c', 1704067240000);

-- variant: offsets
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES FIRST(U.v, 1) AS second_v, LAST(U.v, 2) AS third_last, LAST(U.v * 2 + U.id) AS mixed, D.ts AS ended AFTER MATCH SKIP PAST LAST ROW PATTERN (U+ D) DEFINE U AS LAST(U.v, 1) IS NULL OR U.v > LAST(U.v, 1), D AS D.v < LAST(U.v));
-- variant: aggregates
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES AVG(A.v) AS mean, SUM(A.v * A.id) AS weighted, MIN(v) AS least_v, COUNT(*) AS n, MAX(B.v) AS none_v PATTERN (A+? B? C) DEFINE A AS AVG(A.v) < 19, B AS B.v > 99, C AS COUNT(*) > 2);
-- variant: bare-columns
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES id AS last_id, FIRST(id) AS first_id, LAST(id, 1) AS before_last PATTERN (A B C) DEFINE B AS v > LAST(v, 1), C AS v < 20);
-- variant: later-variable
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES A.id AS a PATTERN (A B) DEFINE A AS B.v IS NULL AND A.v > 20);
-- variant: constants
SELECT * FROM s MATCH_RECOGNIZE (ORDER BY ts MEASURES 'x' AS label, COUNT(A.id) + 1 AS n, A.k || '!' AS shout PATTERN (A) DEFINE A AS A.v > 24);
-- variant: not-null-column
SELECT * FROM (SELECT 1 AS flag, v, ts FROM s) MATCH_RECOGNIZE (ORDER BY ts MEASURES A.flag AS a, FIRST(A.flag) AS f, SUM(A.flag) AS total, A.flag + 1 AS plus, flag AS bare PATTERN (A) DEFINE A AS A.v > 24);
-- variant: not-null-before-first
SELECT * FROM (SELECT id, COALESCE(v, 0) AS v, ts FROM s) MATCH_RECOGNIZE (ORDER BY ts MEASURES FIRST(U.id) AS a, D.id AS z PATTERN (U+ D) DEFINE U AS LAST(U.v, 1) IS NULL OR U.v > LAST(U.v, 1));
-- variant: unused-definition
SELECT * FROM s MATCH_RECOGNIZE (ORDER BY ts MEASURES A.id AS a PATTERN (A) DEFINE A AS v > 24, C AS v > 1);
-- variant: then-window
WITH m AS (SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES MATCH_ROWTIME() AS ts PATTERN (A B) DEFINE B AS B.v > A.v))
SELECT window_end, COUNT(*) FROM TUMBLE(TABLE m, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: local-time
SELECT * FROM l MATCH_RECOGNIZE (ORDER BY ts MEASURES MATCH_ROWTIME(ts) AS t, A.ts AS began PATTERN (A B) DEFINE B AS B.k <> A.k) AS m;
-- variant: local-time-unnamed
SELECT * FROM l MATCH_RECOGNIZE (ORDER BY ts MEASURES MATCH_ROWTIME() AS t PATTERN (A B) DEFINE B AS B.k <> A.k) AS m;
-- variant: partition-order
SELECT * FROM (SELECT MOD(id, 2) AS odd, * FROM s) MATCH_RECOGNIZE (PARTITION BY k, odd ORDER BY ts MEASURES A.id AS a PATTERN (A B) DEFINE B AS B.v > A.v);
-- variant: previous-zero
SELECT * FROM s MATCH_RECOGNIZE (ORDER BY ts MEASURES A.id AS a PATTERN (A) DEFINE A AS PREV(A.v, 0) > 24);
-- variant: previous-of-other
SELECT * FROM s MATCH_RECOGNIZE (ORDER BY ts MEASURES B.id AS b PATTERN (A{2} B) DEFINE B AS B.v > PREV(A.v));
-- variant: no-measures
SELECT * FROM s MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts PATTERN (A) DEFINE A AS A.v > 24);
