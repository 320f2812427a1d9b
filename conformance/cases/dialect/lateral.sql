-- LATERAL subqueries and UNNEST.
-- feed u: {"arrival": {"mode": "explicit", "times": [50, 190, 330, 470, 610, 750, 890]}}
CREATE TABLE u (k STRING, w INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO u VALUES
  ('a', 10, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('c', 30, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 11, TIMESTAMP '2024-01-01 00:00:08.000'),
  (CAST(NULL AS STRING), 50, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('d', 40, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('b', 20, TIMESTAMP '2024-01-01 00:00:14.000'),
  ('a', 12, TIMESTAMP '2024-01-01 00:00:33.000');
-- feed n: {"arrival": {"mode": "explicit", "times": [25, 225, 425, 625]}}
CREATE TABLE n (k STRING NOT NULL, w INT NOT NULL, ts TIMESTAMP(3) NOT NULL, WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO n VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('c', 4, TIMESTAMP '2024-01-01 00:00:40.000');
CREATE TABLE c (id INT, tags ARRAY<STRING>, m MAP<STRING, INT>, items ARRAY<ROW<sku STRING, qty INT>>, home ROW<city STRING, zip INT>)
  WITH ('connector' = 'kafka');
INSERT INTO c VALUES
  (1, ARRAY['p', 'q'], MAP['a', 1], ARRAY[ROW('s', 2), ROW('t', 3)], ROW('Oslo', 150)),
  (2, CAST(NULL AS ARRAY<STRING>), MAP['b', 2], ARRAY[ROW('u', 4)], ROW('Bern', 3000));

-- variant: filtered
SELECT n.k, x.w FROM n, LATERAL (SELECT w FROM u WHERE u.k = n.k) x;
-- variant: left
SELECT n.k, x.w FROM n LEFT JOIN LATERAL (SELECT w FROM u WHERE u.k = n.k AND w > 15) x ON TRUE;
-- variant: computed
-- unsupported: an outer column in the subquery's SELECT list
SELECT k, x.sum2 FROM n, LATERAL (SELECT n.w + u.w AS sum2 FROM u WHERE u.k = n.k) x;
-- variant: count-left
SELECT n.k, c FROM n LEFT JOIN LATERAL (SELECT COUNT(*) AS c FROM u WHERE u.k = n.k) x ON TRUE;
-- variant: grouped
SELECT n.k, x.total FROM n, LATERAL (SELECT SUM(w) AS total FROM u WHERE u.k = n.k GROUP BY k) x;
-- variant: total
SELECT n.k, x.total FROM n, LATERAL (SELECT SUM(w) AS total FROM u WHERE u.k = n.k) x;
-- variant: top
SELECT x.k, y.w FROM (SELECT DISTINCT k FROM u) x, LATERAL (SELECT w FROM u WHERE k = x.k ORDER BY w DESC LIMIT 2) y;
-- variant: top-of-view
CREATE VIEW totals AS SELECT k, w / 10 AS tens, COUNT(*) AS n FROM u GROUP BY k, w / 10;
SELECT k, tens, n FROM (SELECT DISTINCT k FROM totals) x, LATERAL (SELECT tens, n FROM totals WHERE k = x.k ORDER BY n DESC LIMIT 2);
-- variant: array
SELECT id, tag FROM c CROSS JOIN UNNEST(tags) AS x (tag);
-- variant: array-default-name
SELECT * FROM (SELECT id, tags FROM c), UNNEST(tags) AS x;
-- variant: array-no-alias
SELECT * FROM (SELECT id, tags FROM c), UNNEST(tags);
-- variant: array-left
SELECT id, tag FROM c LEFT JOIN UNNEST(c.tags) AS x (tag) ON TRUE;
-- variant: array-left-condition
-- unsupported: LEFT JOIN UNNEST with a condition
SELECT id, tag FROM c LEFT JOIN UNNEST(c.tags) AS x (tag) ON tag = 'p';
-- variant: rows
SELECT id, x.* FROM c, UNNEST(items) AS x WHERE qty > 2;
-- variant: map
SELECT id, x.* FROM c, UNNEST(m) AS x;
-- variant: ordinality
SELECT id, x.* FROM c, UNNEST(tags) WITH ORDINALITY AS x;
-- variant: ordinality-rows
SELECT id, x.* FROM c, UNNEST(items) WITH ORDINALITY AS x (sku, qty, place);
-- variant: alone
SELECT * FROM UNNEST(ARRAY[3, 4]) AS x (n);
-- variant: computed-array
SELECT k, part FROM n, UNNEST(ARRAY[w, w * 2]) AS x (part);
