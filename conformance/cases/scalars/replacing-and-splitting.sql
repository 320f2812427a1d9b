-- Replacing and splitting by plain text.
CREATE TABLE t (s STRING, u STRING, v VARCHAR(8) NOT NULL, n INT);
INSERT INTO t VALUES
  ('Hello, World', 'o', 'one', 3),
  ('  a b  ', ' ', 'Two', 0),
  ('', '', '', -2),
  ('héllo 世界😀', '界', 'x1 y-z_w', 8),
  ('aXbXXc', 'X', '12', 20),
  (CAST(NULL AS STRING), 'x', '1.5', CAST(NULL AS INT));
SELECT
  REPLACE(v, u, '$1'),
  REPLACE(s, 'X', ''),
  TRANSLATE(s, 'loX', '01'),
  TRANSLATE(v, s, u),
  SPLIT(s, u),
  SPLIT(v, ''),
  SPLIT(s, ','),
  SPLIT_INDEX(s, u, 1),
  SPLIT_INDEX(s, 'X', n),
  SPLIT_INDEX(s, 88, 2),
  SPLIT_INDEX(v, ' ', 0),
  ELT(n, s, u, v),
  ELT(2, 'a', 'bc')
FROM t;
