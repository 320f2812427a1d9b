import type { Scenario } from '../scenario/scenario';
import { clicks, ONE_A_SECOND, row } from './parts';

const times = '12:01:30 12:03:30 12:06:30 12:08:30 12:11:30 12:13:30 12:16:30 12:18:30 12:21:30';

const query = `SELECT window_start, window_end,
  COUNT(*) AS n
FROM CUMULATE(TABLE clicks, DESCRIPTOR(ts),
  INTERVAL '5' MINUTE,  -- step
  INTERVAL '15' MINUTE) -- size
GROUP BY window_start, window_end;
`;

export const cumulate: Scenario = {
  version: 1,
  title: 'Cumulating windows',
  script: `${clicks(1, times)}\n${query}`,
  feeds: { clicks: ONE_A_SECOND },
  lesson: {
    id: 'cumulate',
    summary: 'A running total that reports as it grows.',
    steps: [
      {
        title: 'The total so far',
        text: `\`CUMULATE\` reports a total of 15 minutes while it grows. Its windows share a start, and each ends 5 minutes after the one before.

Press **Play**, and watch the counts climb in the output.`,
        to: 5,
        point: { control: 'play', code: 'CUMULATE' },
      },
      {
        title: 'What comes next?',
        text: 'The counts so far are 2 and 4, and every 5 minutes bring 2 more clicks. What is reported at 12:20?',
        from: 5,
        predict: {
          choices: [
            { text: '8: all the clicks so far', if: row({ window_end: '12:20', n: '8' }) },
            { text: '6: the last 15 minutes', if: row({ window_end: '12:20', n: '6' }) },
            { text: '2: only those since 12:15', if: row({ window_end: '12:20', n: '2' }) },
          ],
          explanation:
            'At 12:15 the window reached its full size, so the total starts afresh. With a size of a day, this is “sales so far today”.',
        },
      },
      {
        title: 'Keep adding',
        text: 'Change the query so that the total does not start again at 12:15.',
        from: 'end',
        point: { code: "INTERVAL '15' MINUTE" },
        challenge: {
          may: ['query'],
          goals: [
            { text: '12:00–12:05 still counts 2', if: row({ window_start: '12:00', window_end: '12:05', n: '2' }) },
            { text: '12:00–12:20 counts 8', if: row({ window_start: '12:00', window_end: '12:20', n: '8' }) },
          ],
          hints: ['The size says when the total starts again. It must be a multiple of the step.'],
          solution: { replace: [{ find: "'15' MINUTE", with: "'20' MINUTE" }] },
          explanation: 'The step says how often you hear of the total, and the size how long it runs.',
        },
      },
    ],
  },
};
