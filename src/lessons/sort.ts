import type { Scenario } from '../scenario/scenario';

const script = `CREATE TABLE readings (
  sensor_id   INT,
  temperature DOUBLE,
  ts          TIMESTAMP(3),
  \`offset\`    BIGINT METADATA VIRTUAL,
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

SELECT \`offset\`, ts, temperature
FROM readings
ORDER BY ts;
`;

export const sort: Scenario = {
  version: 1,
  title: 'Sorting a stream',
  script,
  lesson: {
    id: 'sort',
    summary: 'A sort cannot wait for ever, so one late reading is lost.',
    credit: 'The readings are from Confluent’s Flink SQL tutorial on sorting.',
    steps: [
      {
        title: 'One reading is out of order',
        text: 'Press Play. Offset 8 is the oldest reading, and arrives after newer ones have left the sort.',
      },
      { title: 'Wait for it', text: 'Drag the watermark delay past 35 minutes, and offset 8 is kept.' },
    ],
  },
};
