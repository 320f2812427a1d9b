-- Collecting aggregates over updating input.
CREATE TABLE t (i INT, k INT NOT NULL, d DOUBLE, m DECIMAL(6, 2), s STRING);
INSERT INTO t VALUES
  (7, 1, 0.1, 1.25, 'x'),
  (-2, 2, 0.2, -0.10, 'Y'),
  (CAST(NULL AS INT), 3, CAST(NULL AS DOUBLE), CAST(NULL AS DECIMAL(6, 2)), CAST(NULL AS STRING)),
  (7, 4, 0.7, 1.25, 'x'),
  (5, 5, 1.5, 9999.99, 'é'),
  (1, 9, 100.25, 3.00, '');
SELECT LISTAGG(s), ARRAY_AGG(i), JSON_ARRAYAGG(i), FIRST_VALUE(d), LAST_VALUE(d)
FROM (SELECT MOD(k, 3) AS slot, LAST_VALUE(i) AS i, LAST_VALUE(d) AS d, LAST_VALUE(m) AS m, LAST_VALUE(s) AS s FROM t GROUP BY MOD(k, 3));
