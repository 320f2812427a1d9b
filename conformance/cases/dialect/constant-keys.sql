-- A key that a WHERE compares with a constant.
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
-- feed n: {"arrival": {"mode": "explicit", "times": [25, 225, 425, 625]}}
CREATE TABLE n (k STRING NOT NULL, w INT NOT NULL, ts TIMESTAMP(3) NOT NULL, WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO n VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('a', 3, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('c', 4, TIMESTAMP '2024-01-01 00:00:40.000');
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

-- variant: session
SELECT k, COUNT(*) FROM SESSION(TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '3' SECOND) WHERE k = 'a' GROUP BY k, window_start, window_end;
-- variant: sink-with-two-keys
CREATE TABLE o (k STRING, g STRING, n BIGINT, PRIMARY KEY (k, g) NOT ENFORCED) WITH ('connector' = 'upsert-kafka');
INSERT INTO o SELECT k, g, COUNT(*) FROM t WHERE k = 'a' GROUP BY k, g;
-- variant: sink-with-one-key
CREATE TABLE o (k STRING, n BIGINT, PRIMARY KEY (k) NOT ENFORCED) WITH ('connector' = 'upsert-kafka');
INSERT INTO o SELECT k, COUNT(*) FROM t WHERE k = 'a' GROUP BY k;
-- variant: left-join
SELECT t.k, v, w FROM t LEFT JOIN u ON t.k = u.k WHERE t.k = 'a';
-- variant: interval-join
SELECT v, w FROM t JOIN u ON t.k = u.k AND t.ts BETWEEN u.ts - INTERVAL '5' SECOND AND u.ts + INTERVAL '5' SECOND WHERE u.k = 'a';
-- variant: deduplication
SELECT k, v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts DESC) AS rn FROM t WHERE k = 'a') WHERE rn = 1;
-- variant: window
SELECT k, window_end, COUNT(*) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) WHERE k = 'a' GROUP BY k, window_start, window_end;
-- variant: versioned-join
SELECT v, rate FROM (SELECT * FROM t WHERE k = 'a') x JOIN r FOR SYSTEM_TIME AS OF x.ts ON x.k = r.k;
-- variant: window-start
SELECT window_end, COUNT(*) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '10' SECOND) WHERE window_start = TIMESTAMP '2024-01-01 00:00:00.000' GROUP BY window_start, window_end;
-- variant: never-true
-- differs: Flink reads nothing and ends at once. We read the table, to show its rows being filtered out.
SELECT COUNT(*) FROM t WHERE FALSE;
