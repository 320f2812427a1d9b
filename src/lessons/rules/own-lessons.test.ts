/** A teacher's lesson is judged as fairly as the course's, from nothing but its goals and its solution. */
import { describe, expect, test } from 'vitest';
import { runSetup } from './conditions';
import { judgeChallenge } from './judge';

const ORDERS = [
  ['ann', 5, '12:00:10'],
  ['bob', 30, '12:00:40'],
  ['ann', 20, '12:01:30'],
  ['bob', 7, '12:00:50'],
  ['ann', 12, '12:04:10'],
];
const day = (time) => `2026-05-04 ${time}`;

const table = (time, options = '') => `CREATE TABLE orders (who STRING, amount INT, ${time}, WATERMARK FOR ts AS ts)
  WITH ('connector' = 'kafka', 'scan.watermark.emit.strategy' = 'on-event'${options});`;
const values = (cell) =>
  `INSERT INTO orders VALUES ${ORDERS.map(([who, n, time]) => `('${who}', ${n}, ${cell(time)})`)};`;

/** The same orders, as teachers give them. */
const SOURCES = {
  'a file': {
    script: table('ts TIMESTAMP(3)'),
    data: { orders: { text: `who,amount,ts\n${ORDERS.map(([who, n, time]) => [who, n, day(time)]).join('\n')}` } },
  },
  'times as text': { script: table('t STRING, ts AS TO_TIMESTAMP(t)') + values((time) => `'${day(time)}'`) },
  'epoch seconds': {
    script: table('t BIGINT, ts AS TO_TIMESTAMP_LTZ(t, 0)') + values((time) => Date.parse(`${day(time)}Z`) / 1000),
  },
  'the records’ own timestamps': {
    script: table("ts TIMESTAMP_LTZ(3) METADATA FROM 'timestamp'") + values((time) => `TIMESTAMP '${day(time)}'`),
  },
};

const totals = (size, total = 'SUM(amount)', from = 'orders') => `SELECT window_start, ${total} AS total
  FROM TUMBLE(TABLE ${from}, DESCRIPTOR(ts), INTERVAL '${size}' MINUTE) GROUP BY window_start, window_end;`;
const NO_LOSS = { measure: 'lost', atMost: 0 };

async function verdictOn(source, { start, solution, condition, may = ['query'] }, attempt, controls = {}, more = {}) {
  const challenge = { may, goals: [{ text: '', if: [condition] }], hints: [], solution, explanation: '' };
  const lesson = { id: 'own', summary: '', steps: [{ title: '', text: '', challenge }] };
  const original = { version: 1, ...source, script: source.script + start, lesson };
  const scenario = { ...original, script: source.script + attempt, ...more };
  const { goals, solved, objection } = await judgeChallenge(await runSetup({ scenario, controls }), original, 0);
  expect(goals.map(({ holds }) => holds)).toEqual([true]);
  return solved ? 'solved' : objection;
}

const longer = { start: totals(1), solution: { replace: [{ find: "'1' MINUTE", with: "'2' MINUTE" }] } };
const byTotal = { ...longer, condition: { rows: [{ window_start: '12:00', total: '62' }] } };

describe.for(Object.entries(SOURCES))('with %s', ([, source]) => {
  test.for([
    [totals(3, 'SUM(amount + 0)'), 'solved'],
    [totals(1, 'GREATEST(SUM(amount), 62)'), 'some of the events repeated'],
    [totals(2, `SUM(IF(MINUTE(window_start) = 0, amount, 0))`), 'on another day'],
    [totals(2, `SUM(CASE amount WHEN 5 THEN 7 WHEN 7 THEN 5 ELSE amount END + IF(who = 'ann', 1, -1))`), 'very events'],
  ])('%s: %s', async ([attempt, verdict]) => {
    expect(await verdictOn(source, byTotal, attempt)).toContain(verdict);
  });
});

const file = SOURCES['a file'];

test.for([
  [totals(3, 'MAX(amount)'), 'very events'],
  [totals(3, 'COUNT(*)'), 'solved'],
  [`CREATE VIEW v AS SELECT * FROM orders WHERE amount <> 7; ${totals(1, 'SUM(amount)', 'v')}`, 'filtered away'],
  ['SELECT * FROM orders;', 'by event time'],
])('a goal about loss alone, %s: %s', async ([attempt, verdict]) => {
  expect(await verdictOn(file, { ...longer, condition: NO_LOSS }, attempt)).toContain(verdict);
});

test('a view is part of the query', async () => {
  const over = (condition) => `CREATE VIEW v AS SELECT * FROM orders WHERE ${condition}; ${totals(1, 'COUNT(*)', 'v')}`;
  const challenge = { start: over('amount > 0'), solution: { delay: 60_000 }, condition: NO_LOSS, may: ['watermark'] };
  expect(await verdictOn(file, challenge, over('amount <> 7'))).toBe('Leave the query as it was.');
  expect(await verdictOn(file, challenge, over('amount > 0'), { delay: 45_000 })).toBe('solved');
});

test('two honest filters may disagree on values that the lesson does not have', async () => {
  const big = (condition) => `SELECT who, amount FROM orders WHERE ${condition};`;
  const challenge = {
    start: big('amount > 0'),
    solution: { replace: [{ find: '> 0', with: '> 15' }] },
    condition: { standing: 2, rows: [{ amount: '30' }, { amount: '20' }] },
  };
  expect(await verdictOn(file, challenge, big('amount BETWEEN 20 AND 99'))).toBe('solved');
  expect(await verdictOn(file, challenge, big('SECOND(ts) IN (30, 40)'))).toContain('on another day');
});

test('a lesson with variables is judged, and one that the query names is part of it', async () => {
  const start = `CREATE VIEW v AS SELECT * FROM orders WHERE amount <> \${SKIP}; ${totals(1, 'COUNT(*)', 'v')}`;
  const source = { ...file, version: 2, variables: { SKIP: '0' } };
  const challenge = { start, solution: { delay: 60_000 }, condition: NO_LOSS, may: ['watermark'] };
  expect(await verdictOn(source, challenge, start, { delay: 45_000 })).toBe('solved');
  expect(await verdictOn(source, challenge, start, {}, { variables: { SKIP: '7' } })).toBe(
    'Leave the query as it was.',
  );
});

test('a job that fails does not hide a change to the events', async () => {
  const source = SOURCES['times as text'];
  const attempt = `SELECT 1 / (amount - 5) FROM orders; ${totals(2)}`;
  expect(await verdictOn(source, byTotal, attempt)).toBe('Another job of the script fails.');
});
