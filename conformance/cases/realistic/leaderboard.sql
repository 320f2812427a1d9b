-- A live top three of bidders, kept in an upsert topic.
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
CREATE TABLE leaders (place BIGINT, bidder STRING, spent DECIMAL(12, 2), PRIMARY KEY (place) NOT ENFORCED) WITH (
  'connector' = 'upsert-kafka',
  'topic' = 'leaders',
  'properties.bootstrap.servers' = 'localhost:9092',
  'key.format' = 'json',
  'value.format' = 'json'
);
INSERT INTO leaders
SELECT place, bidder, spent
FROM (
  SELECT *, ROW_NUMBER() OVER (ORDER BY spent DESC) AS place
  FROM (SELECT bidder, SUM(price) AS spent FROM bids GROUP BY bidder)
)
WHERE place <= 3;
