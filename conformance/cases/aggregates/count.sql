-- COUNT skips NULLs, and COUNT(*) does not.
CREATE TABLE t (g STRING, i INT, k INT NOT NULL, s STRING);
INSERT INTO t VALUES
  ('a', 7, 1, 'x'),
  ('a', -2, 2, 'Y'),
  ('b', CAST(NULL AS INT), 3, CAST(NULL AS STRING)),
  ('a', 7, 4, 'x'),
  ('b', 5, 5, 'é'),
  ('a', 1, 9, '');
SELECT g, COUNT(*), COUNT(i), COUNT(1), COUNT(k), COUNT(s), COUNT(i + k) FROM t GROUP BY g;
