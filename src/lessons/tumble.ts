import type { Scenario } from '../scenario/scenario';
import { MINUTE, SECOND } from '../values/calendar';
import { clicks, COUNT_EVERY_FIVE_MINUTES, loseNothing, ONE_A_SECOND } from './parts';

const times = `12:00:40 12:02:10 12:03:20 12:05:40 12:04:50 12:07:10
  12:08:00 12:03:50 12:09:10 12:11:30 12:13:00 12:16:20`;

export const tumble: Scenario = {
  version: 1,
  title: 'The lost click',
  script: `${clicks(1, times)}\n${COUNT_EVERY_FIVE_MINUTES}`,
  feeds: { clicks: ONE_A_SECOND },
  lesson: {
    id: 'tumble',
    summary: 'Count clicks every 5 minutes, lose one, and get it back.',
    steps: [
      {
        title: 'Count the clicks',
        text: `Each dot is a click on a web site. The further right, the later it happened. The further down, the later it reached Flink.

The query counts them in [[windows]] of 5 minutes. Press **Play**: one click will not make it.`,
        point: { control: 'play' },
      },
      {
        title: 'It came too late',
        text: `Flink cannot wait for ever. The green line, the [[watermark]], trails the newest click by a [[delay]]. When it passes the end of a window, the count goes out. The crossed-out click came after that.

Drag **Watermark delay** to the right until the red cross is gone.`,
        from: 8,
        point: { control: 'delay' },
      },
      {
        title: 'No patience at all',
        text: 'Now the delay is zero, so the watermark keeps right up with the newest click. Which click is the first to be lost?',
        set: { delay: 0 },
        from: 2,
        to: 6,
        predict: {
          pick: 'lost',
          explanation:
            'The click at 12:05:40 takes the watermark past 12:05, so the first window closes. The one from 12:04:50 is right behind it, and finds the door shut.',
        },
      },
      {
        title: 'Just enough patience',
        text: 'Waiting saves clicks, but every count comes out that much later. Find a delay that is long enough, and not much longer.',
        from: 'end',
        point: { control: 'delay' },
        challenge: {
          may: ['watermark'],
          goals: [
            loseNothing('Lose no click'),
            { text: 'Keep the delay to 4 minutes or less', if: [{ measure: 'delay', atMost: 4 * MINUTE }] },
          ],
          hints: [
            'The first window must still be open when the lost click arrives.',
            'By then Flink has seen 12:08:00, and the watermark must still be short of 12:05.',
          ],
          solution: { delay: 3 * MINUTE + 30 * SECOND },
          explanation: 'With a delay of {delay}, the first window is still open when its last click comes in.',
        },
      },
    ],
  },
};
