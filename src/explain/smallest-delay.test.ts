import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { runScenario } from '../engine/run-scenario';
import { withNothingLate } from './compare';
import { lostRecords, rerunWith, resultOf } from './outcome';
import { delayCurve } from './profile/delay-curve';
import { smallestDelay } from './smallest-delay';
import { BOUNDED, ON_EVENT, outcomeFor, QUERIES, table } from './test-scripts';

vi.mock('../engine/run-scenario', { spy: true });

const clock = (millis) => new Date(Date.UTC(2026, 2, 2, 12) + millis).toISOString().slice(11, 23);
const OTHER_QUERIES = [
  "SELECT COUNT(*) FROM CUMULATE(TABLE t, DESCRIPTOR(ts), INTERVAL '1' MINUTE, INTERVAL '3' MINUTE) GROUP BY window_start, window_end;",
  "SELECT COUNT(*) FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '1' MINUTE) WHERE ts > CURRENT_WATERMARK(ts) - INTERVAL '90' SECOND GROUP BY window_start, window_end;",
  "SELECT COUNT(*) FROM t GROUP BY HOP(ts, INTERVAL '1' MINUTE, INTERVAL '2' MINUTE);",
  "SELECT COUNT(*) FROM t GROUP BY k, SESSION(ts, INTERVAL '40' SECOND);",
  "SELECT v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY window_start, window_end ORDER BY v) r FROM TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '1' MINUTE)) WHERE r = 1;",
  'SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES A.v AS v PATTERN (A) DEFINE A AS TRUE);',
  'SELECT SUM(v) OVER (PARTITION BY k ORDER BY ts ROWS BETWEEN 2 PRECEDING AND CURRENT ROW) FROM t;',
  'SELECT v FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY k ORDER BY ts) r FROM t) WHERE r = 1;',
  "SELECT l.v, r.v FROM t l JOIN t r ON l.k = r.k AND r.ts BETWEEN l.ts AND l.ts + INTERVAL '20' SECOND;",
];

test('a suggested delay loses nothing, and one millisecond less does', async () => {
  const row = fc.tuple(fc.constantFrom('a', 'b'), fc.nat(600), fc.constantFrom(0, 1, 999));
  let suggestions = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(row, { minLength: 3, maxLength: 12 }),
      fc.constantFrom(...Object.values(QUERIES), ...OTHER_QUERIES),
      fc.constantFrom('', ON_EVENT, ON_EVENT + BOUNDED),
      fc.record({
        partitions: fc.constantFrom(1, 1, 2),
        arrival: fc.record({ mode: fc.constant('paced'), gap: fc.constantFrom(90, 500) }),
      }),
      async (rows, query, options, feed) => {
        const times = rows.map(([key, seconds, millis]) => `${key} ${clock(seconds * 1000 + millis)}`);
        const outcome = await outcomeFor(table('t', times, options) + query, { t: feed });
        const smallest = await smallestDelay(outcome, 't');
        expect(smallest === undefined).toBe(lostRecords(outcome).length === 0);
        if (!smallest) return;
        suggestions++;
        expect(lostRecords(await rerunWith(outcome, { delay: smallest.delay }))).toEqual([]);
        expect(lostRecords(await rerunWith(outcome, { delay: smallest.delay - 1 }))).not.toEqual([]);
      },
    ),
    { seed: 5, numRuns: 300 },
  );
  expect(suggestions).toBeGreaterThan(100);
});

const TWO_LATE = table('t', ['12:00:10', '12:01:20', '12:00:50', '12:02:30', '12:00:30'], ON_EVENT) + QUERIES.tumble;

test('each lost record has a delay of its own', async () => {
  const outcome = await outcomeFor(TWO_LATE);
  expect((await smallestDelay(outcome, 't', 2)).delay).toBe(20_002);
  expect((await smallestDelay(outcome, 't', 4)).delay).toBe(90_002);
});

test.each([
  ['tumble', 1],
  ['lag', 1],
  ['session', 2],
  ['sort', 2],
])('the runs that prove the smallest delay for %s: %i', async (query, runs) => {
  const outcome = await outcomeFor(
    table('t', ['12:00:10', '12:02:30', '12:04:00', '12:01:00'], ON_EVENT) + QUERIES[query],
  );
  runScenario.mockClear();
  await smallestDelay(outcome, 't');
  expect(runScenario).toHaveBeenCalledTimes(runs);
});

test('the curve trades losses for latency', async () => {
  const { points, lossless, records } = await delayCurve(await outcomeFor(TWO_LATE), 't', 120_000);
  const at = (delay) => points.find((point) => point.delay === delay);
  expect([records, lossless]).toEqual([5, 90_002]);
  expect([0, 20_000, 25_000, 90_001, 90_002].map((delay) => at(delay).lost)).toEqual([2, 2, 1, 1, 0]);
  // 12:00:10 waits for 12:01:20, that for 12:02:30, and that would for 12:02:59.999.
  expect(at(0).latency).toBeCloseTo((70_000 + 70_000 + 29_999) / 3);
  expect(at(120_000).latency).toBeGreaterThan(at(0).latency);
});

test("the curve passes through the run's own delay, and its other points do not move with that", async () => {
  const curveAt = async (delay) =>
    (await delayCurve(await rerunWith(await outcomeFor(TWO_LATE), { delay }, 't'), 't', 120_000)).points;
  const [first, second] = [await curveAt(1234), await curveAt(77_777)];
  expect(first.find(({ delay }) => delay === 1234).lost).toBe(2);
  expect(second.find(({ delay }) => delay === 77_777).lost).toBe(1);
  expect(first.filter(({ delay }) => delay !== 1234)).toEqual(second.filter(({ delay }) => delay !== 77_777));
});

test('the complete answer counts every record', async () => {
  const complete = await outcomeFor(withNothingLate(await outcomeFor(TWO_LATE)));
  expect(resultOf(complete).map((row) => row[1])).toEqual([3, 1, 1]);
});
