import type { Scenario } from '../scenario/scenario';
import { MINUTE } from '../values/calendar';
import { clicks, COUNT_EVERY_FIVE_MINUTES, exactly, ONE_A_SECOND } from './parts';

const times = '12:01:00 12:03:30 12:06:30 12:04:20 12:08:30 12:12:00 12:09:10 12:13:40 12:02:30 12:16:30 12:19:00';

export const delayCost: Scenario = {
  version: 1,
  title: 'The cost of waiting',
  script: `${clicks(0, times)}\n${COUNT_EVERY_FIVE_MINUTES}`,
  feeds: { clicks: ONE_A_SECOND },
  lesson: {
    id: 'delay-cost',
    summary: 'Complete results or prompt results: the delay trades one for the other.',
    steps: [
      {
        title: 'Prompt, but wrong',
        text: `With no delay, each count goes out at the first chance. Press **Play**: {rows} windows report, but {lost} of the {records} clicks are lost.`,
        point: { control: 'play' },
      },
      {
        title: 'So wait longer?',
        text: 'A delay of {delay} is enough to lose nothing. The last click is at 12:19:00. How many windows will have reported by then?',
        set: { delay: 10 * MINUTE },
        predict: {
          choices: [
            { text: 'Three, as before', if: exactly('rows', 3) },
            { text: 'Two', if: exactly('rows', 2) },
            { text: 'Only one', if: exactly('rows', 1) },
          ],
          explanation:
            'The watermark only gets to 12:09:00. Every window pays for the worst straggler: see how tall the boxes have grown. {waiting} clicks are still waiting in them.',
        },
      },
      {
        title: 'Strike a bargain',
        text: 'The red shape behind the slider shows how many clicks each delay loses. Real jobs give up on the rare, very late record to keep the rest prompt.',
        set: { delay: 10 * MINUTE },
        from: 'end',
        point: { control: 'delay' },
        challenge: {
          may: ['watermark'],
          goals: [
            { text: '3 windows report', if: [{ measure: 'rows', atLeast: 3 }] },
            { text: 'Lose 1 click at most', if: [{ measure: 'lost', atMost: 1 }] },
          ],
          hints: [
            'Let the click from 12:02:30 go. It is far later than the others.',
            'The third window needs the watermark at 12:15 when the last click, 12:19:00, is in.',
          ],
          solution: { delay: 3 * MINUTE },
          explanation: 'A delay of {delay} covers the usual disorder. Later lessons rescue the rest in other ways.',
        },
      },
    ],
  },
};
