import type { Change } from '../scenario/lesson';
import type { Scenario } from '../scenario/scenario';
import { SECOND } from '../values/calendar';
import { at, COUNT_EVERY_FIVE_MINUTES, insert, KAFKA_ON_EVENT, row, watermark } from './parts';

/** Who clicked, when, and how many seconds after noon the click arrived. */
const clicks: [string, string, number][] = [
  ['desk', '12:01:00', 61],
  ['desk', '12:02:20', 141],
  ['desk', '12:05:40', 341],
  ['phone', '12:03:10', 390],
  ['phone', '12:04:10', 391],
  ['desk', '12:07:30', 451],
  ['phone', '12:09:00', 541],
  ['desk', '12:13:30', 811],
];

const script = `CREATE TABLE clicks (
  device STRING,
  ts     TIMESTAMP(3),
  arrived AS PROCTIME(),
  ${watermark(3)}
) ${KAFKA_ON_EVENT};

${insert(
  'clicks',
  clicks.map(([device, time]) => `'${device}', ${at(time)}`),
)}

${COUNT_EVERY_FIVE_MINUTES}`;

const byArrival: Change = { replace: [{ find: 'DESCRIPTOR(ts)', with: 'DESCRIPTOR(arrived)' }] };

export const eventTime: Scenario = {
  version: 1,
  title: 'Two kinds of time',
  script,
  startTime: Date.UTC(2026, 2, 2, 12),
  feeds: { clicks: { arrival: { mode: 'explicit', times: clicks.map(([, , seconds]) => seconds * SECOND) } } },
  lesson: {
    id: 'event-time',
    summary: 'When it happened is not when it arrived.',
    steps: [
      {
        title: 'A phone in a tunnel',
        text: `Every [[record]] has two times: when it happened, its [[event time]], and its [[arrival]]. Usually they are close, and the dots run down to the right.

The ringed clicks were made in a tunnel and sent afterwards, so they stick out to the left. Press **Play**, and see which window takes them.`,
        point: { records: [3, 4], control: 'play' },
      },
      {
        title: 'Count by arrival instead',
        text: `Four clicks happened before 12:05. Now the query goes by the clock on the wall, or [[processing time]], and the phone leaves its tunnel at 12:06:30.

What will the first window count?`,
        set: byArrival,
        point: { records: [3, 4], code: 'DESCRIPTOR(arrived)' },
        predict: {
          choices: [
            { text: '4 clicks, as before', if: row({ window_start: '12:00', n: '4' }) },
            { text: '2 clicks', if: row({ window_start: '12:00', n: '2' }) },
            { text: 'Nothing: it never closes' },
          ],
          explanation:
            'Such windows cut across the chart by arrival, so the ringed clicks count for the next one. Nothing is lost, yet both counts are wrong.',
        },
      },
      {
        title: 'Count what happened',
        text: 'This query still counts by arrival. Edit the SQL below so that a tunnel makes no difference.',
        set: byArrival,
        from: 'end',
        point: { code: 'DESCRIPTOR(arrived)' },
        challenge: {
          may: ['query', 'watermark'],
          goals: [
            { text: '12:00–12:05 counts 4 clicks', if: row({ window_start: '12:00', window_end: '12:05', n: '4' }) },
            { text: '12:05–12:10 counts 3 clicks', if: row({ window_start: '12:05', window_end: '12:10', n: '3' }) },
          ],
          hints: ['`DESCRIPTOR` names the column that the windows go by.', 'The event time is in the column `ts`.'],
          solution: { replace: [{ find: 'DESCRIPTOR(arrived)', with: 'DESCRIPTOR(ts)' }] },
          explanation:
            'By event time, a click counts where it belongs. The price is that Flink must decide how long to wait, which is what the watermark is for.',
        },
      },
    ],
  },
};
