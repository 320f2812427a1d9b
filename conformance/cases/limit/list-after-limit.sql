-- The SELECT list is computed after the LIMIT, which so sees keys and changes that are not selected.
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
-- feed versions: {"arrival": {"mode": "explicit", "times": [0, 100, 200]}}
CREATE TABLE versions (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts, PRIMARY KEY (k) NOT ENFORCED)
  WITH ('connector' = 'upsert-kafka', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO versions VALUES
  ('x', 7, TIMESTAMP '2024-01-01 00:00:00.000'),
  ('y', 8, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('y', 8, TIMESTAMP '2024-01-01 00:00:06.000');
-- variant: a key that is not selected
SELECT k, n FROM (SELECT k, MOD(v, 2) AS odd, COUNT(*) AS n FROM a GROUP BY k, MOD(v, 2)) ORDER BY n DESC LIMIT 3;
-- variant: a cast key
SELECT k, CAST(odd AS STRING) AS odd, CAST(n AS INT) AS n FROM (SELECT k, MOD(v, 2) AS odd, COUNT(*) AS n FROM a GROUP BY k, MOD(v, 2)) ORDER BY n DESC LIMIT 3;
-- variant: a computed order
SELECT k, n * 2 AS twice FROM (SELECT k, MOD(v, 2) AS odd, COUNT(*) AS n FROM a GROUP BY k, MOD(v, 2)) ORDER BY twice DESC LIMIT 3;
-- variant: picked from filtered rows
SELECT k, n FROM (SELECT k, MOD(v, 2) AS odd, COUNT(*) AS n FROM a GROUP BY k, MOD(v, 2) HAVING COUNT(*) > 0) ORDER BY n DESC LIMIT 3;
-- variant: computed from filtered rows
SELECT UPPER(k) AS k, odd, n FROM (SELECT k, MOD(v, 2) AS odd, COUNT(*) AS n FROM a GROUP BY k, MOD(v, 2) HAVING COUNT(*) > 0) ORDER BY n DESC LIMIT 3;
-- variant: upserts
SELECT UPPER(k) AS k, v FROM versions ORDER BY v DESC LIMIT 3;
-- variant: picked upserts
SELECT k, v FROM versions ORDER BY v DESC LIMIT 3;
-- variant: no order
SELECT k FROM (SELECT k, MOD(v, 2) AS odd, COUNT(*) AS n FROM a GROUP BY k, MOD(v, 2)) LIMIT 2;
-- variant: a join
SELECT a.k FROM a LEFT JOIN b ON a.v = b.v LIMIT 3;
-- variant: the watermark
SELECT v, CURRENT_WATERMARK(ts) AS mark FROM a ORDER BY v DESC LIMIT 2;
