-- A list of only a constant and a running SUM loses the total's key, so the sink keeps its rows by itself.
CREATE TABLE a (k STRING, v INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem');
INSERT INTO a VALUES
  ('x', 7, 1704067206001),
  ('x', 2, 1704067205000);
CREATE TABLE results (k STRING, v INT, PRIMARY KEY (k) NOT ENFORCED)
  WITH ('connector' = 'upsert-kafka');
SET 'table.exec.sink.not-null-enforcer' = 'DROP';
INSERT INTO results SELECT k, v FROM (WITH s1 AS (SELECT 'all' AS k, SUM(v) AS v, SUM(v) AS extra, MAX(ts) AS ts FROM a)
SELECT k, SUM(v) OVER (ORDER BY v ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS v, ts, v AS own FROM s1);
SELECT * FROM results;
