import type { Scenario } from '../scenario/scenario';

const script = `CREATE TABLE readings (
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
`;

export const lag: Scenario = {
  version: 1,
  title: 'The previous reading',
  script,
  lesson: {
    id: 'lag',
    summary: 'LAG waits for the watermark, and equal timestamps can cost a whole sensor.',
    credit: 'The readings are from Confluent’s Flink SQL tutorial on lagging events.',
    steps: [
      {
        title: 'Each row with the one before',
        text: 'Press Play. All the readings wait until a tick moves the watermark.',
      },
      { title: 'Lose a sensor', text: 'Choose On event. Sensor 1 now always ties with the watermark, and is dropped.' },
    ],
  },
};
