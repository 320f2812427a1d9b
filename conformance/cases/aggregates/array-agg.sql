-- ARRAY_AGG keeps NULLs unless told not to.
CREATE TABLE t (g STRING, i INT, k INT NOT NULL, s STRING);
INSERT INTO t VALUES
  ('a', 7, 1, 'x'),
  ('a', -2, 2, 'Y'),
  ('b', CAST(NULL AS INT), 3, CAST(NULL AS STRING)),
  ('a', 7, 4, 'x'),
  ('b', 5, 5, 'é'),
  ('a', 1, 9, '');
SELECT g, ARRAY_AGG(i), ARRAY_AGG(k), ARRAY_AGG(i IGNORE NULLS), ARRAY_AGG(s RESPECT NULLS), ARRAY_AGG(ROW(k, s)) FROM t GROUP BY g;
