-- What Flink moves into a union's branches, and what it drops there.
-- feed a: {"arrival": {"mode": "explicit", "times": [0, 100, 400, 700]}}
CREATE TABLE a (k STRING, v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event', 'scan.bounded.mode' = 'latest-offset');
INSERT INTO a VALUES
  ('x', 1, TIMESTAMP '2024-01-01 00:00:01.000'),
  ('x', 2, TIMESTAMP '2024-01-01 00:00:02.000'),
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
  ('x', 2, TIMESTAMP '2024-01-01 00:00:02.000'),
  ('y', 3, TIMESTAMP '2024-01-01 00:00:03.000'),
  ('x', 4, TIMESTAMP '2024-01-01 00:00:04.000');
-- variant: each branch has its own watermark
SELECT v, CURRENT_WATERMARK(ts) AS mark FROM (SELECT * FROM a UNION ALL SELECT * FROM b);
-- variant: a branch is not made distinct twice
SET 'table.exec.state.ttl' = '200 ms';
SELECT k FROM (SELECT k FROM a EXCEPT SELECT k FROM c) UNION SELECT DISTINCT k FROM b;
-- variant: a NOT NULL time regains its attribute
CREATE VIEW w AS SELECT v, window_time FROM TUMBLE(TABLE a, DESCRIPTOR(ts), INTERVAL '2' SECOND) WHERE v IN (SELECT v FROM c);
SELECT * FROM w UNION ALL SELECT v, ts FROM b;
