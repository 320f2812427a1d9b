-- Building JSON.
CREATE TABLE t (j STRING, s STRING, n INT);
INSERT INTO t VALUES
  ('{"a": 1, "b": [1, 2.50, "x", null], "c": {"z": true, "d e": "é"}, "n": null}', 'a', 1),
  ('[1, {"a": 2}]', 'q"\/', 2),
  ('"text"', 'é', 3),
  ('{"a": 12345678901234567890, "b": []}', '', 4),
  ('{bad', '1', 5),
  ('null', 'x', 6),
  ('', 'y', 7),
  (CAST(NULL AS STRING), CAST(NULL AS STRING), CAST(NULL AS INT));
SELECT
  JSON_OBJECT(),
  JSON_OBJECT('z' VALUE n, 'a' VALUE s),
  JSON_OBJECT(KEY 'k' VALUE s ABSENT ON NULL),
  JSON_OBJECT('o' VALUE JSON_OBJECT('x' VALUE 1), 'l' VALUE JSON_ARRAY(1, n)),
  JSON_ARRAY(n, s),
  JSON_ARRAY(n, s NULL ON NULL),
  JSON_ARRAY(1.50, 100.00, 1e10, TRUE, 0.000, 0.00000012),
  JSON_ARRAY(ARRAY[n], MAP['b', 1, 'a', 2], ROW(1, 'x')),
  JSON_OBJECT('j' VALUE JSON('{"b": 1, "a": [2]}')),
  JSON_STRING(s),
  JSON_STRING(ARRAY[n]),
  JSON_STRING(CAST(n AS DECIMAL(5, 2)) * 10),
  JSON_STRING(x'0102'),
  JSON_STRING(TIMESTAMP '2024-01-01 10:00:00')
FROM t;
SELECT
  JSON_STRING(TIMESTAMP '2024-01-01 10:00:05.120'),
  JSON_STRING(TO_TIMESTAMP_LTZ(n, 0)),
  JSON_STRING(CAST(1.1 AS FLOAT)),
  JSON_QUOTE(s),
  JSON_UNQUOTE(j),
  JSON_UNQUOTE(JSON_QUOTE(s)),
  JSON_STRING(JSON_OBJECT('a' VALUE n))
FROM t;
