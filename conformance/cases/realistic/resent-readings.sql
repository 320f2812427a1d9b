-- Readings that were sent twice, counted once, and each device's latest.
-- feed readings: {"arrival": {"mode": "paced", "gap": 300}}
CREATE TABLE readings (
  device STRING, celsius DOUBLE, read_at TIMESTAMP(3),
  WATERMARK FOR read_at AS read_at - INTERVAL '15' SECOND
) WITH (
  'connector' = 'kafka',
  'topic' = 'readings',
  'properties.bootstrap.servers' = 'localhost:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json',
  'scan.bounded.mode' = 'latest-offset'
);
INSERT INTO readings VALUES
  ('d1', 20.1, TIMESTAMP '2025-03-14 06:00:00'), ('d2', 18.0, TIMESTAMP '2025-03-14 06:00:05'), ('d1', 20.4, TIMESTAMP '2025-03-14 06:00:30'), ('d1', 20.4, TIMESTAMP '2025-03-14 06:00:30'), ('d1', 20.2, TIMESTAMP '2025-03-14 06:00:20'),
  ('d2', 18.3, TIMESTAMP '2025-03-14 06:01:00'), ('d1', 35.7, TIMESTAMP '2025-03-14 06:01:10'), ('d2', 18.1, TIMESTAMP '2025-03-14 06:01:40'), ('d1', 21.0, TIMESTAMP '2025-03-14 06:02:30');
CREATE VIEW once AS
SELECT device, celsius, read_at
FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY device, celsius ORDER BY read_at ASC) AS copy_number FROM readings)
WHERE copy_number = 1;
SELECT device, COUNT(*) AS readings FROM once GROUP BY device;
SELECT device, celsius
FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY device ORDER BY read_at DESC) AS age FROM readings)
WHERE age = 1;
