import { expect, it } from 'vitest';
import { builtInLesson } from '../lessons/catalog';
import { lastStep } from '../trace/lookup';
import { CHANGE_LABELS } from '../values/value';
import { WorkerApi } from './api';
import { pack } from './scenario-message';

const ON_EVENT = { emit: 'on-event' };

/** What the page shows of a lesson at its end, with the controls changed. */
async function play(id, change = {}, outputName = undefined) {
  const api = new WorkerApi(() => undefined);
  const lesson = builtInLesson(id);
  const { result, shown } = await api.run({
    id: 1,
    message: pack(lesson, undefined),
    rewrites: Object.keys(change).length > 0 ? [{ rewrite: 'controls', change }] : [],
    outputName: outputName ?? lesson.lesson.opensOn,
    playhead: 'end',
    questions: [],
  });
  const end = lastStep(result.jobs[shown.job].trace);
  const rowsOf = async (question) => (await api.ask({ run: 1, ...shown }, question, [end, 0])).answer.rows;
  const table = (await rowsOf('tableRows')).map(({ cells }) => cells);
  return {
    changelog: (await rowsOf('changelogRows')).map(({ change, cells }) =>
      [CHANGE_LABELS[change], ...cells].map((cell) => cell ?? 'NULL').join(' | '),
    ),
    table,
    lines: table.map((cells) => cells.join(' | ')),
    dropped: shown.fates.dropped.count,
  };
}

it('lag: on event loses a whole sensor, and a millisecond of delay brings it back', async () => {
  const row = (sensor: number, minute: number, temperature: number, previous?: number) =>
    `+I | ${sensor} | 2024-11-15 02:${minute}:30.000 | ${temperature}.0 | ${previous ? `${previous}.0` : 'NULL'}`;
  const first = [row(0, 15, 55), row(0, 25, 45, 55), row(0, 35, 49, 45), row(0, 45, 57, 49)];
  const second = [row(1, 15, 50), row(1, 25, 52, 50), row(1, 35, 50, 52), row(1, 45, 62, 50)];
  expect((await play('lag')).changelog).toEqual([
    first[0],
    second[0],
    second[1],
    first[1],
    first[2],
    second[2],
    second[3],
    first[3],
  ]);
  expect(await play('lag', ON_EVENT)).toMatchObject({ changelog: first, dropped: 4 });
  const delayed = await play('lag', { ...ON_EVENT, delay: 1 });
  expect(delayed.dropped).toBe(0);
  expect(delayed.changelog.sort()).toEqual([...first.slice(0, 3), ...second.slice(0, 3)]);
});

it('top-n: each hour has its winner, unless the watermark runs ahead', async () => {
  const winners = [
    '+I | 2024-04-23 19:00:00.000 | 2024-04-23 20:00:00.000 | Crime | 2',
    '+I | 2024-04-23 20:00:00.000 | 2024-04-23 21:00:00.000 | Sci-Fi | 3',
    '+I | 2024-04-23 21:00:00.000 | 2024-04-23 22:00:00.000 | Drama | 1',
    '+I | 2024-04-23 22:00:00.000 | 2024-04-23 23:00:00.000 | Animation | 2',
    '+I | 2024-04-23 23:00:00.000 | 2024-04-24 00:00:00.000 | Animation | 1',
  ];
  expect((await play('top-n')).changelog).toEqual(winners);
  const eager = await play('top-n', ON_EVENT);
  expect(eager.dropped).toBe(13);
  expect(eager.changelog[0]).toMatch(/ \| Action \| 1$/);
  expect(await play('top-n', { ...ON_EVENT, delay: 4 * 3_600_000 })).toMatchObject({
    changelog: winners.slice(0, 4),
    dropped: 0,
  });
});

it('late-data: late orders go to the queue, and the corrected totals count them', async () => {
  // What the other tables must hold is worked out here, from the generated orders alone.
  let newest = '';
  const orders = (await play('late-data', {}, 'orders')).table.map(([, price, time]) => {
    const late = time < newest;
    if (!late) newest = time;
    return { cents: Math.round(Number(price) * 100), time, hour: `${time.slice(0, 13)}:00:00.000`, late };
  });
  const closedHours = [...new Set(orders.map(({ hour }) => hour))].sort().slice(0, -1);
  const totals = (counted: typeof orders) =>
    [...new Set(counted.map(({ hour }) => hour))].sort().map((hour) => {
      const own = counted.filter((order) => order.hour === hour);
      return `${hour} | ${own.length} | ${(own.reduce((sum, { cents }) => sum + cents, 0) / 100).toFixed(2)}`;
    });
  const late = orders.filter((order) => order.late);
  const inClosedHours = orders.filter(({ hour }) => closedHours.includes(hour));
  const onTime = inClosedHours.filter((order) => !order.late);
  expect(late.length).toBeGreaterThan(0);
  expect(closedHours.length).toBeGreaterThanOrEqual(3);

  expect((await play('late-data', {}, 'late_queue')).table.map(([time]) => time)).toEqual(late.map(({ time }) => time));
  expect((await play('late-data', {}, 'corrected_totals')).lines.sort()).toEqual(totals([...onTime, ...late]));
  const hourly = async (change) => (await play('late-data', change, 'hourly_totals')).lines;
  expect(await hourly({})).toEqual(totals(onTime));
  expect(await hourly(ON_EVENT)).toEqual(totals(onTime));
  // No order is an hour late, so all now count, and the results come an hour later.
  expect(await hourly({ ...ON_EVENT, delay: 3_600_000 })).toEqual(
    totals(orders.filter(({ hour }) => closedHours.slice(0, -1).includes(hour))),
  );
});
