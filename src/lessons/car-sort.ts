import type { Scenario } from '../scenario/scenario';
import { SECOND } from '../values/calendar';

const script = `-- The 23 fields of the exercise's input file.
CREATE TABLE car_events (
  car_id STRING, event_id STRING,
  f2 FLOAT, f3 FLOAT, f4 FLOAT, f5 FLOAT,
  f6 FLOAT, consumption FLOAT, f8 FLOAT,
  speed FLOAT, f10 FLOAT, f11 FLOAT,
  throttle FLOAT, f13 FLOAT, f14 FLOAT,
  f15 FLOAT, f16 FLOAT, f17 FLOAT, f18 FLOAT,
  engine_load FLOAT,
  longitude FLOAT, latitude FLOAT,
  ts TIMESTAMP(3),
  WATERMARK FOR ts
    AS ts - INTERVAL '30' SECOND
) WITH (
  'connector' = 'kafka',
  'scan.watermark.emit.strategy' = 'on-event',
  'scan.bounded.mode' = 'latest-offset'
);

-- What the process function prints.
CREATE TABLE sorted_events (
  event_id STRING, ts BIGINT,
  longitude FLOAT, latitude FLOAT,
  speed FLOAT, throttle FLOAT, engine_load FLOAT
);

-- The exercise's seven printed readings.
INSERT INTO car_events (car_id, event_id, ts,
  longitude, latitude, speed, throttle, engine_load)
VALUES
  ('car-1', '588e31efe4b04a0d732d3657', TIMESTAMP '2017-01-20 05:36:35', 6.441643, 51.204296, 25.07743, 18.0, 28.994923),
  ('car-1', '588e31efe4b04a0d732d3654', TIMESTAMP '2017-01-20 05:36:20', 6.4433055, 51.203625, 35.0, 21.0, 48.557564),
  ('car-1', '588e31efe4b04a0d732d3655', TIMESTAMP '2017-01-20 05:36:25', 6.4427238, 51.20389, 34.04297, 21.0, 45.882355),
  ('car-1', '588e31efe4b04a0d732d3652', TIMESTAMP '2017-01-20 05:36:15', 6.4438906, 51.203373, 35.612183, 21.904049, 54.137703),
  ('car-1', '588e31efe4b04a0d732d3656', TIMESTAMP '2017-01-20 05:36:30', 6.4421225, 51.20411, 34.0, 19.036055, 37.517406),
  ('car-1', '588e31efe4b04a0d732d3658', TIMESTAMP '2017-01-20 05:36:40', 6.4414926, 51.204365, 10.274597, 18.875597, 36.805405),
  ('car-1', '588e31efe4b04a0d732d3659', TIMESTAMP '2017-01-20 05:36:45', 6.4412575, 51.204334, 19.384306, 24.046944, 54.948994);

-- A generated drive: these are not real readings.
INSERT INTO car_events (car_id, event_id, ts,
  longitude, latitude, speed, throttle, engine_load)
VALUES
  ('car-1', 'generated-01', TIMESTAMP '2017-01-20 05:36:50', 6.44111, 51.20414, 18.8, 18.7, 40.7),
  ('car-1', 'generated-03', TIMESTAMP '2017-01-20 05:37:00', 6.44070, 51.20363, 31.0, 23.6, 52.5),
  ('car-1', 'generated-02', TIMESTAMP '2017-01-20 05:36:55', 6.44095, 51.20394, 19.9, 18.5, 40.9),
  ('car-1', 'generated-04', TIMESTAMP '2017-01-20 05:37:05', 6.44051, 51.20339, 24.7, 21.8, 36.9),
  ('car-1', 'generated-06', TIMESTAMP '2017-01-20 05:37:15', 6.44000, 51.20275, 37.1, 23.8, 53.8),
  ('car-1', 'generated-07', TIMESTAMP '2017-01-20 05:37:20', 6.43970, 51.20238, 37.6, 19.4, 37.9),
  ('car-1', 'generated-05', TIMESTAMP '2017-01-20 05:37:10', 6.44030, 51.20313, 26.1, 18.7, 34.9),
  ('car-1', 'generated-09', TIMESTAMP '2017-01-20 05:37:30', 6.43906, 51.20158, 42.6, 18.6, 47.4),
  ('car-1', 'generated-10', TIMESTAMP '2017-01-20 05:37:35', 6.43872, 51.20116, 42.1, 21.5, 33.7),
  ('car-1', 'generated-11', TIMESTAMP '2017-01-20 05:37:40', 6.43839, 51.20074, 41.7, 18.6, 57.9),
  ('car-1', 'generated-12', TIMESTAMP '2017-01-20 05:37:45', 6.43800, 51.20026, 48.4, 21.8, 37.6),
  ('car-1', 'generated-13', TIMESTAMP '2017-01-20 05:37:50', 6.43759, 51.19975, 50.9, 22.0, 56.2),
  ('car-1', 'generated-14', TIMESTAMP '2017-01-20 05:37:55', 6.43718, 51.19923, 52.2, 21.6, 41.2),
  ('car-1', 'generated-15', TIMESTAMP '2017-01-20 05:38:00', 6.43677, 51.19871, 51.2, 21.0, 33.2),
  ('car-1', 'generated-08', TIMESTAMP '2017-01-20 05:37:25', 6.43940, 51.20200, 37.5, 23.1, 55.3),
  ('car-1', 'generated-17', TIMESTAMP '2017-01-20 05:38:10', 6.43598, 51.19773, 48.6, 22.4, 37.0),
  ('car-1', 'generated-16', TIMESTAMP '2017-01-20 05:38:05', 6.43637, 51.19822, 49.7, 23.7, 29.4);
`;

const source = `// Each car has its own state and timers.
function keyBy(event) {
  return event.car_id;
}

function processElement(event, ctx, out) {
  const timers = ctx.timerService();
  // Too late to put in order.
  if (event.ts <= timers.currentWatermark())
    return;

  const state = ctx.valueState('queue');
  const queue = state.value() ??
    new PriorityQueue((a, b) => a.ts - b.ts);
  queue.add(event);
  state.update(queue);
  timers.registerEventTimeTimer(event.ts);
}

function onTimer(timestamp, ctx, out) {
  const state = ctx.valueState('queue');
  const queue = state.value();
  const watermark =
    ctx.timerService().currentWatermark();
  while (!queue.isEmpty()
      && queue.peek().ts <= watermark) {
    out.collect(queue.poll());
  }
}
`;

export const carSort: Scenario = {
  version: 1,
  title: 'Sorting by hand',
  script,
  process: { table: 'car_events', output: 'sorted_events', source },
  lesson: {
    id: 'car-sort',
    summary: 'A process function sorts car readings with a queue and timers.',
    credit:
      'The first seven readings are from data Artisans’ Flink training, and are enviroCar data (ODbL). The rest of the drive is generated.',
    steps: [
      {
        title: 'A queue and a timer',
        text: `Beneath SQL there are only [[state]] and [[timers]]. This [[process function]] sorts a car’s readings with them: it queues each reading, and sets a timer for its time.

Press **Play**. Each reading waits until the watermark reaches it.`,
        point: { control: 'play', code: 'timers.registerEventTimeTimer(event.ts);' },
      },
      {
        title: 'Look inside',
        text: 'The **State** tab shows the queue and the timers. Step forward and back with the arrows beside **Play**: when the watermark reaches a timer, `onTimer` sends out all that is due.',
        tab: 'state',
        from: 7,
        point: { code: 'out.collect(queue.poll());' },
      },
      {
        title: 'A shorter wait',
        text: 'The function itself throws away what is at or behind the watermark. With the delay cut to {delay}, which of the first 4 readings is lost?',
        set: { delay: 18 * SECOND },
        from: 1,
        to: 4,
        point: { code: 'event.ts <= timers.currentWatermark()' },
        predict: {
          pick: 'lost',
          explanation:
            'The very first reading is from 05:36:35, and puts the watermark at 05:36:17. The one from 05:36:15 is behind that.',
        },
      },
      {
        title: 'The whole drive',
        text: 'Even with the first delay, one reading near the end is lost. Save it.',
        from: 'end',
        point: { records: [21], control: 'delay' },
        challenge: {
          may: ['watermark'],
          goals: [
            { text: 'All 24 readings come out, in order', if: [{ standing: 24, sortedBy: 'ts' }] },
            { text: 'Keep the delay to 40 seconds or less', if: [{ measure: 'delay', atMost: 40 * SECOND }] },
          ],
          hints: ['The ringed reading is from 05:37:25, and arrives after the one from 05:38:00.'],
          solution: { delay: 36 * SECOND },
          explanation:
            'The delay must be longer than the worst disorder. In the next lesson you write this function yourself.',
        },
      },
    ],
  },
};
