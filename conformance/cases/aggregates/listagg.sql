-- LISTAGG joins in order of arrival.
CREATE TABLE t (g STRING, k INT NOT NULL, s STRING);
INSERT INTO t VALUES
  ('a', 1, 'x'),
  ('a', 2, 'Y'),
  ('b', 3, CAST(NULL AS STRING)),
  ('a', 4, 'x'),
  ('b', 5, 'é'),
  ('a', 9, '');
SELECT g, LISTAGG(s), LISTAGG(s, ' / '), LISTAGG(CAST(k AS STRING), ''), LISTAGG('z') FROM t GROUP BY g;
