-- Expressions that are refused before any row is read.
CREATE TABLE t (a ARRAY<INT>, b ARRAY<INT>, m MAP<STRING, INT>, r ROW<x INT, y STRING>, n INT, k INT NOT NULL, s STRING);
-- variant: ARRAY[1, 'a']
SELECT ARRAY[1, 'a'] FROM t;
-- variant: ARRAY[NULL]
SELECT ARRAY[NULL] FROM t;
-- variant: MAP['a']
SELECT MAP['a'] FROM t;
-- variant: ROW(1, NULL)
SELECT ROW(1, NULL) FROM t;
-- variant: a[0]
SELECT a[0] FROM t;
-- variant: a['x']
SELECT a['x'] FROM t;
-- variant: m[1]
SELECT m[1] FROM t;
-- variant: r.z
SELECT r.z FROM t;
-- variant: n[1]
SELECT n[1] FROM t;
-- variant: a < b
SELECT a < b FROM t;
-- variant: CAST(a AS INT)
SELECT CAST(a AS INT) FROM t;
-- variant: IF(k > 0, a, b)
SELECT IF(k > 0, a, b) FROM t;
-- variant: ARRAY_CONTAINS(ARRAY['a', 'b'], s)
SELECT ARRAY_CONTAINS(ARRAY['a', 'b'], s) FROM t;
-- variant: ARRAY_CONTAINS(a, 'x')
SELECT ARRAY_CONTAINS(a, 'x') FROM t;
-- variant: ARRAY_CONTAINS(a, 1.0)
SELECT ARRAY_CONTAINS(a, 1.0) FROM t;
-- variant: ARRAY_JOIN(a, '-')
SELECT ARRAY_JOIN(a, '-') FROM t;
