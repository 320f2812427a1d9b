-- Expressions that are refused before any row is read.
CREATE TABLE t (j STRING, n INT);
-- variant: JSON_VALUE(j, '$.b[0]' RETURNING BIGINT)
SELECT JSON_VALUE(j, '$.b[0]' RETURNING BIGINT) FROM t;
-- variant: JSON_STRING(DATE '2024-01-01')
SELECT JSON_STRING(DATE '2024-01-01') FROM t;
-- variant: JSON_OBJECT('a' VALUE NULL)
SELECT JSON_OBJECT('a' VALUE NULL) FROM t;
-- variant: JSON_OBJECT(n VALUE 1)
SELECT JSON_OBJECT(n VALUE 1) FROM t;
-- variant: JSON_QUERY(j, '$.b[?(@ > 1)]')
-- unsupported: see the known differences of the function reference
SELECT JSON_QUERY(j, '$.b[?(@ > 1)]') FROM t;
