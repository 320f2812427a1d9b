-- Which text reads as a number or a BOOLEAN.
CREATE TABLE t (s STRING);
INSERT INTO t VALUES
  ('42'),
  (' 42 '),
  ('-1.9'),
  ('+5'),
  ('1e3'),
  ('abc'),
  (''),
  ('300'),
  ('2147483648'),
  ('.5'),
  ('5.'),
  ('NaN'),
  ('TRUE'),
  ('no'),
  ('123456.789'),
  ('-');
SELECT
  TRY_CAST(s AS TINYINT),
  TRY_CAST(s AS INT),
  TRY_CAST(s AS BIGINT),
  TRY_CAST(s AS FLOAT),
  TRY_CAST(s AS DOUBLE),
  TRY_CAST(s AS DECIMAL(5, 2)),
  TRY_CAST(s AS BOOLEAN),
  CAST('12' AS INT),
  TRY_CAST('12' AS INT),
  IS_DECIMAL(s),
  IS_DIGIT(s),
  IS_ALPHA(s)
FROM t;
-- Each of these fails its job.
SELECT CAST(s AS INT) FROM t;
SELECT CAST(s AS DOUBLE) FROM t;
SELECT CAST(s AS BOOLEAN) FROM t;
SELECT CAST('abc' AS INT) FROM t;
SELECT CAST('123456' AS DECIMAL(3, 1)) FROM t;
