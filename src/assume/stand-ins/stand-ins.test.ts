import { expect, test } from 'vitest';
import { assuming, outcome, refusals, ROWS, TABLE, WINDOWS } from '../../library/assuming.test-support';

const over = (query, standIns?) => assuming(`${TABLE}; ${ROWS}; ${query}`, { standIns });

test('a scalar and an aggregate are marked in their text and listed with their columns', async () => {
  const query = `CREATE FUNCTION label AS 'a.B'; SELECT label(MIN(gate)) AS a, p95(riders) AS b, COUNT(*) ${WINDOWS}`;
  const { rows, assumptions } = await outcome(over(query));
  expect(rows).toEqual([[['label(north)', 'p95(2 rows)', '2']]]);
  expect(assumptions).toMatchObject([
    { id: 'function:label', affectsTiming: false, standIn: { kind: 'scalar', columns: [{ job: 0, column: 'a' }] } },
    { id: 'function:p95', standIn: { kind: 'aggregate', columns: [{ column: 'b' }] } },
  ]);
});

test.each([
  [
    "CREATE TABLE o (n DOUBLE) WITH ('connector' = 'print'); INSERT INTO o SELECT f(riders) FROM turnstile",
    'DOUBLE',
    [],
  ],
  ['SELECT gate FROM turnstile WHERE f(gate)', 'BOOLEAN', ['a filter']],
  ["SELECT gate FROM turnstile WHERE f(gate) = 'vip'", 'STRING', ['a filter']],
  ['CREATE VIEW v AS SELECT f(gate) AS k FROM turnstile; SELECT k, COUNT(*) FROM v GROUP BY k', 'STRING', ['a key']],
  ['SELECT f(gate).size + 1 FROM turnstile', 'ROW<`size` INT>', []],
  ['SELECT word, n + 1 FROM turnstile, LATERAL TABLE(f(gate)) AS x (word, n)', 'ROW<`word` STRING, `n` INT>', []],
])('its type and what it feeds come from its use: %s', async (query, returns, feeds) => {
  const { rows, assumptions } = await outcome(over(query));
  expect(assumptions).toMatchObject([{ affectsTiming: feeds.length > 0, standIn: { returns, feeds } }]);
  expect(rows[0].length).toBeGreaterThan(1);
});

test('one that feeds event time turns its argument into a time, and is flagged', async () => {
  const script = `CREATE TABLE t (n BIGINT, ts AS to_time(n), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
    INSERT INTO t VALUES (1738569610000), (1738569611); SELECT ts FROM t`;
  const { rows, assumptions } = await outcome(assuming(script));
  expect(rows).toEqual([[['2025-02-03 08:00:10.000'], ['2025-02-03 08:00:11.000']]]);
  expect(assumptions[0].message).toContain('It feeds event time');
});

test('bodies run in the sandbox', async () => {
  const query = `SELECT shout(MIN(gate)), spread(riders) ${WINDOWS};
    SELECT part FROM turnstile, LATERAL TABLE(halves(gate)) AS x (part) WHERE riders = 3`;
  const { rows } = await outcome(
    over(query, {
      shout: { body: '(text) => text.toUpperCase() + typeof fetch' },
      spread: { returns: 'INT', body: 'function (values) { return Math.max(...values) - Math.min(...values); }' },
      halves: { body: '(text) => [text.slice(0, 2), text.slice(2)]' },
    }),
  );
  expect(rows).toEqual([[['NORTHundefined', '1']], [['so'], ['uth']]]);
});

test.each([
  [{ body: '(a) => {' }, 'standIns.f.body', /SyntaxError/],
  [{ body: '() => { for (;;); }' }, 'standIns.f.body', /endless loop/],
  [{ body: '5' }, 'standIns.f.body', /must be a function/],
  [{ body: '() => ({})' }, 'f(gate)', /must give STRING/],
  [{ returns: 'TEXT' }, 'standIns.f.returns', /Did you mean STRING/],
])('%j is refused at its place', async (f, at, message) => {
  expect(await refusals(over('SELECT f(gate) FROM turnstile', { f }))).toMatchObject([
    { at, message: expect.stringMatching(message) },
  ]);
});
