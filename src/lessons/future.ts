import type { Scenario } from '../scenario/scenario';
import { at, COUNT_EVERY_FIVE_MINUTES, exactly, insert, KAFKA_ON_EVENT, ONE_A_SECOND, watermark } from './parts';

const clicks = [
  ['12:01:00', '12:01:02'],
  ['12:02:40', '12:02:41'],
  ['13:03:30', '12:03:31'],
  ['12:04:10', '12:04:12'],
  ['12:06:30', '12:06:31'],
  ['12:08:20', '12:08:23'],
  ['12:11:40', '12:11:41'],
  ['12:13:10', '12:13:12'],
];

const script = `CREATE TABLE clicks (
  -- By the visitor's clock, and by ours.
  ts       TIMESTAMP(3),
  received TIMESTAMP(3),
  ${watermark(1)}
) ${KAFKA_ON_EVENT};

${insert(
  'clicks',
  clicks.map((times) => times.map(at).join(',\n   ')),
)}

${COUNT_EVERY_FIVE_MINUTES}`;

export const future: Scenario = {
  version: 1,
  title: 'A timestamp from the future',
  script,
  feeds: { clicks: ONE_A_SECOND },
  lesson: {
    id: 'future',
    summary: 'What a single wrong clock can do.',
    steps: [
      {
        title: 'A wrong clock',
        text: `One visitor’s clock is an hour fast. Their click, ringed at the far right, claims to be from 13:03:30.

Press **Play** to go up to the moment before it arrives.`,
        to: 2,
        point: { records: [2], control: 'play' },
      },
      {
        title: 'What does it break?',
        text: 'Five honest clicks follow it, in perfect order. How many clicks are lost?',
        from: 2,
        point: { records: [2] },
        predict: {
          choices: [
            { text: 'None', if: exactly('lost', 0) },
            { text: 'Only the one from the future', if: exactly('lost', 1) },
            { text: 'All five honest ones', if: exactly('lost', 5) },
          ],
          explanation:
            'The [[watermark]] believes the newest time it sees, jumps to 13:02:30, and never goes back. Every window before that is closed, even those that had not begun.',
        },
      },
      {
        title: 'Trust your own clock',
        text: 'The column `received` says when our server got each click, and no click can happen after that. Rewrite the `WATERMARK` expression so that a wrong clock cannot drag it ahead.',
        from: 'end',
        point: { code: "ts - INTERVAL '1' MINUTE" },
        challenge: {
          may: ['watermark'],
          goals: [
            { text: 'Lose no click', if: [{ measure: 'lost', atMost: 0 }] },
            { text: '2 windows fire', if: [{ measure: 'rows', atLeast: 2 }] },
          ],
          hints: [
            'A delay of an hour loses nothing, but then nothing fires either.',
            '`LEAST(ts, received)` is the earlier of the two times. Subtract the delay from that.',
          ],
          solution: { replace: [{ find: 'AS ts - INTERVAL', with: 'AS LEAST(ts, received)\n       - INTERVAL' }] },
          explanation:
            'The odd click now waits in a window of its own, and harms nobody. A `WHERE` could not do this, since the watermark is made before the query sees the record.',
        },
      },
    ],
  },
};
