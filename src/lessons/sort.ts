import type { Scenario } from '../scenario/scenario';
import { MINUTE } from '../values/calendar';
import { loseNothing, row } from './parts';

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
        title: 'Oldest first',
        text: `\`ORDER BY ts\` lets a reading go once the [[watermark]] has reached it. With no delay, that is at once.

Press **Play**. The ringed reading is the oldest of all, but arrives almost last.`,
        point: { records: [8], control: 'play' },
      },
      {
        title: 'What is out is out',
        text: `Newer readings had already left the sort, and it cannot put a row in front of them. So the old one is [[dropped]].

So far the watermark has moved **On event**: after every record. That is not Flink’s default.`,
        from: 'end',
        point: { records: [8], control: 'emit' },
      },
      {
        title: 'Now by default',
        text: 'The default is **Periodic**: the watermark moves only at a [[tick]], every 200 ms. All 10 readings are already there when the job starts, and are read before the first tick. What becomes of the ringed one?',
        set: { emit: 'on-periodic' },
        point: { records: [8], control: 'emit' },
        predict: {
          choices: [
            { text: 'It is dropped again', if: [{ measure: 'lost', atLeast: 1 }] },
            { text: 'It comes out first', if: [{ sortedBy: 'ts' }] },
            { text: 'It comes out last' },
          ],
          explanation:
            'There is no watermark until all the readings are in, so none is late. That is luck: a quick test can hide a loss that live traffic would show.',
        },
      },
      {
        title: 'Without luck',
        text: 'Back to **On event**. Keep the old reading by waiting for it.',
        from: 'end',
        point: { records: [8], control: 'delay' },
        challenge: {
          may: ['watermark'],
          goals: [loseNothing('Lose no reading'), { text: 'The oldest reading comes out', if: row({ offset: '8' }) }],
          hints: [
            'The sort must not have let anything go when the old reading arrives.',
            'By then Flink has seen 02:50:30, and the watermark must still be short of the first reading, 02:15:30.',
          ],
          solution: { delay: 36 * MINUTE },
          explanation:
            'Nothing is lost, but {waiting} of the {records} readings are still waiting. A sort is only as prompt as its worst straggler.',
        },
      },
    ],
  },
};
