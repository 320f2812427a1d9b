-- Trimming and padding.
CREATE TABLE t (s STRING, u STRING, c CHAR(5), v VARCHAR(8) NOT NULL, n INT);
INSERT INTO t VALUES
  ('Hello, World', 'o', CAST('ab' AS CHAR(5)), 'one', 3),
  ('  a b  ', ' ', CAST('abcde' AS CHAR(5)), 'Two', 0),
  ('', '', CAST('' AS CHAR(5)), '', -2),
  ('héllo 世界😀', '界', CAST('é' AS CHAR(5)), 'x1 y-z_w', 8),
  ('aXbXXc', 'X', CAST('a' AS CHAR(5)), '12', 20),
  (CAST(NULL AS STRING), 'x', CAST(NULL AS CHAR(5)), '1.5', CAST(NULL AS INT));
SELECT
  TRIM(s),
  TRIM(c),
  TRIM(LEADING FROM s),
  TRIM(TRAILING 'dl' FROM s),
  TRIM(BOTH 'X' FROM s),
  TRIM('o' FROM v),
  LTRIM(s),
  RTRIM(c),
  LTRIM(s, 'Ha '),
  RTRIM(v, 'eo'),
  BTRIM(s),
  BTRIM(s, 'ac'),
  LPAD(s, n, '*-'),
  RPAD(v, n, u)
FROM t;
SELECT
  LPAD(v, 5, '0')
FROM t;
