import type { Scenario } from '../scenario/scenario';
import { clicks, ONE_A_SECOND, row } from './parts';

const times = '12:01:00 12:02:30 12:04:00 12:06:30 12:08:30 12:11:30 12:13:30 12:16:30';

const query = `SELECT window_start, window_end,
  COUNT(*) AS n
FROM HOP(TABLE clicks, DESCRIPTOR(ts),
  INTERVAL '5' MINUTE,  -- slide
  INTERVAL '10' MINUTE) -- size
GROUP BY window_start, window_end;
`;

const counts = (n: number): ReturnType<typeof row> => row({ window_start: '12:00', window_end: '12:10', n: `${n}` });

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
        text: `So far the windows have tumbled: each began where the last one ended. \`HOP\` starts a window of 10 minutes every 5 minutes, so they overlap.

Press **Play** to see the first one fire.`,
        to: 4,
        point: { control: 'play', code: 'HOP' },
      },
      {
        title: 'Counted again?',
        text: 'The window 11:55–12:05 has reported the 3 ringed clicks. 2 more happen before 12:10. What will 12:00–12:10 report?',
        from: 4,
        point: { records: [0, 1, 2] },
        predict: {
          choices: [
            { text: '2: only the new clicks', if: counts(2) },
            { text: '5: the ringed ones as well', if: counts(5) },
          ],
          explanation:
            'Each click is in two windows. That makes a smooth moving count, but never add such counts up. Select a click to light up its windows.',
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
            { text: '11:55–12:10 counts 5 clicks', if: row({ window_start: '11:55', window_end: '12:10', n: '5' }) },
            { text: '12:00–12:15 counts 7 clicks', if: row({ window_start: '12:00', window_end: '12:15', n: '7' }) },
          ],
          hints: ['The slide says how often a window starts. The size says how long it lasts.'],
          solution: { replace: [{ find: "'10' MINUTE", with: "'15' MINUTE" }] },
          explanation: 'Each click is now in three windows: the size divided by the slide.',
        },
      },
    ],
  },
};
