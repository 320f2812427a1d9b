-- The two auctions with the most money bid in each minute.
CREATE TABLE bids (
  auction INT, bidder STRING, price DECIMAL(8, 2), bid_at TIMESTAMP(3),
  WATERMARK FOR bid_at AS bid_at - INTERVAL '2' SECOND
) WITH (
  'connector' = 'kafka',
  'topic' = 'bids',
  'properties.bootstrap.servers' = 'localhost:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json',
  'scan.watermark.emit.strategy' = 'on-event'
);
INSERT INTO bids VALUES
  (1, 'b1', 10.00, TIMESTAMP '2025-03-14 08:00:05'), (2, 'b2', 4.50, TIMESTAMP '2025-03-14 08:00:20'), (1, 'b3', 12.00, TIMESTAMP '2025-03-14 08:00:40'), (3, 'b1', 30.00, TIMESTAMP '2025-03-14 08:01:01'), (2, 'b3', 6.00, TIMESTAMP '2025-03-14 08:00:59'),
  (1, 'b2', 15.50, TIMESTAMP '2025-03-14 08:01:30'), (1, 'b1', 11.00, TIMESTAMP '2025-03-14 08:00:50'), (3, 'b2', 31.00, TIMESTAMP '2025-03-14 08:02:10'), (2, 'b1', 7.00, TIMESTAMP '2025-03-14 08:04:30');
SELECT window_end, auction, amount, place
FROM (
  SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end ORDER BY amount DESC) AS place
  FROM (
    SELECT window_start, window_end, auction, SUM(price) AS amount
    FROM TABLE(TUMBLE(TABLE bids, DESCRIPTOR(bid_at), INTERVAL '1' MINUTE))
    GROUP BY window_start, window_end, auction
  )
)
WHERE place <= 2;
