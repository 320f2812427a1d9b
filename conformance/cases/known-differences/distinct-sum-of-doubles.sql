-- differs: Flink merges a slice's distinct values in hash order, which shows in the last digit.
CREATE TABLE a (k STRING, v DOUBLE, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '4' SECOND)
  WITH ('connector' = 'filesystem');
INSERT INTO a VALUES
  ('x', 9.1E0, TIMESTAMP '1970-01-01 00:00:00.000'),
  ('y', 2.7E0, TIMESTAMP '1970-01-01 00:00:01.000'),
  ('y', 0.1E0, TIMESTAMP '1970-01-01 00:00:01.999');
SELECT 'all' AS k, CAST(COUNT(*) AS DOUBLE) AS v, SUM(DISTINCT v) AS extra, HOP_END(ts, INTERVAL '1' SECOND, INTERVAL '3' SECOND) AS ts, HOP_START(ts, INTERVAL '1' SECOND, INTERVAL '3' SECOND) AS opened FROM a GROUP BY HOP(ts, INTERVAL '1' SECOND, INTERVAL '3' SECOND);
