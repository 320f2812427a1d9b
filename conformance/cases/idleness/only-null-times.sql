-- A table with no watermark yet goes idle at the first timeout, although its rows keep coming. Its first watermark wakes it.
-- feed a: {"arrival":{"mode":"explicit","times":[0,300,600,900,1500]}}
-- feed b: {"arrival":{"mode":"explicit","times":[0,1000,1900]}}
CREATE TABLE b (v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
INSERT INTO b VALUES (1, TIMESTAMP '2024-01-01 00:00:01.000'), (2, TIMESTAMP '2024-01-01 00:00:02.000'), (3, TIMESTAMP '2024-01-01 00:00:09.000');
-- variant: on-periodic
CREATE TABLE a (v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.idle-timeout' = '500 ms', 'scan.watermark.emit.strategy' = 'on-periodic');
INSERT INTO a VALUES (4, CAST(NULL AS TIMESTAMP(3))), (5, CAST(NULL AS TIMESTAMP(3))), (6, CAST(NULL AS TIMESTAMP(3))),
  (7, CAST(NULL AS TIMESTAMP(3))), (8, TIMESTAMP '2024-01-01 00:00:05.000');
SELECT * FROM (SELECT * FROM a UNION ALL SELECT * FROM b) ORDER BY ts;
-- variant: on-event
CREATE TABLE a (v INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.idle-timeout' = '500 ms', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO a VALUES (4, CAST(NULL AS TIMESTAMP(3))), (5, CAST(NULL AS TIMESTAMP(3))), (6, CAST(NULL AS TIMESTAMP(3))),
  (7, CAST(NULL AS TIMESTAMP(3))), (8, TIMESTAMP '2024-01-01 00:00:05.000');
SELECT * FROM (SELECT * FROM a UNION ALL SELECT * FROM b) ORDER BY ts;
