-- The functions that make a VARIANT or a STRUCTURED value, and the one that names the database.
CREATE TABLE t (s STRING, n INT) WITH ('connector' = 'filesystem');
INSERT INTO t VALUES
  ('{"b": [1, 2.50, 100, 100.0, 1e3, -0.0, 1.5e-7, 0.00000001], "a": {"x": null, "é": "q\"\n/"}, "B": true}', 1),
  ('[12345678901234567890, 100000000000000000000000000000000000000001]', 2),
  (' "x" ', 3), ('null', 4), (CAST(NULL AS STRING), 5), ('1 2', 6);

-- variant: PARSE_JSON
SELECT PARSE_JSON(s) AS v, PARSE_JSON('1') AS constant, PARSE_JSON(s) IS NULL AS missing FROM t;

-- variant: TRY_PARSE_JSON
SELECT TRY_PARSE_JSON('{"a": 1, "a": 2}') AS twice, TRY_PARSE_JSON('{"a": 1, "a": 2}', TRUE) AS allowed,
  TRY_PARSE_JSON('{') AS cut, TRY_PARSE_JSON('') AS nothing, TRY_PARSE_JSON(s) AS v FROM t WHERE n = 3;

-- variant: malformed
SELECT PARSE_JSON('{' || s) FROM t;

-- variant: a VARIANT is no text
SELECT CAST(PARSE_JSON(s) AS STRING) FROM t;

-- variant: OBJECT_OF and OBJECT_UPDATE
SELECT OBJECT_OF('shop.User', 'name', s, 'age', n, 'tag', 'abc') AS made, OBJECT_OF('Empty') AS bare,
  OBJECT_UPDATE(OBJECT_OF('shop.User', 'name', s, 'age', n), 'age', 'old') AS updated FROM t WHERE n IN (3, 5);

-- variant: reading an object
SELECT o.age, CAST(o AS STRING) AS text, CAST(o AS ROW<a STRING, b BIGINT>) AS plain, JSON_STRING(o) AS written
FROM (SELECT OBJECT_OF('shop.User', 'name', s, 'age', n) AS o, n FROM t) WHERE n = 3;

-- variant: no such field
SELECT OBJECT_UPDATE(OBJECT_OF('shop.User', 'name', s), 'age', 1) FROM t;

-- variant: CURRENT_DATABASE
SELECT CURRENT_DATABASE() AS here;
CREATE DATABASE shop;
USE shop;
SELECT CURRENT_DATABASE() AS here;
