import { expect, test } from 'vitest';
import { applyControls } from '../controls/controls';
import { planScript } from '../plan/plan-script';
import { withHorizon } from './horizon';
import { defaultPace } from './pace';

const table = (options = '', delay = 5) => `CREATE TABLE g (ts TIMESTAMP(3),
  WATERMARK FOR ts AS ts - INTERVAL '${delay}' SECOND) WITH ('connector' = 'datagen'${options});`;
const rate = (rows) => `, 'rows-per-second' = '${rows}'`;
const tumble = (size) => `SELECT COUNT(*) FROM g GROUP BY TUMBLE(ts, INTERVAL ${size});`;

function pace(script, feeds?) {
  const { topics, jobs } = planScript(script);
  return defaultPace(topics, jobs, { version: 1, script, feeds });
}

test.each([
  ['no window', table(rate(100)) + 'SELECT * FROM g', 30_000, {}],
  ['a window longer than the usual horizon', table(rate(100)) + tumble("'1' MINUTE"), 120_000, {}],
  ['another delay', table(rate(100), 50) + tumble("'1' MINUTE"), 120_000, {}],
  ['a window that would take too many rows', table(rate(100)) + tumble("'1' HOUR"), 30_000, {}],
  ['the longest window within reach', table(rate(100)) + tumble("'1' HOUR") + tumble("'5' MINUTE"), 360_000, {}],
  ['no rate', table() + 'SELECT * FROM g', 60_000, { g: 10 }],
  ['no rate and a long window', table() + tumble("'1' HOUR"), 3_660_000, { g: 1 }],
  ['no rate, but an end', table(", 'number-of-rows' = '5'") + 'SELECT * FROM g', 60_000, {}],
])('%s', (_, script, horizon, slowed) => {
  expect(pace(script)).toEqual({ horizon, slowed });
});

test("a feed's rate counts as stated", () => {
  expect(pace(table() + 'SELECT * FROM g', { g: { rowsPerSecond: 300 } })).toEqual({ horizon: 10_000, slowed: {} });
});

test('a slowed generator keeps its rate when it gets an end or a horizon', () => {
  const scenario = { version: 1, script: table() + tumble("'1' MINUTE") };
  const { script, feeds } = applyControls(scenario, { bounded: true });
  expect([planScript(script).tables[0].options.get('number-of-rows'), feeds]).toEqual([
    '600',
    { g: { rowsPerSecond: 5 } },
  ]);
  expect(withHorizon(scenario, pace(scenario.script), 9000)).toEqual({
    ...scenario,
    runFor: 9000,
    feeds: { g: { rowsPerSecond: 5 } },
  });
});

test.each([
  ['a window within reach', table(rate(100)) + tumble("'1' MINUTE"), 120_000, {}],
  ['a day', table(rate(2)) + tumble("'1' DAY"), 280_800_000, { g: 1 / 300 }],
  ['a minute at a high rate', table(rate(5000)) + tumble("'1' MINUTE"), 195_000, { g: 5 }],
  ['a delay beyond the usual horizon', table(rate(1), 99) + tumble("'5' MINUTE"), 1_050_000, { g: 1 / 2 }],
])('while assuming, a window closes: %s', (_, script, horizon, slowed) => {
  const { topics, jobs } = planScript(script);
  expect(defaultPace(topics, jobs, { version: 2, script, assume: true })).toEqual({ horizon, slowed });
  expect(defaultPace(topics, jobs, { version: 2, script, assume: true, samples: { preset: 'empty' } })).toEqual(
    pace(script),
  );
});
