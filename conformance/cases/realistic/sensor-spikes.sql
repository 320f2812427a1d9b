-- Readings far from their device's recent average.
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
SELECT device, read_at, celsius, ROUND(mean, 2) AS mean, ROUND(spread, 3) AS spread, ABS(celsius - mean) > 5 AS spike
FROM (
  SELECT *, AVG(celsius) OVER recent AS mean, STDDEV_POP(celsius) OVER recent AS spread
  FROM readings
  WINDOW recent AS (PARTITION BY device ORDER BY read_at RANGE BETWEEN INTERVAL '1' MINUTE PRECEDING AND CURRENT ROW)
);
