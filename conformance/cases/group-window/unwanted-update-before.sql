-- A window that fires again sends -U to readers that did not ask for it.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
SET 'table.exec.emit.early-fire.enabled' = 'true';
SET 'table.exec.emit.early-fire.delay' = '0 s';
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('a', 4, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:11.000'),
  ('b', 7, TIMESTAMP '2024-01-01 00:00:12.000');
CREATE TABLE u (k STRING, w INT) WITH ('connector' = 'kafka', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO u VALUES ('a', 10), ('b', 20);
CREATE TABLE names (k STRING, w INT) WITH ('connector' = 'jdbc');
INSERT INTO names VALUES ('a', 10), ('b', 20);
CREATE VIEW counts AS
  SELECT k, TUMBLE_START(ts, INTERVAL '10' SECOND) AS opens, COUNT(*) AS n FROM t GROUP BY k, TUMBLE(ts, INTERVAL '10' SECOND);
CREATE TABLE keyless (k STRING, n BIGINT) WITH ('connector' = 'blackhole');
CREATE TABLE keyed (k STRING, opens TIMESTAMP(3), n BIGINT, PRIMARY KEY (k, opens) NOT ENFORCED) WITH ('connector' = 'upsert-kafka');
INSERT INTO keyless SELECT k, n FROM counts;
INSERT INTO keyed SELECT * FROM counts;
SELECT * FROM keyed;
INSERT INTO keyless SELECT k, n FROM counts WHERE n < 3;
INSERT INTO keyless SELECT k, n FROM counts UNION ALL SELECT k, COUNT(*) FROM u GROUP BY k;
INSERT INTO keyless SELECT c.k, n + w FROM counts c JOIN u ON c.k = u.k;
INSERT INTO keyless SELECT c.k, n + w FROM counts c LEFT JOIN u ON c.k = u.k;
INSERT INTO keyless SELECT c.k, n + w FROM (SELECT *, PROCTIME() AS seen FROM counts) c
  JOIN names FOR SYSTEM_TIME AS OF c.seen AS d ON c.k = d.k;
SELECT k, opens, n FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY opens ORDER BY n DESC) AS place FROM counts) WHERE place <= 1;
SELECT * FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY opens ORDER BY n DESC) AS place FROM counts) WHERE place <= 2;
SELECT k, MAX(n) FROM counts GROUP BY k;
CREATE VIEW labels AS SELECT k, w, CAST('2024-01-01 00:00:00' AS TIMESTAMP(3)) + (w - w) * INTERVAL '1' SECOND AS opens FROM u;
INSERT INTO keyless SELECT c.k, n + w FROM counts c JOIN labels l ON c.k = l.k AND c.opens = l.opens;
INSERT INTO keyless SELECT c.k, n + w FROM labels l JOIN counts c ON c.k = l.k AND c.opens = l.opens;
INSERT INTO keyless SELECT c.k, n + w FROM labels l LEFT JOIN counts c ON c.k = l.k AND c.opens = l.opens;
INSERT INTO keyless SELECT c.k, n + w FROM counts c LEFT JOIN labels l ON c.k = l.k AND c.opens = l.opens;
CREATE TABLE rates (k STRING, w INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts, PRIMARY KEY (k) NOT ENFORCED)
  WITH ('connector' = 'upsert-kafka', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO rates VALUES ('a', 10, TIMESTAMP '2024-01-01 00:00:00.000'), ('b', 20, TIMESTAMP '2024-01-01 00:00:00.000');
INSERT INTO keyless SELECT c.k, n + w
  FROM (SELECT k, TUMBLE_ROWTIME(ts, INTERVAL '10' SECOND) AS ts, COUNT(*) AS n FROM t GROUP BY k, TUMBLE(ts, INTERVAL '10' SECOND)) c
  JOIN rates FOR SYSTEM_TIME AS OF c.ts AS r ON c.k = r.k;
INSERT INTO keyless SELECT k, n FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY opens ORDER BY k DESC) AS place FROM counts) WHERE place <= 2;
INSERT INTO keyless SELECT k, n FROM counts LIMIT 2;
