-- SINGLE_VALUE fails the job at a second row.
CREATE TABLE t (g STRING, i INT, k INT NOT NULL);
INSERT INTO t VALUES
  ('a', 7, 1),
  ('a', -2, 2),
  ('b', CAST(NULL AS INT), 3),
  ('a', 7, 4),
  ('b', 5, 5),
  ('a', 1, 9);
SELECT k, SINGLE_VALUE(i) FROM t GROUP BY k;
SELECT g, SINGLE_VALUE(i) FROM t GROUP BY g;
