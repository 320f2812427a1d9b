-- A row at the watermark is late for a pattern; one a millisecond after it is not.
CREATE TABLE t (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event');
INSERT INTO t VALUES
  (1, TIMESTAMP '2024-01-01 00:00:05.000'),
  (2, TIMESTAMP '2024-01-01 00:00:03.999'),
  (3, TIMESTAMP '2024-01-01 00:00:04.000'),
  (4, TIMESTAMP '2024-01-01 00:00:04.001'),
  (5, TIMESTAMP '2024-01-01 00:00:09.000');
SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES A.id AS id PATTERN (A) DEFINE A AS A.id > 0);
