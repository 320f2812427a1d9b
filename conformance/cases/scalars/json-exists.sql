-- JSON_EXISTS, strict and lax.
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
  JSON_EXISTS(j, '$.a'),
  JSON_EXISTS(j, '$.n'),
  JSON_EXISTS(j, 'lax $.n'),
  JSON_EXISTS(j, '$.b[1]'),
  JSON_EXISTS(j, '$.b[9]'),
  JSON_EXISTS(j, '$[1].a'),
  JSON_EXISTS(j, '$.zz' TRUE ON ERROR),
  JSON_EXISTS(j, 'lax $.zz' TRUE ON ERROR),
  JSON_EXISTS(j, 'strict $.zz' UNKNOWN ON ERROR),
  JSON_EXISTS(j, '$')
FROM t;
-- Each of these fails its job.
SELECT JSON_EXISTS(j, '$.zz' ERROR ON ERROR) FROM t;
