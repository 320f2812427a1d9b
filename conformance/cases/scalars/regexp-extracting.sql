-- Extracting and replacing with regular expressions.
CREATE TABLE t (s STRING, v VARCHAR(8) NOT NULL, n INT);
INSERT INTO t VALUES
  ('Hello, World', 'one', 3),
  ('  a b  ', 'Two', 0),
  ('', '', -2),
  ('héllo 世界😀', 'x1 y-z_w', 8),
  ('aXbXXc', '12', 20),
  (CAST(NULL AS STRING), '1.5', CAST(NULL AS INT));
SELECT
  REGEXP_EXTRACT(s, '(\w)(\w+)', 2),
  REGEXP_EXTRACT(s, '\w+'),
  REGEXP_EXTRACT(s, '(a)|(H)', 1),
  REGEXP_EXTRACT(s, '(.)', n),
  REGEXP_EXTRACT(s, '(?<first>\p{L})', 1),
  REGEXP_EXTRACT_ALL(s, '(\w)\w'),
  REGEXP_EXTRACT_ALL(s, '[a-z]+', 0),
  REGEXP_EXTRACT_ALL(s, 'l'),
  REGEXP_REPLACE(s, '[lX]+', '_'),
  REGEXP_REPLACE(s, '(l)', '$1'),
  REGEXP_REPLACE(v, 'x*', '-'),
  REGEXP_REPLACE(s, '(', ''),
  REGEXP_REPLACE(s, '\s+$', ''),
  STR_TO_MAP('a=1,b=2=3,c')
FROM t;
SELECT
  STR_TO_MAP(v, ' ', '-')['y'],
  STR_TO_MAP(v)
FROM t;
