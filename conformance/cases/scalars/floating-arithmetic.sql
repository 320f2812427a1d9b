-- FLOAT stays FLOAT beside integers, and division by zero is infinite.
CREATE TABLE t (j INT, k INT NOT NULL, b BIGINT, f FLOAT, d DOUBLE);
INSERT INTO t VALUES
  (2, 1, 9007199254740993, CAST(1.1 AS FLOAT), 2.5e0),
  (2, 2, -15, CAST(-2.5 AS FLOAT), -2.5e0),
  (-1, 3, 9223372036854775807, CAST(8388608 AS FLOAT), 1e10),
  (-1, -1, -9223372036854775808, CAST(3.4e38 AS FLOAT), 1.005e0),
  (5, 0, 0, CAST(0 AS FLOAT), 0e0),
  (3, 10, CAST(NULL AS BIGINT), CAST(NULL AS FLOAT), CAST(NULL AS DOUBLE));
SELECT
  d + j,
  f + f,
  f + j,
  f + d,
  d + f,
  b + f,
  d + k,
  d - j,
  f - f,
  f - j,
  f - d,
  d - f,
  b - f,
  d - k
FROM t;
SELECT
  d * j,
  f * f,
  f * j,
  f * d,
  d * f,
  b * f,
  d * k,
  d / j,
  f / f,
  f / j,
  f / d,
  d / f,
  b / f,
  d / k
FROM t;
SELECT
  0.1e0 + 0.2e0
FROM t;
