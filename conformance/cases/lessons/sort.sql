-- The lesson sort, as written out by lessons.test.ts.
-- variant: step 1
CREATE TABLE readings (
  sensor_id   INT,
  temperature DOUBLE,
  ts          TIMESTAMP(3),
  `offset`    BIGINT METADATA VIRTUAL,
  WATERMARK FOR ts AS ts
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO readings VALUES
  (0, 55, TIMESTAMP '2024-11-01 02:15:30'),
  (0, 50, TIMESTAMP '2024-11-01 02:20:30'),
  (0, 45, TIMESTAMP '2024-11-01 02:25:30'),
  (0, 40, TIMESTAMP '2024-11-01 02:30:30'),
  (0, 45, TIMESTAMP '2024-11-01 02:35:30'),
  (0, 50, TIMESTAMP '2024-11-01 02:40:30'),
  (0, 55, TIMESTAMP '2024-11-01 02:45:30'),
  (0, 60, TIMESTAMP '2024-11-01 02:50:30'),
  (0, 55, TIMESTAMP '2024-11-01 02:10:30'),
  (0, 60, TIMESTAMP '2024-11-01 02:53:30');

SELECT `offset`, ts, temperature
FROM readings
ORDER BY ts;

-- variant: step 3
CREATE TABLE readings (
  sensor_id   INT,
  temperature DOUBLE,
  ts          TIMESTAMP(3),
  `offset`    BIGINT METADATA VIRTUAL,
  WATERMARK FOR ts AS ts
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-periodic'
);

INSERT INTO readings VALUES
  (0, 55, TIMESTAMP '2024-11-01 02:15:30'),
  (0, 50, TIMESTAMP '2024-11-01 02:20:30'),
  (0, 45, TIMESTAMP '2024-11-01 02:25:30'),
  (0, 40, TIMESTAMP '2024-11-01 02:30:30'),
  (0, 45, TIMESTAMP '2024-11-01 02:35:30'),
  (0, 50, TIMESTAMP '2024-11-01 02:40:30'),
  (0, 55, TIMESTAMP '2024-11-01 02:45:30'),
  (0, 60, TIMESTAMP '2024-11-01 02:50:30'),
  (0, 55, TIMESTAMP '2024-11-01 02:10:30'),
  (0, 60, TIMESTAMP '2024-11-01 02:53:30');

SELECT `offset`, ts, temperature
FROM readings
ORDER BY ts;

-- variant: step 4 solved
CREATE TABLE readings (
  sensor_id   INT,
  temperature DOUBLE,
  ts          TIMESTAMP(3),
  `offset`    BIGINT METADATA VIRTUAL,
  WATERMARK FOR ts AS ts - INTERVAL '36' MINUTE
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event'
);

INSERT INTO readings VALUES
  (0, 55, TIMESTAMP '2024-11-01 02:15:30'),
  (0, 50, TIMESTAMP '2024-11-01 02:20:30'),
  (0, 45, TIMESTAMP '2024-11-01 02:25:30'),
  (0, 40, TIMESTAMP '2024-11-01 02:30:30'),
  (0, 45, TIMESTAMP '2024-11-01 02:35:30'),
  (0, 50, TIMESTAMP '2024-11-01 02:40:30'),
  (0, 55, TIMESTAMP '2024-11-01 02:45:30'),
  (0, 60, TIMESTAMP '2024-11-01 02:50:30'),
  (0, 55, TIMESTAMP '2024-11-01 02:10:30'),
  (0, 60, TIMESTAMP '2024-11-01 02:53:30');

SELECT `offset`, ts, temperature
FROM readings
ORDER BY ts;
