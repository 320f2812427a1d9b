-- FOR SYSTEM_TIME AS OF, on tables, views and look-ups.
-- feed t: {"arrival": {"mode": "explicit", "times": [0, 100, 200, 300, 400, 500, 600, 700, 800, 900]}}
CREATE TABLE t (k STRING, g STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '2' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  ('a', 'x', 3, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 'x', 5, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 'y', 4, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 'x', 3, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('b', 'y', CAST(NULL AS INT), TIMESTAMP '2024-01-01 00:00:07.000'),
  ('c', 'x', 1, TIMESTAMP '2024-01-01 00:00:11.000'),
  ('a', 'y', 9, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('b', 'x', 2, TIMESTAMP '2024-01-01 00:00:13.000'),
  ('a', 'x', 7, TIMESTAMP '2024-01-01 00:00:18.000'),
  ('c', 'y', 6, TIMESTAMP '2024-01-01 00:00:31.000');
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
-- feed p: {"arrival": {"mode": "explicit", "times": [10, 310, 610, 910, 1210, 1510, 1810, 2110, 2410, 2710]}}
CREATE TABLE p (k STRING, g STRING, v INT, pt AS PROCTIME())
  WITH ('connector' = 'kafka');
INSERT INTO p VALUES
  ('a', 'x', 3),
  ('b', 'x', 5),
  ('a', 'y', 4),
  ('a', 'x', 3),
  ('b', 'y', CAST(NULL AS INT)),
  ('c', 'x', 1),
  ('a', 'y', 9),
  ('b', 'x', 2),
  ('a', 'x', 7),
  ('c', 'y', 6);
CREATE TABLE d (k STRING, label STRING, PRIMARY KEY (k) NOT ENFORCED) WITH ('connector' = 'jdbc');
INSERT INTO d VALUES ('a', 'first'), ('b', 'second');
-- feed r: {"arrival": {"mode": "explicit", "times": [5, 135, 265, 395, 525, 655]}}
CREATE TABLE r (k STRING, rate INT, note STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts, PRIMARY KEY (k) NOT ENFORCED)
  WITH ('connector' = 'upsert-kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO r VALUES
  ('a', 1, 'p', TIMESTAMP '2024-01-01 00:00:00.000'),
  ('b', 5, 'q', TIMESTAMP '2024-01-01 00:00:01.000'),
  ('a', 1, 'r', TIMESTAMP '2024-01-01 00:00:03.000'),
  ('a', 7, 'r', TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 2, 's', TIMESTAMP '2024-01-01 00:00:10.000'),
  ('c', 8, 't', TIMESTAMP '2024-01-01 00:00:40.000');

-- variant: table
SELECT v, rate FROM t LEFT JOIN r FOR SYSTEM_TIME AS OF t.ts ON t.k = r.k WHERE rate > 1;
-- variant: view
CREATE VIEW latest AS SELECT k, w, ts FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS rn FROM u) WHERE rn = 1;
SELECT v, w, x.ts FROM t JOIN latest FOR SYSTEM_TIME AS OF t.ts AS x ON t.k = x.k;
-- variant: computed-key
SELECT v, rate FROM t JOIN r FOR SYSTEM_TIME AS OF t.ts ON LOWER(t.k) = r.k AND rate < v;
-- variant: then-window
WITH j AS (SELECT t.ts, v * rate AS cost FROM t JOIN r FOR SYSTEM_TIME AS OF t.ts ON t.k = r.k)
SELECT window_end, SUM(cost) FROM TUMBLE(TABLE j, DESCRIPTOR(ts), INTERVAL '10' SECOND) GROUP BY window_start, window_end;
-- variant: filtered-view
CREATE VIEW high AS SELECT * FROM r WHERE rate > 1;
SELECT v, rate FROM t JOIN high FOR SYSTEM_TIME AS OF t.ts ON t.k = high.k;
-- variant: comma
SELECT v, rate FROM t, r FOR SYSTEM_TIME AS OF t.ts WHERE t.k = r.k;
-- variant: lookup
SELECT v, label FROM p LEFT JOIN d FOR SYSTEM_TIME AS OF p.pt ON p.k = d.k;
-- variant: lookup-comma
SELECT v, label FROM p, d FOR SYSTEM_TIME AS OF p.pt WHERE p.k = d.k;
-- variant: lookup-inline-time
SELECT v, label FROM (SELECT *, PROCTIME() AS pt FROM t) x JOIN d FOR SYSTEM_TIME AS OF x.pt ON x.k = d.k AND label <> 'first';
-- variant: lookup-by-call
SELECT v, label FROM t JOIN d FOR SYSTEM_TIME AS OF PROCTIME() ON t.k = d.k;
