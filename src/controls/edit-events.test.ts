import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { editEvents } from './edit-events';
import { listEvents } from './list-events';

const TIME = Date.UTC(2024, 0, 1, 10, 30);
const scenarioOf = (script, more = {}) => ({ version: 1, script, ...more });
const edited = (script, edit) => editEvents(scenarioOf(script), 't', edit).script;

describe('a new time keeps the way the cell was written', () => {
  const plain = 'ts TIMESTAMP(3)';
  test.each([
    [plain, "TIMESTAMP '2020-01-01 00:00:00'", "TIMESTAMP '2024-01-01 10:30:00'"],
    [plain, "to_timestamp( '2020-01-01 00:00:00.5' )", "to_timestamp( '2024-01-01 10:30:00.000' )"],
    [plain, "TO_TIMESTAMP('2020', 'yyyy')", "TIMESTAMP '2024-01-01 10:30:00'"],
    ['ts TIMESTAMP_LTZ(3)', 'TO_TIMESTAMP_LTZ(5, 0)', `TO_TIMESTAMP_LTZ(${TIME / 1000}, 0)`],
    ['ts TIMESTAMP_LTZ(3)', "TIMESTAMP '2020-01-01 00:00:00'", "TIMESTAMP '2024-01-01 19:30:00'"],
    ['n BIGINT, ts AS TO_TIMESTAMP_LTZ(n, 3)', '5', `${TIME}`],
    ['n BIGINT, ts AS TO_TIMESTAMP(FROM_UNIXTIME(n))', '5', `${TIME / 1000 - 9 * 3600}`],
    ['s STRING, ts AS TO_TIMESTAMP(s)', "'2020-01-01 00:00:00'", "'2024-01-01 10:30:00'"],
    [
      "a TIMESTAMP(3), ts AS a + INTERVAL '1' HOUR",
      "TIMESTAMP '2020-01-01 00:00:00'",
      "TIMESTAMP '2024-01-01 09:30:00'",
    ],
  ])('%s: %s', (columns, before, after) => {
    const script = (cell) =>
      `SET 'table.local-time-zone' = 'Asia/Tokyo'; CREATE TABLE t (${columns}, WATERMARK FOR ts AS ts); INSERT INTO t VALUES (${cell})`;
    expect(edited(script(before), { kind: 'time', row: 0, time: TIME })).toBe(script(after));
  });
});

describe('a cell', () => {
  const script = (type, cell) => `CREATE TABLE t (a ${type}); INSERT INTO t VALUES (${cell});`;
  const set = (type, text) =>
    edited(script(type, `CAST(NULL AS ${type})`), { kind: 'cell', row: 0, column: 'a', text });
  test.each([
    ['STRING', "'); DROP TABLE t; --", "'''); DROP TABLE t; --'"],
    ['TINYINT', ' 7 ', 'CAST(7 AS TINYINT)'],
    ['DOUBLE', '-1.5', '-1.5'],
    ['DATE', '2024-02-03', "DATE '2024-02-03'"],
    ['BOOLEAN', null, 'CAST(NULL AS BOOLEAN)'],
  ])('%s takes %s', (type, text, cell) => expect(set(type, text)).toBe(script(type, cell)));

  test.each(['seven', '1.5', '99999999999'])('INT refuses %s', (text) =>
    expect(() => set('INT', text)).toThrow('does not fit'),
  );

  test.each([
    ['TIMESTAMP(3)', '2025-02-30 10:00:00', '2025-02-28 10:00:00.000'],
    ['TIMESTAMP(3)', '2025-04-31', '2025-04-30 00:00:00.000'],
    ['TIMESTAMP(3)', '2025-02-01 24:00:00', '2025-02-02 00:00:00.000'],
    ['TIMESTAMP(3)', '2025-02-01 10:00:00.1234', '2025-02-01 10:00:00.123'],
    ['TIMESTAMP(0)', '2025-02-01 10:00:00.5', '2025-02-01 10:00:00'],
    ['DATE', '2025-02-01 10:00:00', '2025-02-01'],
    ['DECIMAL(5, 2)', '1.239', '1.24'],
    ['FLOAT', '1e60', 'Infinity'],
  ])('%s refuses %s, which would become %s', (type, text, kept) =>
    expect(() => set(type, text)).toThrow(`It would become ${kept}.`),
  );

  test.each([
    ['TIMESTAMP(3)', '2024-2-29T9:05:00.50', "TIMESTAMP '2024-02-29 09:05:00.500'"],
    ['TIMESTAMP(3)', '2024-02-29', "TIMESTAMP '2024-02-29 00:00:00'"],
    ['DECIMAL(5, 2)', '+010.5000', '10.50'],
    ['DECIMAL(5, 2)', '1.5e2', '150.00'],
    ['INT', '100.0', '100'],
  ])('%s takes %s, which it only writes another way', (type, text, cell) =>
    expect(set(type, text)).toBe(script(type, cell)),
  );

  test('refuses a time that the clocks skip', () => {
    const berlin = `SET 'table.local-time-zone' = 'Europe/Berlin'; ${script('TIMESTAMP_LTZ(3)', 'TO_TIMESTAMP_LTZ(0, 3)')}`;
    const edit = { kind: 'cell', row: 0, column: 'a', text: '2025-03-30 02:30:00' };
    expect(() => edited(berlin, edit)).toThrow('It would become 2025-03-30 03:30:00.000.');
  });
});

describe('rows', () => {
  const script = (rows) => `CREATE TABLE t (a INT);\nINSERT INTO t VALUES\n  ${rows}\nSELECT a FROM t;`;
  const start = script('(1), -- first\n  (2),\n  (3); -- late');
  test.each([
    [{ kind: 'move', row: 2, to: 0 }, '(3), -- late\n  (1), -- first\n  (2);'],
    [{ kind: 'delete', row: 1 }, '(1), -- first\n  (3); -- late'],
    [{ kind: 'add', at: 1, cells: { a: '9' } }, '(1), -- first\n  (9),\n  (2),\n  (3); -- late'],
    [{ kind: 'add', like: 0 }, '(1), -- first\n  (2),\n  (3), -- late\n  (1);'],
  ])('%j', (edit, rows) => expect(edited(start, edit)).toBe(script(rows)));

  test('attached data cannot be edited', () => {
    expect(() => editEvents(scenarioOf(start, { data: { t: { text: '' } } }), 't', { kind: 'delete', row: 0 })).toThrow(
      'attached data',
    );
  });

  test('any series of edits acts as on a list, and the feed stays in step', () => {
    const feeds = {
      t: { partitions: 9, placement: [1, 2, 3, 4], arrival: { mode: 'explicit', times: [10, 20, 30, 40] } },
    };
    const twoInserts =
      'CREATE TABLE t (a INT); INSERT INTO t VALUES (1) /* , */ , (2);\nINSERT INTO t (a) VALUES -- x\n(3) -- y\n, (4); -- z';
    const step = fc.tuple(fc.constantFrom('add', 'move', 'delete'), fc.nat(), fc.nat(8));
    fc.assert(
      fc.property(fc.array(step, { maxLength: 10 }), (steps) => {
        let scenario = scenarioOf(twoInserts, { feeds });
        const model = [1, 2, 3, 4];
        for (const [kind, place, other] of steps) {
          if (kind !== 'add' && model.length === 0) continue;
          const row = place % (model.length + (kind === 'add' ? 1 : 0));
          const to = other % model.length;
          scenario = editEvents(scenario, 't', {
            kind,
            row,
            to,
            at: row,
            cells: { a: String(other) },
            partition: other,
          });
          if (kind === 'add') model.splice(row, 0, other);
          else if (kind === 'move') model.splice(to, 0, ...model.splice(row, 1));
          else model.splice(row, 1);
        }
        expect(listEvents(scenario, 't').rows.map(({ cells }) => Number(cells[0]))).toEqual(model);
        expect(scenario.feeds.t.placement).toEqual(model);
        expect(scenario.feeds.t.arrival.times).toHaveLength(model.length);
        expect(scenario.script.match(/-- \w|\/\* , \*\//g)).toHaveLength(4);
      }),
      { seed: 1 },
    );
  });
});

test('the list shows values, and marks the column that time comes from', () => {
  const script = `CREATE TABLE t (k STRING, n BIGINT, ts AS TO_TIMESTAMP_LTZ(n, 3), WATERMARK FOR ts AS ts);
    INSERT INTO t VALUES ('a', 1), (UPPER('b'), 1 + 1); INSERT INTO t (n) VALUES (3)`;
  expect(listEvents(scenarioOf(script), 't', 1, 5)).toMatchObject({
    columns: [
      { name: 'k', type: 'STRING', isTime: false },
      { name: 'n', type: 'BIGINT', isTime: true },
    ],
    total: 3,
    rows: [
      { row: 1, cells: ['B', '2'] },
      { row: 2, cells: [null, '3'] },
    ],
  });
});
