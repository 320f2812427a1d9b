-- A subquery that does more than equate the outer columns is joined with their distinct values, and a NULL among them finds nothing.
-- feed a: {"arrival": {"mode": "explicit", "times": [0, 100, 400, 700]}}
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO a VALUES
  ('x', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  (CAST(NULL AS STRING), 2, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('y', 3, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('x', 4, TIMESTAMP '2024-01-01 00:00:03.000');
-- feed b: {"arrival": {"mode": "explicit", "times": [50, 150, 450]}}
CREATE TABLE b (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO b VALUES
  ('x', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('x', 5, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('y', 3, TIMESTAMP '2024-01-01 00:00:09.000');
-- feed c: {"arrival": {"mode": "explicit", "times": [200, 300, 500, 800]}}
CREATE TABLE c (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO c VALUES
  ('x', 2, TIMESTAMP '2024-01-01 00:00:01.000'),
  (CAST(NULL AS STRING), 2, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('y', 3, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('x', 4, TIMESTAMP '2024-01-01 00:00:04.000');
-- variant: EXISTS, null-safe
SELECT k, v FROM a WHERE EXISTS (SELECT * FROM c WHERE a.k IS NOT DISTINCT FROM c.k);
-- variant: NOT EXISTS, null-safe
SELECT k, v FROM a WHERE NOT EXISTS (SELECT * FROM c WHERE a.k IS NOT DISTINCT FROM c.k);
-- variant: under OR
SELECT k, v FROM a WHERE NOT EXISTS (SELECT * FROM c WHERE a.k = c.k OR c.v > 3);
-- variant: below GROUP BY
SELECT k, v FROM a WHERE EXISTS (SELECT k FROM c WHERE a.v < c.v GROUP BY k);
-- variant: a scalar
SELECT k, v, (SELECT MAX(v) FROM c WHERE c.v < a.v AND c.k = a.k) AS below FROM a;
-- variant: a count
SELECT k, v, (SELECT COUNT(*) FROM c WHERE c.v < a.v) AS below FROM a;
-- variant: LATERAL
SELECT a.k, r.v FROM a LEFT JOIN LATERAL (SELECT v FROM c WHERE c.k = a.k AND c.v < a.v) r ON TRUE;
-- variant: a computed outer value
SELECT a.k, r.v FROM a, LATERAL (SELECT v FROM c WHERE c.v = a.v + 1) r;
-- variant: null-safe with a NOT NULL side, which is a plain equality
SELECT k, n FROM (SELECT k, COUNT(*) AS n FROM a GROUP BY k) t WHERE NOT EXISTS (SELECT * FROM c WHERE t.n IS NOT DISTINCT FROM c.v + 10);
