-- Text compares with a number for order, but not for equality.
CREATE TABLE t (i INT, m DECIMAL(10, 2), s STRING);
INSERT INTO t VALUES
  (7, 12.35, '7'),
  (-7, -12.35, '-7'),
  (2147483647, 99999999.99, '3'),
  (-2147483648, 0.05, '10'),
  (0, 0.00, '0'),
  (CAST(NULL AS INT), CAST(NULL AS DECIMAL(10, 2)), CAST(NULL AS STRING));
SELECT
  i > '3',
  s > 3,
  s < m,
  i IN ('7', '8'),
  i BETWEEN '1' AND '9',
  s > 2.5,
  i > '2.5'
FROM t;
