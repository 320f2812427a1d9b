import type { Scenario } from '../scenario/scenario';
import { SECOND } from '../values/calendar';
import { clicks, COUNT_EVERY_FIVE_MINUTES, exactly, loseNothing, ONE_A_SECOND } from './parts';

const times = '12:00:40 12:01:30 12:02:40 12:03:20 12:05:30 12:07:00 12:08:20 12:09:30 12:11:20 12:13:00';

export const idlePartition: Scenario = {
  version: 1,
  title: 'The idle partition',
  script: `${clicks(0, times)}\n${COUNT_EVERY_FIVE_MINUTES}`,
  feeds: { clicks: { ...ONE_A_SECOND, partitions: 2, placement: [0, 1, 0, 1, 0, 0, 0, 0, 0, 0] } },
  lesson: {
    id: 'idle-partition',
    summary: 'One lane of a topic goes quiet while the other keeps going.',
    steps: [
      {
        title: 'Two lanes',
        text: `These clicks come through two [[partitions]], p0 and p1. Each has a watermark of its own, and Flink goes by the one further behind, since that lane may still bring older clicks.

Press **Play**.`,
        to: 4,
        point: { watermark: true, control: 'play' },
      },
      {
        title: 'One goes quiet',
        text: 'The ringed click is the last in p1. In p0 they keep coming, up to 12:13:00. How many windows fire?',
        from: 4,
        point: { records: [3] },
        predict: {
          choices: [
            { text: 'Two: all that p0 has passed', if: exactly('rows', 2) },
            { text: 'One: the window that p1 has clicks in', if: exactly('rows', 1) },
            { text: 'None', if: exactly('rows', 0) },
          ],
          explanation:
            'Flink cannot tell a silent partition from a slow one. The watermark stays with p1 at 12:03:20, and all {waiting} clicks wait.',
        },
      },
      {
        title: 'Stop waiting for it',
        text: 'Get the counts flowing while p1 stays silent. Look under **More settings**, at the right end of the controls.',
        from: 'end',
        point: { control: 'settings' },
        challenge: {
          may: ['idleTimeout'],
          goals: [{ text: '2 windows fire', if: [{ measure: 'rows', atLeast: 2 }] }, loseNothing('Lose no click')],
          hints: [
            'An [[idle timeout]] leaves a partition out once it has been silent for that long.',
            'It goes by the clock on the wall, and here a click arrives every second. Try 2 seconds.',
          ],
          solution: { idleTimeout: 2 * SECOND },
          explanation:
            'Once p1 is marked idle, the watermark follows p0 alone. The risk: if p1 wakes up with old clicks, they are late.',
        },
      },
    ],
  },
};
