import type { Scenario } from '../scenario/scenario';
import { at, clicks, COUNT_EVERY_FIVE_MINUTES, ONE_A_SECOND, row } from './parts';

const times = '12:01:00 12:02:40 12:04:10 12:06:30 12:07:40 12:09:20';
const secondWindow = row({ window_start: '12:05', n: '3' });

export const neverFires: Scenario = {
  version: 1,
  title: 'The window that never fires',
  script: `${clicks(1, times)}\n${COUNT_EVERY_FIVE_MINUTES}`,
  feeds: { clicks: ONE_A_SECOND },
  lesson: {
    id: 'never-fires',
    summary: 'What happens to event time when the records stop?',
    steps: [
      {
        title: 'A quiet afternoon',
        text: 'These clicks arrive in perfect order. Press **Play**, and the first window [[fires]] as it should.',
        to: 4,
        point: { control: 'play' },
      },
      {
        title: 'Then nobody clicks',
        text: 'The click at 12:09:20 is the last for hours. The job keeps running. When does 12:05–12:10 report its count?',
        from: 4,
        point: { records: [5], panes: [1] },
        predict: {
          choices: [
            { text: 'A little later, by the clock on the wall', if: secondWindow },
            { text: 'Not until somebody clicks again' },
          ],
          explanation:
            'Only records move the [[watermark]]. It stays at 12:08:20 however long you wait. This is the usual reason why a new job, fed a few test rows, prints nothing.',
        },
      },
      {
        title: 'Get the count out',
        text: 'There is more than one way. Send more clicks from the **Events** tab below, or look through the chart’s controls.',
        from: 'end',
        point: { panes: [1] },
        challenge: {
          may: ['newEvents', 'input', 'arrival', 'watermark', 'idleTimeout', 'emit'],
          goals: [{ text: '12:05–12:10 reports its 3 clicks', if: secondWindow }],
          hints: [
            'A new click must be far enough past 12:10 to take the watermark there. Mind the delay.',
            'Or set **Input** to **Ends**. Then Flink knows that nothing more can come, and fires every window.',
          ],
          solution: {
            replace: [{ find: `${at('12:09:20')})`, with: `${at('12:09:20')}),\n  ('home', ${at('12:11:30')})` }],
          },
          explanation:
            'A window needs proof that its time is over: a later record, or the end of the input. Quiet streams often send heartbeat records for just this reason.',
        },
      },
    ],
  },
};
