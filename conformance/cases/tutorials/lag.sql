-- The rows of Confluent's LAG tutorial.
CREATE TABLE readings (sensor INT, degrees DOUBLE, ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka');
INSERT INTO readings VALUES
  (0, 55, TIMESTAMP '2024-11-15 02:15:30'),
  (1, 50, TIMESTAMP '2024-11-15 02:15:30'),
  (0, 45, TIMESTAMP '2024-11-15 02:25:30'),
  (1, 52, TIMESTAMP '2024-11-15 02:25:30'),
  (0, 49, TIMESTAMP '2024-11-15 02:35:30'),
  (1, 50, TIMESTAMP '2024-11-15 02:35:30'),
  (0, 57, TIMESTAMP '2024-11-15 02:45:30'),
  (1, 62, TIMESTAMP '2024-11-15 02:45:30');
-- variant: on-periodic
CREATE VIEW steps AS SELECT sensor, ts, degrees, LAG(degrees) OVER (PARTITION BY sensor ORDER BY ts) AS earlier FROM readings;
SELECT * FROM steps;
SELECT * FROM steps WHERE degrees > earlier;
-- variant: on-event
ALTER TABLE readings SET ('scan.watermark.emit.strategy' = 'on-event');
CREATE VIEW steps AS SELECT sensor, ts, degrees, LAG(degrees) OVER (PARTITION BY sensor ORDER BY ts) AS earlier FROM readings;
SELECT * FROM steps;
SELECT * FROM steps WHERE degrees > earlier;
