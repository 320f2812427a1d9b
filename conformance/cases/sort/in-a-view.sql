-- A view's ORDER BY, and its late rule, hold if the outermost SELECT of a query or view reads it alone and merges no rows.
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
CREATE VIEW s AS SELECT k, v, ts FROM a ORDER BY ts;
-- variant: under IN
SELECT k, v FROM s WHERE k IN (SELECT k FROM b);
-- variant: under a join
SELECT s.v, b.v AS other FROM s JOIN b ON s.k = b.k;
-- variant: under a total
SELECT COUNT(*) FROM s;
-- variant: grouped through another view
CREATE VIEW t AS SELECT k, v, ts FROM s WHERE v > 0;
SELECT k, COUNT(*) FROM t GROUP BY k;
-- variant: joined through another view
CREATE VIEW t AS SELECT k, v, ts FROM s WHERE v > 0;
SELECT t.v, b.v AS other FROM t JOIN b ON t.k = b.k;
-- variant: OVER through another view
CREATE VIEW t AS SELECT k, v, ts FROM s WHERE v > 0;
SELECT v, COUNT(v) OVER (PARTITION BY k ORDER BY ts) FROM t;
-- variant: OVER through a view that does nothing
CREATE VIEW t AS SELECT k, v, ts FROM s;
SELECT v, COUNT(v) OVER (PARTITION BY k ORDER BY ts) FROM t;
-- variant: OVER of a filter
SELECT v, COUNT(v) OVER (PARTITION BY k ORDER BY ts) FROM s WHERE v > 0;
-- variant: OVER of fewer columns
SELECT SUM(v) OVER (PARTITION BY v ORDER BY ts) FROM s;
-- variant: Top-N through a view that does nothing
CREATE VIEW t AS SELECT k, v, ts FROM s;
SELECT * FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v DESC) AS n FROM t) WHERE n <= 2;
-- variant: deduplication through a view that does nothing
CREATE VIEW t AS SELECT k, v, ts FROM s;
SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS n FROM t) WHERE n = 1;
-- variant: a key that is not selected
CREATE VIEW t AS SELECT k, v FROM a ORDER BY ts;
SELECT k, COUNT(*) FROM t GROUP BY k;
-- variant: a column list
CREATE VIEW t (p, q, r) AS SELECT k, v, ts FROM a ORDER BY ts;
SELECT p, COUNT(*) FROM t GROUP BY p;
