-- GROUP BY, HAVING and DISTINCT.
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
-- feed n: {"arrival": {"mode": "explicit", "times": [25, 225, 425, 625]}}
CREATE TABLE n (k STRING NOT NULL, w INT NOT NULL, ts TIMESTAMP(3) NOT NULL, WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO n VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('c', 4, TIMESTAMP '2024-01-01 00:00:40.000');

-- variant: expression-key
SELECT MOD(v, 2) + 1, UPPER(k), COUNT(*) FROM t GROUP BY MOD(v, 2), k;
-- variant: having
SELECT k, SUM(v) FROM t GROUP BY k HAVING COUNT(*) > 1 AND k <> 'b';
-- variant: having-alone
SELECT COUNT(*) FROM t HAVING MAX(v) > 4;
-- variant: distinct
SELECT DISTINCT k, g FROM t;
-- variant: distinct-of-groups
SELECT DISTINCT COUNT(*) FROM t GROUP BY k;
-- variant: key-not-selected
SELECT MAX(v) FROM t GROUP BY k;
-- variant: no-aggregate
SELECT k FROM t GROUP BY k, g;
-- variant: empty-set
SELECT SUM(w), COUNT(*) FROM n GROUP BY ();
-- variant: nullability
SELECT k, SUM(w), MAX(w), AVG(w), SUM(w) FILTER (WHERE w > 1) FROM n GROUP BY k;
-- variant: constant-key
SELECT k, 'all' AS reach, COUNT(*) FROM t WHERE k = 'a' GROUP BY k, 'all';
-- variant: time-key
SELECT ts, COUNT(*) FROM t GROUP BY ts;
-- variant: floor-key
SELECT FLOOR(ts TO MINUTE) AS m, COUNT(*) FROM t GROUP BY FLOOR(ts TO MINUTE);
-- variant: variance
SELECT k, VAR_POP(v), STDDEV_POP(v) FROM t GROUP BY k;
