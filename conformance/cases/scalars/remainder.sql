-- A remainder has the dividend's sign and the divisor's type.
CREATE TABLE t (i INT, j INT, k INT NOT NULL, b BIGINT, m DECIMAL(10, 2), n DECIMAL(5, 3), z DECIMAL(20, 0));
INSERT INTO t VALUES
  (7, 2, 1, 9007199254740993, 12.35, 3.000, 5),
  (-7, 2, 2, -15, -12.35, -0.007, -5),
  (2147483647, -1, 3, 9223372036854775807, 99999999.99, 99.999, 9223372036854775807),
  (-2147483648, -1, -1, -9223372036854775808, 0.05, 1.500, 12),
  (0, 5, 0, 0, 0.00, 2.000, 1),
  (CAST(NULL AS INT), 3, 10, CAST(NULL AS BIGINT), CAST(NULL AS DECIMAL(10, 2)), 1.000, 2);
SELECT
  i % j,
  MOD(i, j),
  b % j,
  MOD(j, 4294967296),
  m % n,
  MOD(m, j),
  MOD(z, j),
  MOD(i, z),
  MOD(i, n),
  MOD(i, CAST(j AS TINYINT))
FROM t;
-- Each of these fails its job.
SELECT j % k FROM t;
SELECT m % k FROM t;
