-- The names and types that Flink gives to a query's columns.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 100, 200, 300, 400, 500, 600, 700, 800, 900]}}
CREATE TABLE t (k STRING, g STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 'x', 3, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 'x', 5, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 'y', 4, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 'x', 3, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('b', 'y', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:07.000'),
  ('c', 'x', 1, TIMESTAMP '2024-01-01 00:00:11.000'),
  ('a', 'y', 9, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('b', 'x', 2, TIMESTAMP '2024-01-01 00:00:13.000'),
  ('a', 'x', 7, TIMESTAMP '2024-01-01 00:00:18.000'),
  ('c', 'y', 6, TIMESTAMP '2024-01-01 00:00:31.000');
-- feed u: {"arrival": {"mode": "explicit", "times": [50, 190, 330, 470, 610, 750, 890]}}
CREATE TABLE u (k STRING, w INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO u VALUES
  ('a', 10, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('c', 30, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:08.000'),
  (CAST(NULL AS STRING), 50, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('d', 40, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('b', 20, TIMESTAMP '2024-01-01 00:00:14.000'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:33.000');
CREATE TABLE c (id INT, tags ARRAY<STRING>, m MAP<STRING, INT>, items ARRAY<ROW<sku STRING, qty INT>>, home ROW<city STRING, zip INT>)
  WITH ('connector' = 'kafka');
INSERT INTO c VALUES
  (1, ARRAY['p', 'q'], MAP['a', 1], ARRAY[ROW('s', 2), ROW('t', 3)], ROW('Oslo', 150)),
  (2, CAST(NULL AS ARRAY<STRING>), MAP['b', 2], ARRAY[ROW('u', 4)], ROW('Bern', 3000));

-- variant: expressions
SELECT k, v + 1, t.g, CAST(v AS BIGINT), k, UPPER(k) AS k0, 1, 'x' FROM t;
-- variant: repeats
SELECT k, v AS k0, k, v + 1, * FROM t;
-- variant: star-twice
SELECT *, v * 2, * FROM t;
-- variant: star-of-join
SELECT * FROM t JOIN u ON t.k = u.k AND t.v = 1;
-- variant: fields
SELECT home.city, c.home.zip, items[1].sku, tags[1], (home).city FROM c;
-- variant: row-star
SELECT id, c.home.* FROM c;
-- variant: column-list
SELECT b, a FROM u AS renamed (a, b, c);
-- variant: inner-repeat
SELECT * FROM (SELECT k, v AS k FROM t);
-- variant: qualified
SELECT default_catalog.default_database.t.k, default_database.t.v FROM default_database.t;
