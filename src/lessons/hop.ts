import type { Scenario } from '../scenario/scenario';
import { clicks, ONE_A_SECOND, row } from './parts';

const times = '12:01:00 12:02:30 12:04:00 12:06:30 12:08:30 12:03:20 12:11:30 12:13:30 12:16:30';

const query = `SELECT window_start, window_end,
  COUNT(*) AS n
FROM HOP(TABLE clicks, DESCRIPTOR(ts),
  INTERVAL '5' MINUTE,  -- slide
  INTERVAL '10' MINUTE) -- size
GROUP BY window_start, window_end;
`;

export const hop: Scenario = {
  version: 1,
  title: 'Hopping windows',
  script: `${clicks(1, times)}\n${query}`,
  feeds: { clicks: ONE_A_SECOND },
  lesson: {
    id: 'hop',
    summary: 'Windows that overlap count each record more than once.',
    steps: [
      {
        title: 'The last 10 minutes',
        text: `So far the windows have tumbled: each began where the last one ended. \`HOP\` starts a window of 10 minutes every 5 minutes, so they overlap, and each click counts in two of them.

Press **Play** to see the first one fire.`,
        to: 5,
        point: { control: 'play', code: 'HOP' },
      },
      {
        title: 'Late for one window',
        text: 'The ringed click, from 12:03:20, belongs to 11:55–12:05, which has fired, and to 12:00–12:10, which has not. What becomes of it?',
        from: 5,
        to: 6,
        point: { records: [5] },
        predict: {
          choices: [
            { text: 'It counts in both', if: row({ window_start: '11:55', n: '4' }) },
            { text: 'It counts only in the open one', if: row({ window_start: '12:00', n: '6' }) },
            { text: 'It is dropped' },
          ],
          explanation:
            'Each window decides for itself. A record is dropped only when all its windows have fired, so a count can be short while nothing shows as dropped.',
        },
      },
      {
        title: 'Look further back',
        text: 'Change the query to report the last 15 minutes, still every 5 minutes.',
        from: 'end',
        point: { code: "INTERVAL '10' MINUTE" },
        challenge: {
          may: ['query'],
          goals: [
            { text: '11:55–12:10 counts 6 clicks', if: row({ window_start: '11:55', window_end: '12:10', n: '6' }) },
            { text: '12:00–12:15 counts 8 clicks', if: row({ window_start: '12:00', window_end: '12:15', n: '8' }) },
          ],
          hints: ['The slide says how often a window starts. The size says how long it lasts.'],
          solution: { replace: [{ find: "'10' MINUTE", with: "'15' MINUTE" }] },
          explanation: 'Each click is now in three windows: the size divided by the slide.',
        },
      },
    ],
  },
};
