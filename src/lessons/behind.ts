import type { Scenario } from '../scenario/scenario';
import { clicks, COUNT_EVERY_FIVE_MINUTES, exactly, loseNothing, ONE_A_SECOND } from './parts';

const times = '12:00:40 12:02:20 12:04:30 12:01:20 12:06:40 12:08:00 12:09:30 12:05:50 12:04:20 12:11:40';

export const behind: Scenario = {
  version: 1,
  title: 'Late, yet counted',
  script: `${clicks(1, times)}\n${COUNT_EVERY_FIVE_MINUTES}`,
  feeds: { clicks: ONE_A_SECOND },
  lesson: {
    id: 'behind',
    summary: 'Does being behind the watermark mean being lost?',
    steps: [
      {
        title: 'Behind the line',
        text: `The tinted ground is the time that the watermark has passed. A record that lands there is [[late]].

Press **Play**. The ringed click lands well behind the watermark. Watch the count of its window.`,
        to: 4,
        point: { records: [3], control: 'play' },
      },
      {
        title: 'Two more are late',
        text: 'That click was counted, since its window was still open. Both of the ringed clicks will be late too. Which one is [[dropped]]?',
        from: 7,
        to: 9,
        point: { records: [7, 8] },
        predict: {
          pick: 'lost',
          explanation:
            'A window asks only one thing: have I fired yet? 12:05–12:10 has not, so it takes its late click. 12:00–12:05 has, so its click is dropped.',
        },
      },
      {
        title: 'Keep the door open',
        text: 'Save the dropped click without touching the delay. Edit the query instead.',
        from: 'end',
        point: { records: [8], code: "INTERVAL '5' MINUTE" },
        challenge: {
          may: ['query'],
          goals: [
            loseNothing('Lose no click'),
            { text: 'All but the newest click are in a result', if: [{ measure: 'used', atLeast: 9 }] },
            { text: 'Still count them in windows', if: exactly('rows', 0, { at: 1 }) },
          ],
          hints: ['The click is safe if its window ends later.', 'Try windows of 10 minutes.'],
          solution: { replace: [{ find: "INTERVAL '5' MINUTE", with: "INTERVAL '10' MINUTE" }] },
          explanation:
            'The same clicks are just as late, and none is lost. What a late record costs depends on the query that reads it.',
        },
      },
    ],
  },
};
