import type { Scenario } from '../scenario/scenario';
import { SECOND } from '../values/calendar';
import { exactly, loseNothing } from './parts';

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
    summary: 'LAG, with sensors that report at the same moments.',
    credit: 'The readings are from Confluent’s Flink SQL tutorial on lagging events.',
    steps: [
      {
        title: 'Each with the one before',
        text: `Two sensors report at the same moments. \`LAG\` gives each reading the previous temperature of its sensor. To know which one that is, it must wait for the [[watermark]].

Press **Play**. The readings wait until a [[tick]] frees them all.`,
        point: { control: 'play', code: 'LAG(temperature)' },
      },
      {
        title: 'A dead heat',
        text: 'Now the watermark moves after every record, with no delay. No reading is older than the one before it. How many are lost?',
        set: { emit: 'on-event' },
        point: { control: 'emit' },
        predict: {
          choices: [
            { text: 'None, since they are in order', if: exactly('lost', 0) },
            { text: 'Only the last', if: exactly('lost', 1) },
            { text: 'Half of them', if: exactly('lost', 4) },
          ],
          explanation:
            'Sensor 0 takes the watermark to exactly the time of sensor 1’s reading. For `LAG`, being at the watermark is already [[late]], so a whole sensor vanishes.',
        },
      },
      {
        title: 'Break the tie',
        text: 'Bring the lost sensor back. How little delay does it take? You can type it into the field above the slider.',
        set: { emit: 'on-event' },
        from: 'end',
        point: { control: 'delay' },
        challenge: {
          may: ['watermark'],
          goals: [
            loseNothing('Lose no reading'),
            { text: 'Keep the delay to 1 second or less', if: [{ measure: 'delay', atMost: SECOND }] },
          ],
          hints: ['The watermark only has to be a hair short of the newest time.', 'Type `1 ms`.'],
          solution: { delay: 1 },
          explanation: 'A single millisecond is enough. Wherever timestamps can be equal, never use a delay of zero.',
        },
      },
    ],
  },
};
