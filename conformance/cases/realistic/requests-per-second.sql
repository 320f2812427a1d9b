-- Requests by client in each second of processing time.
-- feed requests: {"arrival": {"mode": "paced", "gap": 250}}
CREATE TABLE requests (client STRING, bytes_sent BIGINT, received AS PROCTIME()) WITH (
  'connector' = 'kafka',
  'topic' = 'requests',
  'properties.bootstrap.servers' = 'localhost:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);
INSERT INTO requests VALUES ('a', 512), ('b', 2048), ('a', 128), ('a', 4096), ('a', 64), ('b', 900), ('b', 100);
SELECT client, window_end, COUNT(*) AS requests, SUM(bytes_sent) / 1024.0 AS kib
FROM TABLE(TUMBLE(TABLE requests, DESCRIPTOR(received), INTERVAL '1' SECOND))
GROUP BY client, window_start, window_end;
