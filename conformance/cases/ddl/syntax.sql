-- What the parser takes and what it refuses.
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka', 'topic' = 't');
INSERT INTO t VALUES ('a', 1, TIMESTAMP '2024-01-01 00:00:01'), ('b', 2, TIMESTAMP '2024-01-01 00:00:03'), ('a', 3, TIMESTAMP '2024-01-01 00:00:02');

-- variant: bang-equal
SELECT k FROM t WHERE v != 1;

-- variant: double-equal
SELECT k FROM t WHERE v == 1;

-- variant: double-quotes
SELECT k FROM t WHERE k = "a";

-- variant: double-colon
SELECT v::STRING FROM t;

-- variant: trailing-comma
SELECT k, FROM t;

-- variant: reserved-alias
SELECT v AS value FROM t;

-- variant: quoted-names
SELECT v AS `value`, k `a b`, v AS `x``y`, v AS größe FROM t;

-- variant: string-alias
SELECT v AS 'n' FROM t;

-- variant: case-sensitive-column
SELECT K FROM t;

-- variant: case-sensitive-table
SELECT k FROM T;

-- variant: lower-case-keywords
select k from t where v between 1 and 2;

-- variant: comments
SELECT k, /* a; 'b */ v // c
FROM t;

-- variant: string-forms
SELECT 'it''s' AS a, U&'\0041\\' AS b, x'0aFF' AS c, 'a\n' AS d FROM t WHERE v = 1;

-- variant: continued-string
SELECT 'a'
'b' AS s FROM t WHERE v = 1;

-- variant: escape-string
SELECT E'a\tb\u0041' AS s FROM t WHERE v = 1;

-- variant: numbers
SELECT .5 AS a, 5. AS b, 1e2 AS c, -2147483648 AS d, - 1 AS e, 1 - -1 AS f, 2147483648 AS g FROM t WHERE v = 1;

-- variant: precedence
SELECT 1 + v * 2 AS a, -v + 1 AS b, NOT v = 1 AS c, v = 1 IS TRUE AS d, v = 1 OR v = 2 AND k = 'z' AS e, k || 'x' = 'ax' AS f, 7 % v * 2 AS g, v + 1 IS NULL AS h, v BETWEEN 1 AND 2 = TRUE AS i FROM t;

-- variant: case-with-several-values
SELECT CASE v WHEN 1, 2 THEN 'low' ELSE 'high' END AS c FROM t;

-- variant: bracketed-queries
((SELECT k FROM t WHERE v = 1) UNION ALL (SELECT k FROM t WHERE v = 2));

-- variant: bracketed-from
SELECT * FROM ((SELECT k FROM t WHERE v = 1) UNION ALL (SELECT k FROM t WHERE v = 2)) AS u;

-- variant: window-size-digits
SELECT window_end FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '3600' SECOND(4));

-- variant: table-query
TABLE t;

-- variant: fetch
SELECT k FROM t FETCH FIRST 2 ROWS ONLY;

-- variant: limit-all
SELECT k FROM t LIMIT ALL;

-- variant: minus
SELECT k FROM t MINUS SELECT k FROM t;

-- variant: qualified
SELECT default_database.t.k FROM default_catalog.default_database.t;

-- variant: qualified-table
SELECT t.k FROM default_catalog.default_database.t;

-- variant: unknown-hint
SELECT /*+ NO_SUCH_THING(t) */ k FROM t;

-- variant: ilike
SELECT k FROM t WHERE k ILIKE 'A';

-- variant: join-without-on
SELECT a.k FROM t a JOIN t b;

-- variant: unknown-literal
SELECT UNKNOWN AS u FROM t WHERE v = 1;

-- variant: empty-statement
SELECT k FROM t WHERE v = 1;;
