-- IS JSON.
CREATE TABLE t (j STRING, s STRING);
INSERT INTO t VALUES
  ('{"a": 1, "b": [1, 2.50, "x", null], "c": {"z": true, "d e": "é"}, "n": null}', 'a'),
  ('[1, {"a": 2}]', 'q"\/'),
  ('"text"', 'é'),
  ('{"a": 12345678901234567890, "b": []}', ''),
  ('{bad', '1'),
  ('null', 'x'),
  ('', 'y'),
  (CAST(NULL AS STRING), CAST(NULL AS STRING));
SELECT
  j IS JSON VALUE,
  j IS JSON SCALAR,
  j IS JSON ARRAY,
  j IS JSON OBJECT,
  j IS JSON,
  j IS NOT JSON,
  s IS JSON,
  '1 x' IS JSON,
  '[1,]' IS JSON,
  '01' IS JSON
FROM t;
