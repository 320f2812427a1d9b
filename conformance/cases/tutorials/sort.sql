-- The rows of Confluent's sorting tutorial.
CREATE TABLE readings (sensor INT, degrees DOUBLE, ts TIMESTAMP(3), `offset` BIGINT METADATA VIRTUAL, WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO readings VALUES
  (0, 55, TIMESTAMP '2024-11-01 02:15:30'),
  (0, 50, TIMESTAMP '2024-11-01 02:20:30'),
  (0, 45, TIMESTAMP '2024-11-01 02:25:30'),
  (0, 40, TIMESTAMP '2024-11-01 02:30:30'),
  (0, 45, TIMESTAMP '2024-11-01 02:35:30'),
  (0, 50, TIMESTAMP '2024-11-01 02:40:30'),
  (0, 55, TIMESTAMP '2024-11-01 02:45:30'),
  (0, 60, TIMESTAMP '2024-11-01 02:50:30'),
  (0, 55, TIMESTAMP '2024-11-01 02:10:30'),
  (0, 60, TIMESTAMP '2024-11-01 02:53:30');
-- variant: on-periodic
SELECT `offset`, ts, CURRENT_WATERMARK(ts) AS mark FROM readings ORDER BY ts;
-- variant: on-event
ALTER TABLE readings SET ('scan.watermark.emit.strategy' = 'on-event');
SELECT `offset`, ts, CURRENT_WATERMARK(ts) AS mark FROM readings ORDER BY ts;
