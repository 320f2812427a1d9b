-- Arrays, arrays of rows and maps, with NULLs in and for them.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:00.001'),
  ('b', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:00.002'),
  (CAST(NULL AS STRING), 3, TIMESTAMP '2024-01-01 00:00:00.003');
SELECT k, e
  FROM (SELECT k, CASE WHEN v IS NOT NULL THEN ARRAY[v, CAST(NULL AS INT), v + 1] END AS xs
  FROM t) s CROSS JOIN UNNEST(s.xs) AS x (e);
SELECT k, e
  FROM (SELECT k, CASE WHEN v IS NOT NULL THEN ARRAY[v, v + 1] END AS xs
  FROM t) s LEFT JOIN UNNEST(s.xs) AS x (e)
  ON TRUE;
SELECT k, e, place FROM (SELECT k, ARRAY[v, 7] AS xs FROM t) s CROSS JOIN UNNEST(s.xs) WITH ORDINALITY AS x (e, place);
SELECT p, q FROM (SELECT ARRAY[ROW(k, v)] AS xs FROM t) s CROSS JOIN UNNEST(s.xs) AS x (p, q);
SELECT p, q FROM (SELECT MAP['only', v] AS xs FROM t) s CROSS JOIN UNNEST(s.xs) AS x (p, q);
