-- PERCENTILE interpolates between neighbours.
CREATE TABLE t (g STRING, i INT, k INT NOT NULL, d DOUBLE, m DECIMAL(6, 2));
INSERT INTO t VALUES
  ('a', 7, 1, 0.1, 1.25),
  ('a', -2, 2, 0.2, -0.10),
  ('b', CAST(NULL AS INT), 3, CAST(NULL AS DOUBLE), CAST(NULL AS DECIMAL(6, 2))),
  ('a', 7, 4, 0.7, 1.25),
  ('b', 5, 5, 1.5, 9999.99),
  ('a', 1, 9, 100.25, 3.00);
SELECT g, PERCENTILE(i, 0.5), PERCENTILE(d, 0.3), PERCENTILE(m, ARRAY[0.25, 1.0]), PERCENTILE(i, 0.5, k) FROM t GROUP BY g;
