-- Without GROUP BY most results are nullable.
CREATE TABLE t (g STRING, k INT NOT NULL);
INSERT INTO t VALUES
  ('a', 1),
  ('a', 2),
  ('b', 3),
  ('a', 4),
  ('b', 5),
  ('a', 9);
SELECT COUNT(*), SUM(k), AVG(k), MIN(k), MAX(k), FIRST_VALUE(k), LAST_VALUE(k), VAR_POP(k), ARRAY_AGG(k), LISTAGG(g) FROM t;
