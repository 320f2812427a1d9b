-- Deliveries by zone from three partitions, one of which falls silent.
-- feed deliveries: {"arrival": {"mode": "paced", "gap": 1000}, "partitions": 3, "placement": [0, 1, 2, 0, 1, 0, 1, 0, 1]}
SET 'table.exec.source.idle-timeout' = '3 s';
CREATE TABLE deliveries (
  `zone` STRING, parcels INT, scanned STRING,
  scanned_at AS TO_TIMESTAMP(scanned, 'dd.MM.yyyy HH:mm'),
  WATERMARK FOR scanned_at AS scanned_at - INTERVAL '2' MINUTE
) WITH (
  'connector' = 'kafka',
  'topic' = 'deliveries',
  'properties.bootstrap.servers' = 'localhost:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'csv'
);
INSERT INTO deliveries VALUES
  ('east', 3, '14.03.2025 08:05'), ('west', 1, '14.03.2025 08:07'), ('isle', 2, '14.03.2025 08:10'), ('east', 4, '14.03.2025 08:40'),
  ('west', 2, '14.03.2025 08:50'), ('east', 1, '14.03.2025 09:20'), ('west', 6, '14.03.2025 09:25'), ('east', 2, '14.03.2025 10:20'), ('west', 2, '14.03.2025 10:25');
SELECT HOUR(window_start) AS `hour`, `zone`, SUM(parcels) AS parcels
FROM TABLE(TUMBLE(TABLE deliveries, DESCRIPTOR(scanned_at), INTERVAL '1' HOUR, INTERVAL '15' MINUTE))
GROUP BY window_start, window_end, `zone`;
