-- A row without an event time.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('b', 1, CAST(NULL AS TIMESTAMP(3))),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 3, CAST(NULL AS TIMESTAMP(3))),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:15.000');
SELECT * FROM t ORDER BY ts;
SELECT k, v, ts, COUNT(*) OVER w AS r1, SUM(v) OVER w AS r2 FROM t WINDOW w AS (PARTITION BY k ORDER BY ts);
SELECT k, v, ts, COUNT(*) OVER w AS r1, SUM(v) OVER w AS r2
  FROM t WINDOW w AS (PARTITION BY k ORDER BY ts ROWS BETWEEN 2 PRECEDING AND CURRENT ROW);
SELECT k, TUMBLE_START(ts, INTERVAL '10' SECOND) AS opens, TUMBLE_END(ts, INTERVAL '10' SECOND) AS closes, COUNT(*) AS n, SUM(v) AS total
  FROM t
  GROUP BY k, TUMBLE(ts, INTERVAL '10' SECOND);
SELECT k, SESSION_START(ts, INTERVAL '3' SECOND) AS opens, SESSION_END(ts, INTERVAL '3' SECOND) AS closes, COUNT(*) AS n, SUM(v) AS total
  FROM t
  GROUP BY k, SESSION(ts, INTERVAL '3' SECOND);
SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts) AS place FROM t) WHERE place = 1;
SELECT k, v, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS place FROM t) WHERE place = 1;
