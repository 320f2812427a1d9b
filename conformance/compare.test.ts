import { describe, expect, test } from 'vitest';
import { differences } from './compare';

/** Each burst is a list of rows such as '+I a'; burst n comes out at clock n. */
function answer(bursts, { type = 'STRING', watermarks = [], ...job } = {}) {
  const changelog = bursts.flatMap((rows, burst) =>
    rows.map((row) => ({ clock: burst, burst, op: row.slice(0, 2), cells: [row.slice(3)] })),
  );
  const outputs = [{ name: 'query 1', columns: [{ name: 'x', type }], changelog, watermarks }];
  return { jobs: [{ sources: [], outputs, late: 0, ...job }] };
}

const agree = (flink, ours, order = 'exact', unsupported = false) =>
  differences(flink, ours, { order, unsupported }).length === 0;

const FLINK = answer([['+I a', '+I b'], ['+I c']]);

describe.each([
  ['the same rows', [['+I a', '+I b'], ['+I c']], [true, true, true]],
  ['a swap within a burst', [['+I b', '+I a'], ['+I c']], [false, true, true]],
  ['a swap across bursts', [['+I a', '+I c'], ['+I b']], [false, false, true]],
  ['a row that comes later', [['+I a', '+I b'], [], ['+I c']], [false, false, true]],
  ['a row given and taken back', [['+I a', '+I b'], ['+I c'], ['+I d', '-D d']], [false, false, true]],
  ['a retraction of nothing', [['+I a', '+I b'], ['+I c'], ['-D d']], [false, false, false]],
  ['a missing row', [['+I a', '+I b']], [false, false, false]],
  ['a row too many', [['+I a', '+I b'], ['+I c'], ['+I c']], [false, false, false]],
])('%s', (_, bursts, verdicts) => {
  test('under exact, burst and final order', () => {
    expect(['exact', 'burst', 'final'].map((order) => agree(FLINK, answer(bursts), order))).toEqual(verdicts);
  });
});

test('types are compared with their nullability', () => {
  expect(agree(answer([]), answer([], { type: 'STRING NOT NULL' }))).toBe(false);
});

test('the late count must be the same, not just as high', () => {
  expect([1, 2, 3].map((late) => agree(answer([], { late: 2 }), answer([], { late })))).toEqual([false, true, false]);
});

describe('watermarks', () => {
  const rises = (...texts) => texts.map((text) => ({ clock: Number(text[0]), watermark: text.slice(2) }));
  const reads = (...each) => answer([], { sources: each.map((watermarks) => ({ table: 't', watermarks })) });
  const THEIRS = rises('1 a', '2 b');

  test.for([
    ['the same', rises('1 a', '2 b'), true],
    ['another value', rises('1 a', '2 c'), false],
    ['another clock', rises('1 a', '3 b'), false],
    ['a rise too few', rises('2 b'), false],
    ['a rise too many', rises('1 a', '2 b', '2 end'), false],
    ['none', [], false],
  ])('%s, at an output and at a source', ([, watermarks, verdict]) => {
    expect(agree(answer([], { watermarks: THEIRS }), answer([], { watermarks }))).toBe(verdict);
    expect(agree(reads(THEIRS), reads(watermarks))).toBe(verdict);
  });

  test('every read of a table counts, on either side', () => {
    expect(agree(reads(THEIRS, THEIRS), reads(THEIRS))).toBe(true);
    expect(agree(reads(THEIRS, []), reads(THEIRS))).toBe(false);
    expect(agree(reads(THEIRS), reads(THEIRS, []))).toBe(false);
    expect(agree(reads(THEIRS), reads())).toBe(false);
  });
});

describe('errors match by kind', () => {
  const NO_COLUMN = {
    flink: "SqlValidatorException: Column 'x' not found in any table",
    ours: 'There is no column x here.',
  };

  test.for([
    ['a refusal', (refused) => ({ refused, jobs: [] })],
    ['a failed INSERT', (failed) => ({ failed, jobs: [] })],
    ['a failed job', (failure) => answer([], { failure })],
  ])('%s', ([, saying]) => {
    expect(agree(saying(NO_COLUMN.flink), saying(NO_COLUMN.ours))).toBe(true);
    expect(agree(saying(NO_COLUMN.flink), saying('There is no table or view x.'))).toBe(false);
    expect(agree(saying('Of no kind.'), saying('Of no kind.'))).toBe(false);
    expect(agree(saying(NO_COLUMN.flink), answer([]))).toBe(false);
    expect(agree(answer([]), saying(NO_COLUMN.ours))).toBe(false);
  });
});

test('lacking something never passes for refusing it as Flink does', () => {
  const refused = { refused: 'ArithmeticException: / by zero', jobs: [] };
  const lacking = { unsupported: 'Division by zero.', jobs: [] };
  expect(agree(refused, { refused: lacking.unsupported, jobs: [] })).toBe(true);
  expect(agree(refused, lacking)).toBe(false);
  expect(agree(FLINK, lacking)).toBe(false);
  expect(agree(FLINK, lacking, 'exact', true)).toBe(true);
  expect(agree(FLINK, FLINK, 'exact', true)).toBe(false);
});

test('under mini-batch we may skip the watermarks of a quiet stretch, and no others', () => {
  const rises = (...clocks) => clocks.map((clock) => ({ clock, watermark: `at ${clock}` }));
  const flink = answer([[], ['+I a']], { watermarks: rises(1, 2, 3) });
  const ours = (watermarks, skipsRises = true) => {
    const own = answer([[], ['+I a']], { watermarks });
    own.jobs[0].outputs[0].skipsRises = skipsRises;
    return own;
  };
  expect(agree(flink, ours(rises(1, 3)))).toBe(true);
  expect(agree(flink, ours(rises(1, 3), false))).toBe(false);
  expect(agree(flink, ours(rises(2, 3)))).toBe(false);
  expect(agree(flink, ours(rises(1, 4)))).toBe(false);
  expect(agree(flink, ours([{ clock: 1, watermark: 'another' }]))).toBe(false);
});
