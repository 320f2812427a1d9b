-- Expressions that are refused before any row is read.
CREATE TABLE t (s STRING, v VARCHAR(8) NOT NULL, n INT, y BYTES);
-- variant: s || n
SELECT s || n FROM t;
-- variant: CONCAT(s, n)
SELECT CONCAT(s, n) FROM t;
-- variant: CONCAT(s, NULL)
SELECT CONCAT(s, NULL) FROM t;
-- variant: s || NULL
SELECT s || NULL FROM t;
-- variant: y || y
SELECT y || y FROM t;
-- variant: UPPER(n)
SELECT UPPER(n) FROM t;
-- variant: UPPER(NULL)
SELECT UPPER(NULL) FROM t;
-- variant: LENGTH(s)
SELECT LENGTH(s) FROM t;
-- variant: UPPER(s, s)
SELECT UPPER(s, s) FROM t;
-- variant: v LIKE 'a!b' ESCAPE '!'
SELECT v LIKE 'a!b' ESCAPE '!' FROM t;
-- variant: n LIKE '1%'
SELECT n LIKE '1%' FROM t;
-- variant: REGEXP(s, 'a(?=X)')
-- unsupported: see the known differences of the function reference
SELECT REGEXP(s, 'a(?=X)') FROM t;
-- variant: REGEXP(s, '(l)\1')
-- unsupported: see the known differences of the function reference
SELECT REGEXP(s, '(l)\1') FROM t;
