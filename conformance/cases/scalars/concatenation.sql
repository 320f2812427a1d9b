-- Joining text.
CREATE TABLE t (s STRING, u STRING, c CHAR(5), v VARCHAR(8) NOT NULL, n INT);
INSERT INTO t VALUES
  ('Hello, World', 'o', CAST('ab' AS CHAR(5)), 'one', 3),
  ('  a b  ', ' ', CAST('abcde' AS CHAR(5)), 'Two', 0),
  ('', '', CAST('' AS CHAR(5)), '', -2),
  ('héllo 世界😀', '界', CAST('é' AS CHAR(5)), 'x1 y-z_w', 8),
  ('aXbXXc', 'X', CAST('a' AS CHAR(5)), '12', 20),
  (CAST(NULL AS STRING), 'x', CAST(NULL AS CHAR(5)), '1.5', CAST(NULL AS INT));
SELECT
  s || u,
  c || v,
  'a' || 'bc',
  v || '!',
  CONCAT(s, u, v),
  CONCAT(v),
  CONCAT_WS('-', s, u, v),
  CONCAT_WS(s, u, v),
  CONCAT_WS(',', v, v),
  REPEAT(v, n),
  REVERSE(s),
  REVERSE(v)
FROM t;
