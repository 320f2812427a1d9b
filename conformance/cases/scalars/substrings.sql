-- Parts of a text, with positions out of range.
CREATE TABLE t (s STRING, u STRING, c CHAR(5), v VARCHAR(8) NOT NULL, n INT);
INSERT INTO t VALUES
  ('Hello, World', 'o', CAST('ab' AS CHAR(5)), 'one', 3),
  ('  a b  ', ' ', CAST('abcde' AS CHAR(5)), 'Two', 0),
  ('', '', CAST('' AS CHAR(5)), '', -2),
  ('héllo 世界😀', '界', CAST('é' AS CHAR(5)), 'x1 y-z_w', 8),
  ('aXbXXc', 'X', CAST('a' AS CHAR(5)), '12', 20),
  (CAST(NULL AS STRING), 'x', CAST(NULL AS CHAR(5)), '1.5', CAST(NULL AS INT));
SELECT
  SUBSTRING(s FROM 2),
  SUBSTRING(s FROM n FOR 2),
  SUBSTRING(s, n),
  SUBSTR(s, 2, n),
  SUBSTRING(v, 0, 2),
  SUBSTRING(c, -20, 3),
  SUBSTRING('hello', 2, 3),
  LEFT(s, n),
  RIGHT(s, n),
  LEFT(v, 2),
  OVERLAY(v PLACING 'XY' FROM 2),
  OVERLAY(s PLACING u FROM 2 FOR n),
  OVERLAY(v PLACING '-' FROM n FOR 1),
  OVERLAY('abcdef' PLACING 'x' FROM 5 FOR 1)
FROM t;
