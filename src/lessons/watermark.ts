import type { Scenario } from '../scenario/scenario';
import { MINUTE } from '../values/calendar';
import { clicks, COUNT_EVERY_FIVE_MINUTES, loseNothing, ONE_A_SECOND } from './parts';

const times = '12:00:50 12:02:40 12:04:00 12:05:30 12:04:40 12:06:30 12:07:20 12:08:30 12:09:30';

export const watermark: Scenario = {
  version: 1,
  title: 'What moves the watermark',
  script: `${clicks(2, times)}\n${COUNT_EVERY_FIVE_MINUTES}`,
  feeds: { clicks: ONE_A_SECOND },
  lesson: {
    id: 'watermark',
    summary: 'The newest event time, minus the delay. No clock is involved.',
    steps: [
      {
        title: 'One line of SQL',
        text: `The [[watermark]] is the newest event time so far, minus the delay: here, {delay}. Only a newer record can move it.

Press **Play**, and watch each click pull the line along behind it.`,
        to: 3,
        point: { watermark: true, control: 'play', code: "ts - INTERVAL '2' MINUTE" },
      },
      {
        title: 'Who closes the window?',
        text: 'A window [[fires]], sending out its count, when the watermark reaches its end. Which click makes 12:00–12:05 fire?',
        from: 3,
        to: 7,
        point: { panes: [0] },
        predict: {
          pick: 'fires',
          explanation:
            'It takes a click at least 2 minutes past the end. The one at 12:07:20 lifts the watermark to 12:05:20. So a window is always closed by a record that does not belong to it.',
        },
      },
      {
        title: 'Fire it sooner',
        text: 'The numbers left of the chart are [[offsets]]: they count the records as they arrive. Have the ringed one, offset 5, fire the first window.',
        from: 6,
        point: { records: [5], control: 'delay' },
        challenge: {
          may: ['watermark'],
          goals: [
            { text: 'The first count is out by offset 5', if: [{ measure: 'rows', atLeast: 1, at: 6 }] },
            loseNothing('Lose no click'),
          ],
          hints: [
            'Offset 5 happened at 12:06:30. How far behind it may the watermark be?',
            'With too short a delay, the click at 12:05:30 closes the window before the one from 12:04:40 is in.',
          ],
          solution: { delay: MINUTE },
          explanation: 'A delay of {delay} is long enough for the straggler, and the count comes out a click sooner.',
        },
      },
    ],
  },
};
