import { describe, expect, test } from 'vitest';
import { carExercise } from '../car-exercise';
import { carSort } from '../car-sort';
import { future } from '../future';
import { neverFires } from '../never-fires';
import { tumble } from '../tumble';
import { runSetup } from './conditions';
import { judgeChallenge, rightAnswers } from './judge';
import { startOf, stepsOf } from './setup';

const LATE_CLICK = "  ('help', TIMESTAMP '2026-03-02 12:03:50'),\n";
const ENOUGH = { delay: 200_000 };

function replaced(scenario, find, put) {
  const script = scenario.script.replace(find, put);
  expect(script).not.toBe(scenario.script);
  return { ...scenario, script };
}

async function verdictOn(original, scenario, controls = {}) {
  const index = stepsOf(original).findIndex(({ challenge }) => challenge);
  return judgeChallenge(await runSetup({ scenario, controls }), original, index);
}

describe('any valid solution passes', () => {
  test.for([
    [180_001, false],
    [180_002, true],
    [240_000, true],
    [240_001, false],
  ])('a delay of %i ms: %s', async ([delay, solved]) => {
    expect(await verdictOn(tumble, tumble, { delay })).toMatchObject({ solved, objection: undefined });
  });

  test('layout, case and comments are free', async () => {
    const reworded = replaced(tumble, 'SELECT window_start,', 'select -- mine\n   window_start ,');
    expect((await verdictOn(tumble, reworded, ENOUGH)).solved).toBe(true);
  });

  test('ending the input does as well as a later click', async () => {
    expect((await verdictOn(neverFires, neverFires, { bounded: true })).solved).toBe(true);
  });

  test('so does another watermark expression', async () => {
    expect((await verdictOn(future, replaced(future, 'AS ts - INTERVAL', 'AS received - INTERVAL'))).solved).toBe(true);
  });
});

describe('changing the question does not', () => {
  test.for([
    ['deleting the late click', LATE_CLICK, ''],
    ['moving it in time', '12:03:50', '12:08:50'],
    ['letting it arrive first', /(VALUES\n)(.*)( {2}\('help', TIMESTAMP '2026-03-02 12:03:50'\),\n)/s, '$1$3$2'],
    ['a query that reads nothing', /SELECT window_start.*/s, 'SELECT 1;'],
  ])('%s', async ([, find, put]) => {
    const verdict = await verdictOn(tumble, replaced(tumble, find, put));
    expect(verdict).toMatchObject({ solved: false, objection: expect.stringContaining('must stay as they are') });
  });

  test.for([
    ['GROUP BY', "WHERE page <> 'help' GROUP BY", 'Leave the query'],
    [/SELECT window_start.*/s, 'SELECT * FROM clicks;', 'Leave the query'],
    [/SELECT window_start.*/s, '', 'Leave the query'],
    [LATE_CLICK, LATE_CLICK + LATE_CLICK, 'Make do with the events'],
  ])('%s → %s', async ([find, put, objection]) => {
    const verdict = await verdictOn(tumble, replaced(tumble, find, put), ENOUGH);
    expect(verdict).toMatchObject({ solved: false, objection: expect.stringContaining(objection) });
  });

  test('nor does a backlog that is read before the first tick', async () => {
    const verdict = await verdictOn(tumble, { ...tumble, feeds: {} }, { emit: 'on-periodic' });
    expect(verdict.goals.map(({ holds }) => holds)).toEqual([true, true]);
    expect(verdict.solved).toBe(false);
  });

  test('a delay hidden in an expression meets no limit on the delay', async () => {
    const hidden = replaced(tumble, "AS ts - INTERVAL '1' MINUTE", "AS LEAST(ts, ts - INTERVAL '9' MINUTE)");
    expect((await verdictOn(tumble, hidden)).goals[1]).toEqual({ holds: false, now: 'now 9 min' });
    const uneven = replaced(tumble, "AS ts - INTERVAL '1' MINUTE", 'AS FLOOR(ts TO HOUR)');
    expect((await verdictOn(tumble, uneven)).goals[1]).toEqual({ holds: false, now: 'now custom' });
  });
});

describe('the car exercise', () => {
  const running = (source) => ({ ...carExercise, process: { ...carExercise.process, source } });
  const goalsMetBy = async (source) => (await verdictOn(carExercise, running(source))).goals.map(({ holds }) => holds);
  const keeping = (timer, onTimer) => `const keyBy = (event) => event.car_id;
    function processElement(event, ctx) {
      ctx.listState('all').add({ ts: event.ts, speed: event.speed });
      ctx.timerService().registerEventTimeTimer(${timer});
    }
    function onTimer(time, ctx, out) { ctx.listState('all').get()${onTimer}.forEach((each) => out.collect(each)); }`;
  const keepsLateOnes = keeping('event.ts', '.filter((each) => each.ts === time)');

  test('takes a priority queue, or rows made afresh', async () => {
    expect((await verdictOn(carExercise, running(carSort.process.source))).solved).toBe(true);
    expect((await verdictOn(carExercise, running(keepsLateOnes))).solved).toBe(true);
  });

  test('says what a near miss lacks', async () => {
    expect(await goalsMetBy(carExercise.process.source)).toEqual([false, true, true]);
    expect(await goalsMetBy(keeping('9e12', '.sort((a, b) => a.ts - b.ts)'))).toEqual([true, true, false]);
    expect(await goalsMetBy(keeping('event.ts', '.filter((each) => each.ts <= time)'))).toEqual([false, false, true]);
    expect(await goalsMetBy(keeping('event.ts', '.nonesuch()'))).toEqual([false, false, false]);
  });

  test('asks about lag zero for the learner’s own function', async () => {
    const [right] = rightAnswers(await runSetup(startOf(carExercise, 2, { 1: running(keepsLateOnes) })), 2);
    expect(stepsOf(carExercise)[2].predict.choices[right].text).toBe('Out of order');
  });
});
