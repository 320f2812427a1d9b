-- A Top-N that expects only better rows takes the -U of an OVER for one.
SET 'table.exec.emit.early-fire.enabled' = 'true';
SET 'table.exec.emit.early-fire.delay' = '0 ms';
CREATE TABLE a (k STRING, v INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts - INTERVAL '120' MINUTE(3))
  WITH ('connector' = 'kafka');
INSERT INTO a VALUES
  ('x', 9, 1710071999999),
  ('x', -1, 1710072900000),
  ('x', 6, 1710073800001);
WITH s1 AS (SELECT k, SUM(v) AS v, COUNT(*) FILTER (WHERE v > 3) AS extra, TUMBLE_END(ts, INTERVAL '60' MINUTE(3)) AS ts, TUMBLE_START(ts, INTERVAL '60' MINUTE(3)) AS opened FROM a GROUP BY TUMBLE(ts, INTERVAL '60' MINUTE(3)), k),
s2 AS (SELECT k, SUM(v) OVER (PARTITION BY k ORDER BY v) AS v, ts, v AS own FROM s1)
SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY v DESC) AS rn FROM s2) WHERE rn BETWEEN 2 AND 3;
