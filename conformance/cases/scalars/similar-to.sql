-- SIMILAR TO.
CREATE TABLE t (s STRING, v VARCHAR(8) NOT NULL);
INSERT INTO t VALUES
  ('Hello, World', 'one'),
  ('  a b  ', 'Two'),
  ('', ''),
  ('héllo 世界😀', 'x1 y-z_w'),
  ('aXbXXc', '12'),
  (CAST(NULL AS STRING), '1.5');
SELECT
  s SIMILAR TO 'H%',
  v SIMILAR TO '(one|Two)',
  v SIMILAR TO '[0-9]+',
  v NOT SIMILAR TO '_{3}',
  v SIMILAR TO '1.5',
  v SIMILAR TO '1.',
  v SIMILAR TO '[[:ALPHA:]]*',
  v SIMILAR TO '%!_%' ESCAPE '!',
  v SIMILAR TO '[^a-z]%'
FROM t;
