-- Two or more tiny payments, then a large one, within ten minutes.
-- feed payments: {"arrival": {"mode": "paced", "gap": 300}}
CREATE TABLE payments (
  card STRING, amount DECIMAL(9, 2), paid_at TIMESTAMP(3),
  WATERMARK FOR paid_at AS paid_at - INTERVAL '20' SECOND
) WITH (
  'connector' = 'kafka',
  'topic' = 'payments',
  'properties.bootstrap.servers' = 'localhost:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);
INSERT INTO payments VALUES
  ('c1', 0.50, TIMESTAMP '2025-03-14 22:00:00'), ('c2', 0.99, TIMESTAMP '2025-03-14 22:00:30'), ('c1', 0.75, TIMESTAMP '2025-03-14 22:01:00'), ('c1', 899.00, TIMESTAMP '2025-03-14 22:02:00'), ('c1', 0.10, TIMESTAMP '2025-03-14 22:01:50'),
  ('c2', 0.20, TIMESTAMP '2025-03-14 22:05:00'), ('c2', 650.00, TIMESTAMP '2025-03-14 22:11:00'), ('c3', 12.00, TIMESTAMP '2025-03-14 22:30:00');
SELECT *
FROM payments
MATCH_RECOGNIZE (
  PARTITION BY card
  ORDER BY paid_at
  MEASURES FIRST(probe.paid_at) AS began, COUNT(probe.amount) AS probes, haul.amount AS taken
  ONE ROW PER MATCH
  AFTER MATCH SKIP PAST LAST ROW
  PATTERN (probe{2,} haul) WITHIN INTERVAL '10' MINUTE
  DEFINE probe AS probe.amount < 1, haul AS haul.amount > 500
) AS alerts;
