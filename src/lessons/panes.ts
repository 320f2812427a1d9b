import type { Scenario } from '../scenario/scenario';
import { clicks, loseNothing, ONE_A_SECOND, row } from './parts';

const times = '12:00:40 12:01:50 12:03:00 12:04:10 12:05:40 12:02:30 12:08:30 12:03:40 12:10:40';

const script = `SET 'table.exec.emit.early-fire.enabled'
  = 'true';
SET 'table.exec.emit.early-fire.delay'
  = '2500 ms';
SET 'table.exec.emit.late-fire.enabled'
  = 'true';
SET 'table.exec.emit.late-fire.delay' = '0 s';
SET 'table.exec.emit.allow-lateness'
  = '2 min';

${clicks(0, times)}
-- Only this older syntax fires more than once.
SELECT TUMBLE_START(ts, INTERVAL '5' MINUTE)
    AS window_start,
  COUNT(*) AS n
FROM clicks
GROUP BY TUMBLE(ts, INTERVAL '5' MINUTE);
`;

export const panes: Scenario = {
  version: 1,
  title: 'Early, on time and late',
  script,
  feeds: { clicks: ONE_A_SECOND },
  lesson: {
    id: 'panes',
    summary: 'A window can answer early, then correct itself.',
    steps: [
      {
        title: 'A first guess',
        text: `A window need not answer only once. This one fires early, by the clock on the wall, and again on time, when the watermark reaches its end.

Press **Play**. The output is a [[changelog]]: \`-U\` takes the old count back, and \`+U\` gives the new one.`,
        to: 6,
        point: { control: 'play' },
      },
      {
        title: 'After the end',
        text: 'The window has fired, but is kept until the watermark is 2 minutes past its end: the [[allowed lateness]]. Both ringed clicks belong to it. Which one is dropped?',
        from: 6,
        point: { records: [5, 7], code: "'2 min'" },
        predict: {
          pick: 'lost',
          explanation:
            'The first finds the window still there, and it fires a late correction. Then the click at 12:08:30 takes the watermark past the allowance, and the window is forgotten.',
        },
      },
      {
        title: 'Prompt and complete',
        text: 'Save that click too, without making the on-time count wait. Edit the settings at the top of the SQL.',
        from: 'end',
        point: { records: [7], code: "'2 min'" },
        challenge: {
          may: [],
          goals: [
            loseNothing('Lose no click'),
            { text: 'The first window ends up with 6 clicks', if: row({ window_start: '12:00', n: '6' }) },
          ],
          hints: ['When the click arrives, the watermark is at 12:08:30. The window must be kept beyond that.'],
          solution: { replace: [{ find: "'2 min'", with: "'4 min'" }] },
          explanation:
            'Unlike a delay, lateness holds no result back. You pay in [[state]], and whoever reads the output must cope with corrections.',
        },
      },
    ],
  },
};
