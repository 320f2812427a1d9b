-- LIKE.
CREATE TABLE t (s STRING, u STRING, c CHAR(5), v VARCHAR(8) NOT NULL);
INSERT INTO t VALUES
  ('Hello, World', 'o', CAST('ab' AS CHAR(5)), 'one'),
  ('  a b  ', ' ', CAST('abcde' AS CHAR(5)), 'Two'),
  ('', '', CAST('' AS CHAR(5)), ''),
  ('héllo 世界😀', '界', CAST('é' AS CHAR(5)), 'x1 y-z_w'),
  ('aXbXXc', 'X', CAST('a' AS CHAR(5)), '12'),
  (CAST(NULL AS STRING), 'x', CAST(NULL AS CHAR(5)), '1.5');
SELECT
  s LIKE 'H%',
  s LIKE '%c',
  s LIKE '%l%o%',
  s LIKE '_ello%',
  s NOT LIKE '%X_',
  s LIKE '',
  s LIKE '%',
  s LIKE '%界_',
  s LIKE '%' || u || '%',
  v LIKE '%!_%' ESCAPE '!',
  v LIKE '%\_%',
  v LIKE '1.5',
  v LIKE '1_5',
  c LIKE 'ab'
FROM t;
SELECT
  s LIKE 'a%X%c'
FROM t;
