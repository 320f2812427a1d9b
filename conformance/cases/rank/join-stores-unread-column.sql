-- The join under a Top-N stores the unread column ms, which shows in the hash order of a row's partners.
CREATE TABLE a (k STRING, v INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem');
INSERT INTO a VALUES
  ('y', 5, 1710064800000),
  ('y', -1, 1710072000001);
CREATE TABLE b (k STRING, v INT, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts - INTERVAL '60' MINUTE(3))
  WITH ('connector' = 'kafka', 'scan.watermark.alignment.group' = 'g', 'scan.watermark.alignment.max-drift' = '1800000 ms');
INSERT INTO b VALUES
  ('y', 3, 1710054000001),
  ('y', 5, 1710067500000);
WITH s1 AS (SELECT l.k, l.v, CAST(l.ts AS TIMESTAMP(3)) AS ts, r.v AS other FROM a l RIGHT JOIN (SELECT k, SUM(v) AS v FROM b GROUP BY k) r ON l.k = r.k AND l.v < r.v)
SELECT k, v, ts, rn AS place FROM (SELECT *, ROW_NUMBER() OVER (ORDER BY v DESC) AS rn FROM s1) WHERE rn <= 2;
