-- BETWEEN and IN, with NULL.
CREATE TABLE t (i INT, j INT, k INT NOT NULL, m DECIMAL(10, 2), s STRING);
INSERT INTO t VALUES
  (7, 2, 1, 12.35, '7'),
  (-7, 2, 2, -12.35, '-7'),
  (2147483647, -1, 3, 99999999.99, '3'),
  (-2147483648, -1, -1, 0.05, '10'),
  (0, 5, 0, 0.00, '0'),
  (CAST(NULL AS INT), 3, 10, CAST(NULL AS DECIMAL(10, 2)), CAST(NULL AS STRING));
SELECT
  i BETWEEN 0 AND 7,
  i NOT BETWEEN j AND 7,
  j BETWEEN i AND 3,
  i BETWEEN SYMMETRIC 7 AND -7,
  m BETWEEN 0 AND 20.5,
  i IN (7, 0),
  i NOT IN (7, 0),
  i IN (7, NULL),
  i NOT IN (7, NULL),
  j IN (i, k),
  k IN (1, 2),
  m IN (12.35, 0),
  s IN ('7', '10'),
  (i, j) IN ((7, 2), (0, 5))
FROM t;
