-- Rows of a changelog that share the primary key of the table that they are written to.
-- feed t: {"arrival": {"mode": "paced", "gap": 100}}
CREATE TABLE t (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO t VALUES
  ('a', 4, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('b', 6, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('a', 5, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:04.000'),
  ('a', 2, TIMESTAMP '2024-01-01 00:00:05.000'),
  ('d', 5, TIMESTAMP '2024-01-01 00:00:06.000'),
  ('e', 1, TIMESTAMP '2024-01-01 00:00:07.000'),
  ('d', 3, TIMESTAMP '2024-01-01 00:00:08.000'),
  ('c', 4, TIMESTAMP '2024-01-01 00:00:09.000'),
  ('b', 2, TIMESTAMP '2024-01-01 00:00:10.000'),
  ('e', 6, TIMESTAMP '2024-01-01 00:00:11.000'),
  ('b', 3, TIMESTAMP '2024-01-01 00:00:12.000'),
  ('b', 4, TIMESTAMP '2024-01-01 00:00:13.000'),
  ('e', 4, TIMESTAMP '2024-01-01 00:00:14.000');
CREATE VIEW counts AS SELECT k, COUNT(*) AS n, SUM(v) AS v FROM t GROUP BY k;
CREATE TABLE by_count (n BIGINT, k STRING, PRIMARY KEY (n) NOT ENFORCED) WITH ('connector' = 'upsert-kafka');
INSERT INTO by_count SELECT n, k FROM counts;
