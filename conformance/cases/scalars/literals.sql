-- The types and values of literals.
CREATE TABLE t (i INT);
INSERT INTO t VALUES
  (7),
  (-7),
  (2147483647),
  (-2147483648),
  (0),
  (CAST(NULL AS INT));
SELECT
  1,
  -1,
  2147483648,
  -2147483648,
  9223372036854775807,
  1.50,
  0.1,
  0.001,
  .5,
  5.,
  007,
  00.50,
  -0.0,
  1e3
FROM t;
SELECT
  1.5E-3,
  'abc',
  '',
  'é世😀',
  'it''s',
  x'0aFF',
  TRUE,
  CAST(NULL AS INT)
FROM t;
