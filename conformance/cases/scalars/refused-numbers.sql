-- Expressions that are refused before any row is read.
CREATE TABLE t (i INT, b BIGINT, d DOUBLE, p BOOLEAN, s STRING);
-- variant: 12345678901234567890.5
SELECT 12345678901234567890.5 FROM t;
-- variant: 9223372036854775808
SELECT 9223372036854775808 FROM t;
-- variant: 1e400
SELECT 1e400 FROM t;
-- variant: i + NULL
SELECT i + NULL FROM t;
-- variant: i - NULL
SELECT i - NULL FROM t;
-- variant: i * NULL
SELECT i * NULL FROM t;
-- variant: 1 / 0
SELECT 1 / 0 FROM t;
-- variant: d % 2
SELECT d % 2 FROM t;
-- variant: MOD(d, 2)
SELECT MOD(d, 2) FROM t;
-- variant: -s
SELECT -s FROM t;
-- variant: s + 1
SELECT s + 1 FROM t;
-- variant: p + 1
SELECT p + 1 FROM t;
-- variant: FLOOR(s)
SELECT FLOOR(s) FROM t;
-- variant: p AND NULL
SELECT p AND NULL FROM t;
-- variant: i AND p
SELECT i AND p FROM t;
-- variant: NOT i
SELECT NOT i FROM t;
-- variant: i = s
SELECT i = s FROM t;
-- variant: i = '7'
SELECT i = '7' FROM t;
-- variant: s <> 7
SELECT s <> 7 FROM t;
-- variant: p = 1
SELECT p = 1 FROM t;
-- variant: CASE WHEN p THEN i ELSE s END
SELECT CASE WHEN p THEN i ELSE s END FROM t;
-- variant: CASE WHEN p THEN NULL END
SELECT CASE WHEN p THEN NULL END FROM t;
-- variant: CASE WHEN i THEN 1 END
SELECT CASE WHEN i THEN 1 END FROM t;
-- variant: CASE WHEN p THEN 1 ELSE TRUE END
SELECT CASE WHEN p THEN 1 ELSE TRUE END FROM t;
-- variant: IF(p, i, NULL)
SELECT IF(p, i, NULL) FROM t;
-- variant: IF(p, i, s)
SELECT IF(p, i, s) FROM t;
-- variant: COALESCE(i, s)
SELECT COALESCE(i, s) FROM t;
-- variant: GREATEST(i, s)
SELECT GREATEST(i, s) FROM t;
-- variant: CAST(b AS TIMESTAMP(3))
SELECT CAST(b AS TIMESTAMP(3)) FROM t;
-- variant: CAST(b AS TIMESTAMP_LTZ(3))
SELECT CAST(b AS TIMESTAMP_LTZ(3)) FROM t;
-- variant: CAST(i AS DATE)
SELECT CAST(i AS DATE) FROM t;
-- variant: CAST(i AS BYTES)
SELECT CAST(i AS BYTES) FROM t;
-- variant: CAST(s AS ARRAY<INT>)
SELECT CAST(s AS ARRAY<INT>) FROM t;
-- variant: PRINTF('%e', d)
-- unsupported: see the known differences of the function reference
SELECT PRINTF('%e', d) FROM t;
