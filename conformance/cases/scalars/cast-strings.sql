-- Casts between text and bytes pad and cut.
CREATE TABLE t (s STRING, c CHAR(5), v VARCHAR(8) NOT NULL, y BYTES);
INSERT INTO t VALUES
  ('Hello, World', CAST('ab' AS CHAR(5)), 'one', x'616263'),
  ('  a b  ', CAST('abcde' AS CHAR(5)), 'Two', x'00'),
  ('', CAST('' AS CHAR(5)), '', x''),
  ('héllo 世界😀', CAST('é' AS CHAR(5)), 'x1 y-z_w', x'c3a9'),
  ('aXbXXc', CAST('a' AS CHAR(5)), '12', x'41'),
  (CAST(NULL AS STRING), CAST(NULL AS CHAR(5)), '1.5', CAST(NULL AS BYTES));
SELECT
  c,
  CAST(s AS VARCHAR(3)),
  CAST(s AS CHAR(9)),
  CAST(c AS STRING),
  CAST(s AS BYTES),
  CAST(s AS BINARY(4)),
  CAST(s AS VARBINARY(2)),
  CAST(y AS STRING),
  CAST(y AS BINARY(2)),
  CAST(v AS CHAR),
  CAST(v AS VARCHAR),
  CAST('abcdef' AS VARCHAR(3)),
  CAST('a' AS CHAR(3)),
  y
FROM t;
