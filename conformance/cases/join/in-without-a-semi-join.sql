-- Near a temporal join, UNNEST, LATERAL or a subquery under OR, IN is a join with the distinct values.
-- feed a: {"arrival": {"mode": "explicit", "times": [0, 100, 400, 700]}}
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO a VALUES
  ('x', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('x', 2, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('y', 3, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('x', 4, TIMESTAMP '2024-01-01 00:00:03.000');
-- feed b: {"arrival": {"mode": "explicit", "times": [50, 150, 450]}}
CREATE TABLE b (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO b VALUES
  ('x', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('x', 5, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('y', 3, TIMESTAMP '2024-01-01 00:00:09.000');
-- feed c: {"arrival": {"mode": "explicit", "times": [200, 300, 500, 800]}}
CREATE TABLE c (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO c VALUES
  ('x', 2, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('x', 2, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('y', 3, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('x', 4, TIMESTAMP '2024-01-01 00:00:04.000');
-- feed versions: {"arrival": {"mode": "explicit", "times": [0, 0]}}
CREATE TABLE versions (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts, PRIMARY KEY (k) NOT ENFORCED)
  WITH ('connector' = 'upsert-kafka', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO versions VALUES
  ('x', 7, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('y', 8, TIMESTAMP '2024-01-01 00:00:05.000');
CREATE TABLE names (k STRING, v INT) WITH ('connector' = 'jdbc');
INSERT INTO names VALUES ('x', 3), ('x', 4), ('y', 5);
-- variant: after a temporal join
SELECT l.k, l.v, r.v AS o FROM a l JOIN versions FOR SYSTEM_TIME AS OF l.ts r ON l.k = r.k WHERE l.v IN (SELECT v FROM c);
-- variant: NOT IN after a temporal join
SELECT l.k, l.v, r.v AS o FROM a l JOIN versions FOR SYSTEM_TIME AS OF l.ts r ON l.k = r.k WHERE l.v NOT IN (SELECT v FROM c);
-- variant: after a lookup join
SELECT l.k, l.v, r.v AS o FROM (SELECT *, PROCTIME() AS pt FROM a) l JOIN names FOR SYSTEM_TIME AS OF l.pt r ON l.k = r.k WHERE l.v IN (SELECT v FROM versions UNION ALL SELECT v FROM c);
-- variant: NOT IN after a lookup join
SELECT l.k, l.v, r.v AS o FROM (SELECT *, PROCTIME() AS pt FROM a) l JOIN names FOR SYSTEM_TIME AS OF l.pt r ON l.k = r.k WHERE l.v NOT IN (SELECT v FROM c);
-- variant: a temporal join inside
SELECT k, v FROM c WHERE v NOT IN (SELECT v FROM (SELECT l.k, l.v, r.v AS o FROM a l JOIN versions FOR SYSTEM_TIME AS OF l.ts r ON l.k = r.k));
-- variant: after UNNEST
SELECT k, n FROM (SELECT *, ARRAY[v, v + 1] AS pair FROM a) CROSS JOIN UNNEST(pair) AS u (n) WHERE n NOT IN (SELECT v FROM c);
-- variant: after LATERAL
SELECT a.k, a.v, r.v AS o FROM a, LATERAL (SELECT v FROM b WHERE b.k = a.k) r WHERE a.v NOT IN (SELECT v FROM c);
-- variant: beside a subquery under OR
SELECT k, v FROM a WHERE v NOT IN (SELECT v FROM c) AND (k = 'x' OR v IN (SELECT v FROM b));
