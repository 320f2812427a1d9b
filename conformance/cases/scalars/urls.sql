-- Taking URLs apart, and encoding them.
CREATE TABLE t (s STRING);
INSERT INTO t VALUES
  ('https://user:pw@example.com:8080/a/b.html?x=1&y=a%20b#top'),
  ('http://example.com'),
  ('not a url'),
  ('a+b%2Fc%C3%A9 ~*'),
  ('%zz'),
  (CAST(NULL AS STRING));
SELECT
  PARSE_URL(s, 'HOST'),
  PARSE_URL(s, 'PATH'),
  PARSE_URL(s, 'QUERY'),
  PARSE_URL(s, 'REF'),
  PARSE_URL(s, 'PROTOCOL'),
  PARSE_URL(s, 'FILE'),
  PARSE_URL(s, 'AUTHORITY'),
  PARSE_URL(s, 'USERINFO'),
  PARSE_URL(s, 'host'),
  PARSE_URL(s, 'QUERY', 'y'),
  URL_ENCODE(s),
  URL_DECODE(s)
FROM t;
