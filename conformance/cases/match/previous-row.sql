-- PREV of a bare column reads the match's row before the one being tested.
CREATE TABLE t (v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES (9, TIMESTAMP '2024-01-01 00:00:01'), (7, TIMESTAMP '2024-01-01 00:00:02'), (4, TIMESTAMP '2024-01-01 00:00:03'),
  (6, TIMESTAMP '2024-01-01 00:00:04'), (8, TIMESTAMP '2024-01-01 00:00:05'), (3, TIMESTAMP '2024-01-01 00:00:06'), (5, TIMESTAMP '2024-01-01 00:00:07');
-- variant: dip
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES High.v AS high, LAST(Down.v) AS low, Up.v AS back AFTER MATCH SKIP PAST LAST ROW
  PATTERN (High Down+ Up) DEFINE Down AS v < PREV(v), Up AS v > PREV(v));
-- variant: two-back
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES A.v AS a, C.v AS c PATTERN (A B C) DEFINE C AS C.v < PREV(v, 2));
-- variant: first-row
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES A.v AS a PATTERN (A B) DEFINE A AS PREV(v) IS NULL, B AS v > 5);
-- variant: measure
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES PREV(v) AS a PATTERN (A B) DEFINE B AS v > 5);
-- variant: next
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES A.v AS a PATTERN (A B) DEFINE B AS v > NEXT(v));
