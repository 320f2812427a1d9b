import fc from 'fast-check';
import { expect, test } from 'vitest';
import { completionsAt } from './completions';

const TABLES = `CREATE TABLE IF NOT EXISTS orders (id INT, \`value\` DOUBLE, ts AS PROCTIME());
CREATE TABLE rates (currency STRING oops;
CREATE VIEW big AS SELECT id, \`value\` * 2 AS twice FROM orders;\n`;

/** The cursor is at the bar. */
function complete(text) {
  const script = TABLES + text.replace('|', '');
  const { replace, items } = completionsAt(script, TABLES.length + text.indexOf('|'));
  return {
    replaced: script.slice(replace.start, replace.end),
    of: (kind) => items.filter((item) => item.kind === kind).map(({ insert }) => insert),
    items,
  };
}

test.each([
  [
    'SELECT * FROM or|',
    'table',
    [
      'orders',
      'rates',
      'big',
      ...['orders', 'clicks', 'customers', 'products'].map((name) => `examples.marketplace.${name}`),
    ],
  ],
  ['SELECT | FROM orders', 'column', ['id', '`value`', 'ts']],
  ['SELECT r.| FROM orders o JOIN rates AS r ON', 'column', ['currency']],
  ['SELECT * FROM big WHERE (tw|', 'column', expect.arrayContaining(['id', 'twice'])],
  [
    'SELECT | FROM TUMBLE(TABLE rates, DESCRIPTOR(',
    'column',
    ['currency', 'window_start', 'window_end', 'window_time'],
  ],
  ['SELECT TO_T| FROM orders', 'function', expect.arrayContaining(['TO_TIMESTAMP', 'SUM'])],
  ['CREATE TABLE u (a TIM|', 'type', expect.arrayContaining(['TIMESTAMP_LTZ'])],
  ["ALTER TABLE orders SET ('scan.watermark.emit.strategy' = '|')", 'option', ['on-periodic', 'on-event']],
  ["SET 'pipe|", 'option', expect.arrayContaining(['pipeline.auto-watermark-interval'])],
])('%s', (text, kind, expected) => expect(complete(text).of(kind)).toEqual(expected));

test('it replaces the whole word, or what the quotes hold', () => {
  expect(complete('SELECT cur|ency FROM rates').replaced).toBe('curency');
  expect(complete("CREATE TABLE u (a INT) WITH ('con|n' = 'x')").replaced).toBe('conn');
});

test.each(['SELECT 1 -- or|', 'SELECT /* | */ 1', "SELECT 'or|'", 'SELECT 1|'])('nothing in %s', (text) => {
  expect(complete(text).items).toEqual([]);
});

test('it answers anywhere in any piece of a script', () => {
  fc.assert(
    fc.property(fc.nat(TABLES.length), fc.nat(TABLES.length), fc.nat(), (from, to, at) => {
      const script = TABLES.slice(from, to);
      const offset = at % (script.length + 1);
      const { start, end } = completionsAt(script, offset).replace;
      expect(start <= offset && end <= script.length).toBe(true);
    }),
    { seed: 1 },
  );
});
