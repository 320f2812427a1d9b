import type { Scenario } from '../scenario/scenario';
import { clicks, ONE_A_SECOND, row } from './parts';

const times = '12:00:30 12:02:00 12:06:30 12:07:30 12:04:20 12:13:00 12:14:30 12:26:00';

const query = `SELECT window_start, window_end,
  COUNT(*) AS n
FROM SESSION(TABLE clicks, DESCRIPTOR(ts),
  INTERVAL '3' MINUTE) -- gap
GROUP BY window_start, window_end;
`;

const firstVisit = (n: number): ReturnType<typeof row> => row({ window_start: '12:00:30', n: `${n}` });

export const session: Scenario = {
  version: 1,
  title: 'Sessions',
  script: `${clicks(4, times)}\n${query}`,
  feeds: { clicks: ONE_A_SECOND },
  lesson: {
    id: 'session',
    summary: 'Windows that are shaped by the records themselves.',
    steps: [
      {
        title: 'A visit ends in silence',
        text: `A session has no fixed length. Each click keeps it open for another 3 minutes, the gap. After a longer silence, a new session begins.

Press **Play** to see two of them form.`,
        to: 4,
        point: { control: 'play', code: "INTERVAL '3' MINUTE" },
      },
      {
        title: 'A click in the gap',
        text: 'Both sessions are still open, with 2 clicks each. The ringed click, from 12:04:20, arrives next. What comes of it?',
        from: 4,
        point: { records: [4] },
        predict: {
          choices: [
            { text: 'It joins the first session', if: firstVisit(3) },
            { text: 'It joins both into one', if: firstVisit(5) },
            { text: 'It is dropped', if: [{ measure: 'lost', atLeast: 1 }] },
          ],
          explanation:
            'It is within the gap of both, so there never was a silence. Flink merges them into a single session of 5 clicks.',
        },
      },
      {
        title: 'A slow reader',
        text: 'The visitor was only reading before the ringed clicks. Change the query so that they belong to the same visit.',
        from: 'end',
        point: { records: [5, 6], code: "INTERVAL '3' MINUTE" },
        challenge: {
          may: ['query', 'watermark'],
          goals: [{ text: 'The first session reports 7 clicks', if: firstVisit(7) }],
          hints: [
            'The gap must span the silence from 12:07:30 to 12:13:00.',
            'With too long a gap, the watermark never reaches the session’s end.',
          ],
          solution: { replace: [{ find: "'3' MINUTE", with: "'6' MINUTE" }] },
          explanation:
            'A session is reported a whole gap after its last click, plus the delay. A longer gap waits longer.',
        },
      },
    ],
  },
};
