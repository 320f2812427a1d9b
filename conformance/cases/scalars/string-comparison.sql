-- Text compares by code point, without padding.
CREATE TABLE t (s STRING, u STRING, c CHAR(5), v VARCHAR(8) NOT NULL, y BYTES);
INSERT INTO t VALUES
  ('Hello, World', 'o', CAST('ab' AS CHAR(5)), 'one', x'616263'),
  ('  a b  ', ' ', CAST('abcde' AS CHAR(5)), 'Two', x'00'),
  ('', '', CAST('' AS CHAR(5)), '', x''),
  ('héllo 世界😀', '界', CAST('é' AS CHAR(5)), 'x1 y-z_w', x'c3a9'),
  ('aXbXXc', 'X', CAST('a' AS CHAR(5)), '12', x'41'),
  (CAST(NULL AS STRING), 'x', CAST(NULL AS CHAR(5)), '1.5', CAST(NULL AS BYTES));
SELECT
  s = u,
  s < u,
  s >= 'a',
  c = 'ab',
  c = 'ab   ',
  c < v,
  v IN ('one', '12'),
  v BETWEEN 'T' AND 'p',
  'a' = 'a ',
  y = x'00',
  y < x'61',
  GREATEST(s, u)
FROM t;
