-- JSON_QUERY.
CREATE TABLE t (j STRING);
INSERT INTO t VALUES
  ('{"a": 1, "b": [1, 2.50, "x", null], "c": {"z": true, "d e": "é"}, "n": null}'),
  ('[1, {"a": 2}]'),
  ('"text"'),
  ('{"a": 12345678901234567890, "b": []}'),
  ('{bad'),
  ('null'),
  (''),
  (CAST(NULL AS STRING));
SELECT
  JSON_QUERY(j, '$'),
  JSON_QUERY(j, '$.c'),
  JSON_QUERY(j, '$.b'),
  JSON_QUERY(j, '$.a'),
  JSON_QUERY(j, '$.b[*]'),
  JSON_QUERY(j, '$.b[0:2]'),
  JSON_QUERY(j, '$..a'),
  JSON_QUERY(j, '$.c.*'),
  JSON_QUERY(j, '$.a' WITH CONDITIONAL ARRAY WRAPPER),
  JSON_QUERY(j, '$.b' WITH UNCONDITIONAL ARRAY WRAPPER),
  JSON_QUERY(j, '$.c' WITH CONDITIONAL ARRAY WRAPPER),
  JSON_QUERY(j, 'lax $.zz' EMPTY OBJECT ON EMPTY),
  JSON_QUERY(j, 'strict $.zz' EMPTY ARRAY ON ERROR),
  JSON_QUERY(j, '$.b' RETURNING ARRAY<STRING>)
FROM t;
SELECT
  JSON_QUERY(j, 'lax $.b[*]')
FROM t;
