import type { Scenario } from '../scenario/scenario';
import { at, insert } from './parts';

/** Seconds past noon, in order of arrival. */
const seconds = [10, 0, 5, 20, 15, 25, 40, 30, 35, 45, 55, 50];
const LATE_WITHOUT_DELAY = [0, 5, 15, 30, 35, 50];

const timeAt = (second: number): string => `12:00:${String(second).padStart(2, '0')}`;
const readingAt = (second: number): Record<string, string> => ({ ts: timeAt(second), speed: `${20 + second}` });

const script = `CREATE TABLE car_events (
  car_id STRING,
  ts     TIMESTAMP(3),
  speed  INT,
  WATERMARK FOR ts
    AS ts - INTERVAL '15' SECOND
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event',
  'scan.bounded.mode' = 'latest-offset'
);

${insert(
  'car_events',
  seconds.map((second) => `'car-1', ${at(timeAt(second))}, ${readingAt(second).speed}`),
)}

CREATE TABLE sorted_events (
  ts TIMESTAMP(3), speed INT
);

CREATE TABLE late_events (
  ts TIMESTAMP(3), speed INT
);
`;

const KEY_BY = `function keyBy(event) {
  return event.car_id;
}`;

const skeleton = `${KEY_BY}

// Called for each reading.
function processElement(event, ctx, out) {
  // TODO: keep it in state instead,
  // and set a timer for its time.
  out.collect(event);
}

// Called when the watermark reaches a timer.
function onTimer(timestamp, ctx, out) {
  // TODO: send out what is due.
}
`;

const sorter = (whenLate: string): string => `${KEY_BY}

function processElement(event, ctx, out) {
  const timers = ctx.timerService();
  if (event.ts <= timers.currentWatermark())
    ${whenLate};
  ctx.listState('waiting').add(event);
  timers.registerEventTimeTimer(event.ts);
}

function onTimer(timestamp, ctx, out) {
  const waiting = ctx.listState('waiting');
  const rest = [];
  for (const event of waiting.get()) {
    if (event.ts <= timestamp)
      out.collect(event);
    else rest.push(event);
  }
  waiting.update(rest);
}
`;

export const carExercise: Scenario = {
  version: 1,
  title: 'Write the sorter',
  script,
  process: { table: 'car_events', output: 'sorted_events', sideOutputs: ['late_events'], source: skeleton },
  lesson: {
    id: 'car-exercise',
    summary: 'Write a process function with state and timers, and watch it run.',
    credit: 'After the car sorting exercise in data Artisans’ Flink training. The readings are made up.',
    opensOn: 'sorted_events',
    steps: [
      {
        title: 'Straight through',
        text: `This [[process function]] passes each reading on as it comes. Press **Play**: the times in the output are as shuffled as the input.

It is JavaScript, with the names of Flink’s Java API, and it reruns as you type.`,
        point: { control: 'play', code: 'out.collect(event);' },
      },
      {
        title: 'Sort the readings',
        text: 'Fill in the function below. Type `ctx.` to see what it offers. Readings that you keep in [[state]] grow tails in the chart, and the **State** tab lists your [[timers]].',
        from: 'end',
        point: { code: 'processElement' },
        challenge: {
          may: [],
          goals: [
            { text: 'The output is sorted by time', if: [{ sortedBy: 'ts' }] },
            { text: 'Every reading comes out, once', if: [{ rows: seconds.map(readingAt), standing: seconds.length }] },
            {
              text: 'They do not all wait for the end',
              if: [{ measure: 'rows', atLeast: 1, at: seconds.length }],
            },
          ],
          hints: [
            "In `processElement`, keep the reading instead of collecting it: `ctx.listState('waiting').add(event)`.",
            'Then ask to be called back at its time: `ctx.timerService().registerEventTimeTimer(event.ts)`.',
            'Timers fire in order. In `onTimer`, `get()` the list, collect the readings with `ts <= timestamp`, and `update()` it with the rest.',
          ],
          solution: { source: sorter('return') },
          explanation: 'That is all there is to `ORDER BY`: state, timers, and a watermark to set them off.',
        },
      },
      {
        title: 'No lag at all',
        text: 'The same function now runs with no lag: a delay of zero, so half the readings are [[late]]. Read the code: what will its output be?',
        keep: true,
        set: { delay: 0 },
        point: { code: 'currentWatermark()' },
        predict: {
          choices: [
            { text: 'Still sorted and complete', if: [{ sortedBy: 'ts', standing: seconds.length }] },
            { text: 'Sorted, but with readings missing', if: [{ sortedBy: 'ts' }] },
            { text: 'Out of order' },
          ],
          explanation:
            'Flink drops nothing for a process function: the code decides. If it skips late readings, the output has holes. If it keeps them, they leave after newer ones. It cannot be sorted, complete and prompt all at once.',
        },
      },
      {
        title: 'Account for every reading',
        text: 'Keep the output sorted, and send each late reading to the [[side output]] `late_events`.',
        keep: true,
        set: { delay: 0 },
        from: 'end',
        challenge: {
          may: [],
          goals: [
            {
              text: 'The timely ones come out sorted',
              if: [{ sortedBy: 'ts', standing: seconds.length - LATE_WITHOUT_DELAY.length }],
            },
            {
              text: 'The late ones are in `late_events`',
              if: [
                { output: 'late_events', rows: LATE_WITHOUT_DELAY.map(readingAt), standing: LATE_WITHOUT_DELAY.length },
              ],
            },
          ],
          hints: [
            'A reading is late if `event.ts <= ctx.timerService().currentWatermark()`.',
            "Send it aside with `ctx.output('late_events', event)`, and return.",
          ],
          solution: { source: sorter("return ctx.output('late_events', event)") },
          explanation:
            'Prompt, sorted, and nothing vanishes unseen. **Showing**, above the output, has the late readings.',
        },
      },
    ],
  },
};
