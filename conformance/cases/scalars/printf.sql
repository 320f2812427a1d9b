-- Formatting with PRINTF.
CREATE TABLE t (i INT, j INT, k INT NOT NULL, b BIGINT, d DOUBLE, m DECIMAL(10, 2), p BOOLEAN, s STRING);
INSERT INTO t VALUES
  (7, 2, 1, 9007199254740993, 2.5e0, 12.35, TRUE, '7'),
  (-7, 2, 2, -15, -2.5e0, -12.35, TRUE, '-7'),
  (2147483647, -1, 3, 9223372036854775807, 1e10, 99999999.99, FALSE, '3'),
  (-2147483648, -1, -1, -9223372036854775808, 1.005e0, 0.05, FALSE, '10'),
  (0, 5, 0, 0, 0e0, 0.00, CAST(NULL AS BOOLEAN), '0'),
  (CAST(NULL AS INT), 3, 10, CAST(NULL AS BIGINT), CAST(NULL AS DOUBLE), CAST(NULL AS DECIMAL(10, 2)), CAST(NULL AS BOOLEAN), CAST(NULL AS STRING));
SELECT
  PRINTF('%d|%5d|%-5d|%05d|%+d', j, j, j, j, j),
  PRINTF('%,d', b),
  PRINTF('%.2f|%8.1f|%f', d, d, d),
  PRINTF('%s %s %s %s', s, m, d, p),
  PRINTF('%x %X %o', i, b, k),
  PRINTF('%2$s %1$s 100%%', s, k),
  PRINTF('%d', s),
  PRINTF('%s %s', s),
  PRINTF('%.1f', m),
  PRINTF('%b %c', p, 65)
FROM t;
