-- JSON_VALUE.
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
  JSON_VALUE(j, '$.a'),
  JSON_VALUE(j, '$.b[1]'),
  JSON_VALUE(j, '$.b[-2]'),
  JSON_VALUE(j, '$.c.z'),
  JSON_VALUE(j, '$.c.[''d e'']'),
  JSON_VALUE(j, '$.c["d e"]'),
  JSON_VALUE(j, '$.c'),
  JSON_VALUE(j, '$'),
  JSON_VALUE(j, '$.b[0]' RETURNING INT),
  JSON_VALUE(j, '$.b[1]' RETURNING DOUBLE),
  JSON_VALUE(j, '$.c.z' RETURNING BOOLEAN),
  JSON_VALUE(j, 'lax $.zz' DEFAULT 'e' ON EMPTY DEFAULT 'x' ON ERROR),
  JSON_VALUE(j, 'strict $.c' DEFAULT 'e' ON EMPTY DEFAULT 'x' ON ERROR),
  JSON_VALUE(j, '$.zz' RETURNING INT DEFAULT 0 ON ERROR)
FROM t;
SELECT
  JSON_VALUE(j, 'a'),
  JSON_VALUE('[1e3, 0.00000001, 1.0]', '$[0]'),
  JSON_VALUE('[1e3, 0.00000001, 1.0]', '$[1]')
FROM t;
-- Each of these fails its job.
SELECT JSON_VALUE(j, '$.b[0]' RETURNING DOUBLE) FROM t;
SELECT JSON_VALUE(j, '$.b[2]' RETURNING INT) FROM t;
SELECT JSON_VALUE(j, 'lax $.zz' ERROR ON EMPTY) FROM t;
