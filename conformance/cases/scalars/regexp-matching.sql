-- Finding with regular expressions.
CREATE TABLE t (s STRING, u STRING, v VARCHAR(8) NOT NULL);
INSERT INTO t VALUES
  ('Hello, World', 'o', 'one'),
  ('  a b  ', ' ', 'Two'),
  ('', '', ''),
  ('héllo 世界😀', '界', 'x1 y-z_w'),
  ('aXbXXc', 'X', '12'),
  (CAST(NULL AS STRING), 'x', '1.5');
SELECT
  REGEXP(s, 'l+o'),
  REGEXP(s, '^\s'),
  REGEXP(s, u),
  REGEXP(s, '('),
  REGEXP(v, '(?i)^two$'),
  REGEXP(s, '\p{Upper}'),
  REGEXP(s, '\u4e16'),
  REGEXP_COUNT(s, 'X|l'),
  REGEXP_COUNT(v, u),
  REGEXP_COUNT(s, '('),
  REGEXP_INSTR(s, '[a-c]'),
  REGEXP_SUBSTR(s, '\w+'),
  REGEXP_SUBSTR(s, '(?<=X)[a-z]')
FROM t;
