-- Joins and unions that Flink does not run.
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
-- feed l: {"arrival": {"mode": "explicit", "times": [35, 235, 435, 635]}}
CREATE TABLE l (k STRING, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO l VALUES ('a', 1704067202000), ('b', 1704067205000), ('a', 1704067212000), ('c', 1704067240000);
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
CREATE TABLE d (k STRING, label STRING, PRIMARY KEY (k) NOT ENFORCED) WITH ('connector' = 'jdbc');
INSERT INTO d VALUES ('a', 'first'), ('b', 'second');

-- variant: no-condition
SELECT * FROM t JOIN u;
-- variant: condition-not-boolean
SELECT * FROM t JOIN u ON t.v;
-- variant: interval-of-updates
SELECT * FROM t JOIN r ON t.k = r.k AND t.ts BETWEEN r.ts AND r.ts + INTERVAL '5' SECOND;
-- variant: interval-of-two-types
SELECT * FROM t JOIN l ON t.k = l.k AND t.ts BETWEEN l.ts AND l.ts + INTERVAL '5' SECOND;
-- variant: versioned-without-key
SELECT * FROM t JOIN u FOR SYSTEM_TIME AS OF t.ts ON t.k = u.k;
-- variant: versioned-by-other-column
SELECT * FROM t JOIN r FOR SYSTEM_TIME AS OF t.ts ON t.v = r.rate;
-- variant: versioned-without-time
SELECT * FROM t JOIN d FOR SYSTEM_TIME AS OF t.ts ON t.k = d.k;
-- variant: versioned-of-two-types
SELECT * FROM l JOIN r FOR SYSTEM_TIME AS OF l.ts ON l.k = r.k;
-- variant: versioned-full
SELECT * FROM t FULL JOIN r FOR SYSTEM_TIME AS OF t.ts ON t.k = r.k;
-- variant: as-of-own-time
SELECT * FROM t JOIN r FOR SYSTEM_TIME AS OF r.ts ON t.k = r.k;
-- variant: topic-on-processing-time
SELECT * FROM p JOIN r FOR SYSTEM_TIME AS OF p.pt ON p.k = r.k;
-- variant: lookup-without-key
SELECT * FROM p JOIN d FOR SYSTEM_TIME AS OF p.pt ON p.k < d.k;
-- variant: union-widths
SELECT k, v FROM t UNION ALL SELECT k FROM u;
-- variant: in-widths
SELECT * FROM t WHERE k IN (SELECT k, w FROM u);
-- variant: value-widths
SELECT (SELECT k, w FROM u) FROM t;
-- variant: unnest-of-number
SELECT * FROM t, UNNEST(t.v);
