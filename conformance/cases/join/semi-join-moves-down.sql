-- A semi or anti join runs before an inner join when Flink expects it to leave fewer rows than the join.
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
-- variant: IN stays
SELECT a.k, a.v, b.v AS o FROM a JOIN b ON a.k = b.k WHERE a.v IN (SELECT v FROM c);
-- variant: NOT IN stays
SELECT a.k, a.v, b.v AS o FROM a JOIN b ON a.k = b.k WHERE a.v NOT IN (SELECT v FROM c);
-- variant: NOT EXISTS moves
SELECT a.k, a.v, b.v AS o FROM a JOIN b ON a.k = b.k WHERE NOT EXISTS (SELECT * FROM c WHERE c.v = a.v);
-- variant: NOT EXISTS moves to the right side
SELECT a.k, a.v, b.v AS o FROM a JOIN b ON a.k = b.k WHERE NOT EXISTS (SELECT * FROM c WHERE c.k = b.k);
-- variant: NOT EXISTS with a filter stays
SELECT a.k, a.v, b.v AS o FROM a JOIN b ON a.k = b.k WHERE NOT EXISTS (SELECT * FROM c WHERE c.v = a.v AND c.k = 'x');
-- variant: IN with a narrow filter moves
SELECT a.k, a.v, b.v AS o FROM a JOIN b ON a.k = b.k WHERE a.v IN (SELECT v FROM c WHERE k = 'x');
-- variant: IN with a wide filter stays
SELECT a.k, a.v, b.v AS o FROM a JOIN b ON a.k = b.k WHERE a.v IN (SELECT v FROM c WHERE v > 1);
-- variant: EXCEPT moves
SELECT k, v FROM (SELECT a.k, a.v, b.v AS o FROM a JOIN b ON a.k = b.k) EXCEPT SELECT k, v FROM c;
-- variant: not past an outer join
SELECT a.k, a.v, b.v AS o FROM a LEFT JOIN b ON a.k = b.k WHERE NOT EXISTS (SELECT * FROM c WHERE c.v = a.v);
-- variant: an interval join
SELECT a.k, a.v, b.v AS o FROM a JOIN b ON a.k = b.k AND a.ts BETWEEN b.ts - INTERVAL '2' SECOND AND b.ts + INTERVAL '2' SECOND WHERE NOT EXISTS (SELECT * FROM c WHERE c.v = a.v);
-- variant: a temporal join
SELECT k, v FROM (SELECT l.k, l.v, r.v AS o FROM a l JOIN versions FOR SYSTEM_TIME AS OF l.ts r ON l.k = r.k) EXCEPT SELECT k, v FROM c;
-- variant: a lookup join
SELECT k, v FROM (SELECT l.k, l.v, r.v AS o FROM (SELECT *, PROCTIME() AS pt FROM a) l JOIN names FOR SYSTEM_TIME AS OF l.pt r ON l.k = r.k) EXCEPT SELECT k, v FROM c;
