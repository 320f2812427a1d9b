-- Patterns that Flink does not match.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 100, 200, 300, 400, 500, 600, 700, 800, 900]}}
CREATE TABLE t (k STRING, g STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 'x', 3, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 'x', 5, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 'y', 4, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 'x', 3, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('b', 'y', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:07.000'),
  ('c', 'x', 1, TIMESTAMP '2024-01-01 00:00:11.000'),
  ('a', 'y', 9, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('b', 'x', 2, TIMESTAMP '2024-01-01 00:00:13.000'),
  ('a', 'x', 7, TIMESTAMP '2024-01-01 00:00:18.000'),
  ('c', 'y', 6, TIMESTAMP '2024-01-01 00:00:31.000');

-- variant: greedy-last
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES A.v AS v PATTERN (A B+) DEFINE A AS v > 1);
-- variant: empty
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES A.v AS v PATTERN (A?) DEFINE A AS v > 1);
-- variant: alternation
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES A.v AS v PATTERN (A | B) DEFINE A AS v > 1);
-- variant: group
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES A.v AS v PATTERN ((A B){2} C) DEFINE A AS v > 1);
-- variant: variable-twice
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES A.v AS v PATTERN (A B A) DEFINE A AS v > 1);
-- variant: optional-after-greedy
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES A.v AS v PATTERN (A+ B? C) DEFINE A AS v > 1);
-- variant: reluctant-optional
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES A.v AS v PATTERN (A B?? C) DEFINE A AS v > 1);
-- variant: all-rows
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES A.v AS x ALL ROWS PER MATCH PATTERN (A) DEFINE A AS v > 1);
-- variant: no-order
SELECT * FROM t MATCH_RECOGNIZE (MEASURES A.v AS v PATTERN (A) DEFINE A AS v > 1);
-- variant: ordinary-order
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY v MEASURES A.v AS v PATTERN (A) DEFINE A AS v > 1);
-- variant: previous
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES A.v AS v PATTERN (A) DEFINE A AS A.v > PREV(A.v));
-- variant: two-variables-in-aggregate
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES SUM(A.v + B.v) AS v PATTERN (A B) DEFINE A AS v > 1);
-- variant: distinct
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES COUNT(DISTINCT A.v) AS v PATTERN (A B) DEFINE A AS v > 1);
-- variant: unknown-variable
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES C.v AS v PATTERN (A B) DEFINE A AS v > 1);
-- variant: classifier
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES CLASSIFIER() AS v PATTERN (A) DEFINE A AS v > 1);
-- variant: measure-named-as-key
SELECT * FROM t MATCH_RECOGNIZE (PARTITION BY k ORDER BY ts MEASURES A.g AS k PATTERN (A) DEFINE A AS v > 1);
-- variant: count-of-variable-star
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES COUNT(A.*) AS n PATTERN (A) DEFINE A AS v > 1);
