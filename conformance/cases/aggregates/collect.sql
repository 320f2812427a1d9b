-- COLLECT counts each value.
CREATE TABLE t (g STRING, i INT, k INT NOT NULL);
INSERT INTO t VALUES
  ('a', 7, 1),
  ('a', -2, 2),
  ('b', CAST(NULL AS INT), 3),
  ('a', 7, 4),
  ('b', 5, 5),
  ('a', 1, 9);
SELECT g, COLLECT(k), COLLECT(k / 4), COLLECT(NULLIF(i, -2) * 0) FROM t GROUP BY g;
