-- Hashes.
CREATE TABLE t (s STRING, v VARCHAR(8) NOT NULL, y BYTES);
INSERT INTO t VALUES
  ('Hello, World', 'one', x'616263'),
  ('  a b  ', 'Two', x'00'),
  ('', '', x''),
  ('héllo 世界😀', 'x1 y-z_w', x'c3a9'),
  ('aXbXXc', '12', x'41'),
  (CAST(NULL AS STRING), '1.5', CAST(NULL AS BYTES));
SELECT
  MD5(s),
  SHA1(s),
  SHA224(s),
  SHA256(s),
  SHA384(s),
  SHA512(s),
  SHA2(v, 256),
  MD5(y)
FROM t;
-- Each of these fails its job.
SELECT SHA2(v, 100) FROM t;
