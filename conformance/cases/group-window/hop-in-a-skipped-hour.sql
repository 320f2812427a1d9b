-- Windows that end in a skipped hour close together, and a slice is cleared when its last window fires, perhaps first.
SET 'table.local-time-zone' = 'America/New_York';
CREATE TABLE a (k STRING, v INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka');
INSERT INTO a VALUES
  ('y', 5, 1710053999999),
  ('x', 8, 1710054002500);
SELECT k, CAST(COUNT(*) AS INT) AS v, SUM(v) AS extra, HOP_ROWTIME(ts, INTERVAL '1' SECOND, INTERVAL '4' SECOND) AS ts, HOP_START(ts, INTERVAL '1' SECOND, INTERVAL '4' SECOND) AS opened FROM a GROUP BY HOP(ts, INTERVAL '1' SECOND, INTERVAL '4' SECOND), k;
