-- With an offset and no rank column, a retraction does not find a row that was last sent as an update.
CREATE TABLE a (k STRING, v INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem');
INSERT INTO a VALUES
  ('x', 1, 1730613600000),
  ('x', -1, 1730614800001),
  ('x', -2, 1730617800000);
CREATE TABLE b (k STRING, v INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts - INTERVAL '80' MINUTE(3))
  WITH ('connector' = 'filesystem');
INSERT INTO b VALUES
  ('x', 0, 1730613000000);
WITH s1 AS (SELECT l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts, r.v AS other FROM a l FULL JOIN (SELECT k, SUM(v) AS v FROM b GROUP BY k) r ON l.k = r.k)
SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (ORDER BY v DESC, k) AS rn FROM s1) WHERE rn BETWEEN 2 AND 3;
