-- A fall followed by a recovery.
CREATE TABLE trades (
  symbol STRING, price DOUBLE, shares INT, traded_at TIMESTAMP(3),
  WATERMARK FOR traded_at AS traded_at - INTERVAL '1' SECOND
) WITH (
  'connector' = 'kafka',
  'topic' = 'trades',
  'properties.bootstrap.servers' = 'localhost:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json',
  'scan.bounded.mode' = 'latest-offset'
);
INSERT INTO trades VALUES
  ('TIDE', 10.5, 100, TIMESTAMP '2025-03-14 14:30:01'), ('TIDE', 10.25, 50, TIMESTAMP '2025-03-14 14:30:20'), ('TIDE', 9.75, 300, TIMESTAMP '2025-03-14 14:30:45'), ('TIDE', 10.0, 20, TIMESTAMP '2025-03-14 14:31:02'),
  ('TIDE', 10.75, 80, TIMESTAMP '2025-03-14 14:31:30'), ('TIDE', 10.5, 10, TIMESTAMP '2025-03-14 14:31:55'), ('TIDE', 10.75, 40, TIMESTAMP '2025-03-14 14:32:10');
SELECT symbol, peak, bottom, recovered_at
FROM trades
MATCH_RECOGNIZE (
  PARTITION BY symbol
  ORDER BY traded_at
  MEASURES high.price AS peak, LAST(falling.price) AS bottom, rising.traded_at AS recovered_at
  AFTER MATCH SKIP TO LAST rising
  PATTERN (high falling+ rising)
  DEFINE
    falling AS falling.price < COALESCE(LAST(falling.price, 1), high.price),
    rising AS rising.price > LAST(falling.price)
);
