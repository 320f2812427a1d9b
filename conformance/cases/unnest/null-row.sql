-- A NULL in an array of rows.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('b', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:00.002'),
  ('c', 3, TIMESTAMP '2024-01-01 00:00:00.003');
SELECT k, p, q
  FROM (SELECT k, ARRAY[CASE WHEN v IS NOT NULL THEN ROW(k, v) END] AS xs
  FROM t) s CROSS JOIN UNNEST(s.xs) AS x (p, q);
