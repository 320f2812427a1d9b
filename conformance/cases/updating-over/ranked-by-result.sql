-- Flink takes an OVER's result for one that never changes, unless the list after it computes that, as for SUM and AVG.
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '0.02' SECOND)
  WITH ('connector' = 'filesystem');
INSERT INTO a VALUES
  ('y', 9, TIMESTAMP '2023-12-31 23:59:59.990');
CREATE TABLE b (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '0.01' SECOND)
  WITH ('connector' = 'kafka');
INSERT INTO b VALUES
  ('y', 9, TIMESTAMP '2023-12-31 23:59:59.979');
CREATE VIEW d AS SELECT k, v FROM a EXCEPT SELECT k, v FROM b;
-- variant: SUM(v) under LIMIT
SELECT k, total FROM (SELECT k, v, SUM(v) OVER (PARTITION BY k ORDER BY v) AS total FROM d) ORDER BY total DESC LIMIT 2;
-- variant: SUM(v) under Top-N
SELECT k, v, total FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY total DESC) AS rn FROM (SELECT k, v, SUM(v) OVER (PARTITION BY k ORDER BY v) AS total FROM d)) WHERE rn <= 2;
-- variant: AVG(v) under LIMIT
SELECT k, total FROM (SELECT k, v, AVG(v) OVER (PARTITION BY k ORDER BY v) AS total FROM d) ORDER BY total DESC LIMIT 2;
-- variant: AVG(v) under Top-N
SELECT k, v, total FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY total DESC) AS rn FROM (SELECT k, v, AVG(v) OVER (PARTITION BY k ORDER BY v) AS total FROM d)) WHERE rn <= 2;
-- variant: MAX(v) under LIMIT
SELECT k, total FROM (SELECT k, v, MAX(v) OVER (PARTITION BY k ORDER BY v) AS total FROM d) ORDER BY total DESC LIMIT 2;
-- variant: MAX(v) under Top-N
SELECT k, v, total FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY total DESC) AS rn FROM (SELECT k, v, MAX(v) OVER (PARTITION BY k ORDER BY v) AS total FROM d)) WHERE rn <= 2;
-- variant: COUNT(*) under LIMIT
SELECT k, total FROM (SELECT k, v, COUNT(*) OVER (PARTITION BY k ORDER BY v) AS total FROM d) ORDER BY total DESC LIMIT 2;
-- variant: COUNT(*) under Top-N
SELECT k, v, total FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY total DESC) AS rn FROM (SELECT k, v, COUNT(*) OVER (PARTITION BY k ORDER BY v) AS total FROM d)) WHERE rn <= 2;
