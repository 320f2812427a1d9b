-- Hexadecimal, Base64 and character sets.
CREATE TABLE t (s STRING, u STRING, v VARCHAR(8) NOT NULL, n INT, y BYTES);
INSERT INTO t VALUES
  ('Hello, World', 'o', 'one', 3, x'616263'),
  ('  a b  ', ' ', 'Two', 0, x'00'),
  ('', '', '', -2, x''),
  ('héllo 世界😀', '界', 'x1 y-z_w', 8, x'c3a9'),
  ('aXbXXc', 'X', '12', 20, x'41'),
  (CAST(NULL AS STRING), 'x', '1.5', CAST(NULL AS INT), CAST(NULL AS BYTES));
SELECT
  HEX(s),
  HEX(n),
  BIN(n),
  UNHEX(HEX(s)),
  UNHEX(v),
  UNHEX('146'),
  TO_BASE64(s),
  TO_BASE64(y),
  FROM_BASE64(TO_BASE64(s)),
  ENCODE(s, 'UTF-8'),
  ENCODE(s, 'ISO-8859-1'),
  ENCODE(u, 'UTF-16'),
  ENCODE(u, 'UTF-16LE'),
  DECODE(y, 'UTF-8')
FROM t;
SELECT
  DECODE(y, 'ISO-8859-1'),
  DECODE(y, 'US-ASCII'),
  DECODE(ENCODE(s, 'UTF-16'), 'UTF-16')
FROM t;
-- Each of these fails its job.
SELECT FROM_BASE64(s) FROM t;
SELECT ENCODE(s, 'nope') FROM t;
