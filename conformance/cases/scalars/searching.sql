-- Finding text in text.
CREATE TABLE t (s STRING, u STRING, v VARCHAR(8) NOT NULL, n INT, y BYTES);
INSERT INTO t VALUES
  ('Hello, World', 'o', 'one', 3, x'616263'),
  ('  a b  ', ' ', 'Two', 0, x'00'),
  ('', '', '', -2, x''),
  ('héllo 世界😀', '界', 'x1 y-z_w', 8, x'c3a9'),
  ('aXbXXc', 'X', '12', 20, x'41'),
  (CAST(NULL AS STRING), 'x', '1.5', CAST(NULL AS INT), CAST(NULL AS BYTES));
SELECT
  POSITION(u IN s),
  POSITION(u IN s FROM n),
  LOCATE(u, s),
  LOCATE(u, s, n),
  INSTR(s, u),
  INSTR(s, u, -1, 1),
  INSTR(s, u, 1, 2),
  INSTR(s, u, n),
  STARTSWITH(s, u),
  ENDSWITH(s, u),
  STARTSWITH(v, 'o'),
  STARTSWITH(y, x'61')
FROM t;
-- Each of these fails its job.
SELECT INSTR(s, u, 1, 0) FROM t;
