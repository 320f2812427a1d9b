-- The join may store its rows by the window's start or by its end, and that decides the order of a row's partners.
-- order: final, because Flink picks one of two equally short keys by an identity hash, which changes from run to run.
-- feed a: {"arrival":{"mode":"explicit","times":[5999,6999,7000]}}
-- feed b: {"arrival":{"mode":"explicit","times":[999,2999,3998,8998]}}
SET 'table.exec.emit.late-fire.enabled' = 'true';
SET 'table.exec.emit.late-fire.delay' = '0 ms';
SET 'table.exec.emit.allow-lateness' = '4000 ms';
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO a VALUES
  ('x', -1, TIMESTAMP '1970-01-01 00:00:05.001'),
  (CAST(NULL AS STRING), -1, TIMESTAMP '1970-01-01 00:00:05.500'),
  ('x', 8, TIMESTAMP '1970-01-01 00:00:06.001');
CREATE TABLE b (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka');
INSERT INTO b VALUES
  ('x', 4, TIMESTAMP '1969-12-31 23:59:56.000'),
  ('x', 7, TIMESTAMP '1969-12-31 23:59:58.000'),
  ('z', 0, TIMESTAMP '1969-12-31 23:59:59.000'),
  ('x', -1, TIMESTAMP '1970-01-01 00:00:07.000');
CREATE VIEW s1 AS SELECT k, SUM(v) AS v, LAST_VALUE(v) AS extra, TUMBLE_END(ts, INTERVAL '3' SECOND) AS ts, TUMBLE_START(ts, INTERVAL '3' SECOND) AS opened FROM a GROUP BY TUMBLE(ts, INTERVAL '3' SECOND), k;
CREATE VIEW s2 AS SELECT l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts FROM s1 l WHERE NOT EXISTS (SELECT * FROM (SELECT k, SUM(v) AS v FROM b GROUP BY k) r WHERE l.k = r.k AND l.v < r.v);
SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v DESC, k) AS rn FROM s2) WHERE rn = 1;
