-- The lesson lag, as written out by lessons.test.ts.
-- variant: step 1
CREATE TABLE readings (
  sensor_id   INT,
  temperature DOUBLE,
  ts          TIMESTAMP(3),
  WATERMARK FOR ts AS ts
) WITH (
  'connector' = 'kafka'
);

INSERT INTO readings VALUES
  (0, 55, TIMESTAMP '2024-11-15 02:15:30'),
  (1, 50, TIMESTAMP '2024-11-15 02:15:30'),
  (0, 45, TIMESTAMP '2024-11-15 02:25:30'),
  (1, 52, TIMESTAMP '2024-11-15 02:25:30'),
  (0, 49, TIMESTAMP '2024-11-15 02:35:30'),
  (1, 50, TIMESTAMP '2024-11-15 02:35:30'),
  (0, 57, TIMESTAMP '2024-11-15 02:45:30'),
  (1, 62, TIMESTAMP '2024-11-15 02:45:30');

SELECT sensor_id, ts, temperature,
  LAG(temperature) OVER (
    PARTITION BY sensor_id ORDER BY ts
  ) AS previous
FROM readings;

-- variant: step 2
CREATE TABLE readings (
  sensor_id   INT,
  temperature DOUBLE,
  ts          TIMESTAMP(3),
  WATERMARK FOR ts AS ts
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO readings VALUES
  (0, 55, TIMESTAMP '2024-11-15 02:15:30'),
  (1, 50, TIMESTAMP '2024-11-15 02:15:30'),
  (0, 45, TIMESTAMP '2024-11-15 02:25:30'),
  (1, 52, TIMESTAMP '2024-11-15 02:25:30'),
  (0, 49, TIMESTAMP '2024-11-15 02:35:30'),
  (1, 50, TIMESTAMP '2024-11-15 02:35:30'),
  (0, 57, TIMESTAMP '2024-11-15 02:45:30'),
  (1, 62, TIMESTAMP '2024-11-15 02:45:30');

SELECT sensor_id, ts, temperature,
  LAG(temperature) OVER (
    PARTITION BY sensor_id ORDER BY ts
  ) AS previous
FROM readings;

-- variant: step 3 solved
CREATE TABLE readings (
  sensor_id   INT,
  temperature DOUBLE,
  ts          TIMESTAMP(3),
  WATERMARK FOR ts AS ts - INTERVAL '0.001' SECOND
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO readings VALUES
  (0, 55, TIMESTAMP '2024-11-15 02:15:30'),
  (1, 50, TIMESTAMP '2024-11-15 02:15:30'),
  (0, 45, TIMESTAMP '2024-11-15 02:25:30'),
  (1, 52, TIMESTAMP '2024-11-15 02:25:30'),
  (0, 49, TIMESTAMP '2024-11-15 02:35:30'),
  (1, 50, TIMESTAMP '2024-11-15 02:35:30'),
  (0, 57, TIMESTAMP '2024-11-15 02:45:30'),
  (1, 62, TIMESTAMP '2024-11-15 02:45:30');

SELECT sensor_id, ts, temperature,
  LAG(temperature) OVER (
    PARTITION BY sensor_id ORDER BY ts
  ) AS previous
FROM readings;
