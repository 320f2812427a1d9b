import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { planScript } from '../../plan/plan-script';
import { generateRows } from './generate-rows';

const START = Date.UTC(2026, 0, 1, 12);
async function generate(script, request = {}) {
  const made = await generateRows(planScript(script).tables[0], {
    seed: 1,
    startTime: START,
    horizon: 10_000,
    ...request,
  });
  return { ...made, rows: [...made.rows] };
}
const quote = (text) => `'${String(text).replaceAll("'", "''")}'`;
const table = (connector, columns, options) =>
  `CREATE TABLE t (${columns}) WITH (${Object.entries({ connector, 'rows-per-second': 100, ...options }).map((pair) => pair.map(quote).join(' = '))})`;
const column = ({ rows }, index = 0) => rows.map((row) => row[index]);
const range = (values) => [Math.min(...values), Math.max(...values)];

test('the example orders', async () => {
  const script = 'SELECT * FROM examples.marketplace.orders';
  const made = await generate(script, { horizon: 200_000 });
  expect([made.rows.length, made.arrivals[1], made.endless]).toEqual([10_000, 20, true]);
  expect(column(made).every((id) => /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/.test(id))).toBe(
    true,
  );
  expect(range(column(made, 1))).toEqual([3000, 3250]);
  expect(range(column(made, 2))).toEqual([1000, 1500]);
  expect(column(made, 3).every((price) => price >= 10 && price <= 100 && Number(price.toFixed(2)) === price)).toBe(
    true,
  );
  expect((await generate(script)).rows).toEqual(made.rows.slice(0, 500));
  expect((await generate(script, { seed: 2 })).rows[0]).not.toEqual(made.rows[0]);
});

describe('datagen', () => {
  test('a sequence ends the table, at the given rate', async () => {
    const options = { 'fields.a.kind': 'sequence', 'fields.a.start': 5, 'fields.a.end': 8 };
    const made = await generate(table('datagen', 'a STRING', options), { rowsPerSecond: 3, horizon: 1 });
    expect([column(made), [...made.arrivals], made.endless]).toEqual([
      ['5', '6', '7', '8'],
      [0, 333, 666, 1000],
      false,
    ]);
  });

  test('ranges, lengths, null rates and past times', async () => {
    const made = await generate(
      table('datagen', 'a INT, b DECIMAL(3, 1), c STRING, d TIMESTAMP(3), e ROW<x BIGINT, y ARRAY<BOOLEAN>>', {
        'fields.a.min': -1,
        'fields.a.max': 1,
        'fields.b.min': 99.5,
        'fields.c.length': 7,
        'fields.c.null-rate': 0.5,
        'fields.d.max-past': '5 ms',
        'fields.e.x.min': '9223372036854775807',
      }),
    );
    expect(range(column(made, 0))).toEqual([-1, 1]);
    expect(range(column(made, 1))).toEqual([995, 999]);
    const texts = column(made, 2).filter((text) => text !== null);
    expect(texts.length / 1000).toBeCloseTo(0.5, 1);
    expect(texts.every((text) => /^[\da-f]{7}$/.test(text))).toBe(true);
    expect(range(column(made, 3).map((time, row) => START + made.arrivals[row] - time))).toEqual([0, 5]);
    expect(made.rows[0][4]).toEqual([2n ** 63n - 1n, Array(3).fill(expect.any(Boolean))]);
  });

  test('a length that varies stays below the longest', async () => {
    const made = await generate(table('datagen', 'a VARCHAR(3)', { 'fields.a.var-len': true }));
    expect(range(column(made).map(({ length }) => length))).toEqual([1, 2]);
  });

  test('too many rows are refused before any is made', async () => {
    await expect(generate(table('datagen', 'a INT', { 'number-of-rows': 1e12 }))).rejects.toMatchObject({
      kind: 'limit',
    });
  });
});

describe('faker', () => {
  const fake = (type, expression) => generate(table('faker', `a ${type}`, { 'fields.a.expression': expression }));

  test.each([
    ["#{regexify '(GET|POST){1} /[a-z]{3}'}", /^(GET|POST) \/[a-z]{3}$/],
    ["#{Options.option 'a}','b')}", /^(a\}|b)$/],
    ["user_#{numerify '##'}-#{letterify '?'}", /^user_\d\d-[a-z]$/],
    ['#{Internet.emailAddress}', /^\S+@\S+$/],
    ['#{name.first_name} of #{Address.city}', /^\S.* of \S/],
    ["#{Number.randomDouble '2','1','9'}", /^\d\.\d[1-9]?$/],
    ["#{number.digits '16'}", /^\d{16}$/],
    ["#{date.past '1','DAYS'}", /^\S{10} \S{8}\.(\d|\d+[1-9])$/],
    ["#{date.birthday '18','20','yyyy'}", /^200[67]$/],
    ["#{date.between '2020-01-01 00:00:00','2020-03-01 00:00:00','MM'}", /^0[12]$/],
  ])('%s', async (expression, pattern) => {
    const made = await fake('STRING', expression);
    expect(column(made).filter((text) => !pattern.test(text))).toEqual([]);
    expect(new Set(column(made)).size).toBeGreaterThan(1);
    expect(made).toEqual(await fake('STRING', expression));
    expect(made.notices).toEqual([]);
  });

  test.each([
    ['BOOLEAN', '1', false],
    ['BOOLEAN', 'TRUE', true],
    ['CHAR(2)', 'long', 'long'],
  ])('%s from %s is parsed, not cast', async (type, expression, value) => {
    expect((await fake(type, expression)).rows[0]).toEqual([value]);
  });

  test('a MULTISET counts its repeats, and -1 rows is no end', async () => {
    const made = await generate(
      table('faker', 'a MULTISET<INT>', { 'fields.a.expression': 7, 'fields.a.length': 3, 'number-of-rows': -1 }),
    );
    expect([made.rows[0][0], made.endless]).toEqual([[[7, 3]], true]);
  });

  test('numberBetween leaves out its upper end', async () => {
    expect(range(column(await fake('INT', "#{number.numberBetween '1','4'}")))).toEqual([1, 3]);
  });

  test('date.past counts back from the clock', async () => {
    const made = await fake('TIMESTAMP(3)', "#{date.past '15','5','MILLISECONDS'}");
    expect(range(column(made).map((time, row) => START + made.arrivals[row] - time))).toEqual([6, 14]);
  });

  test('the word directives that the reference lists are known', async () => {
    const page = readFileSync(new URL('../../../docs/reference/sql.md', import.meta.url), 'utf8');
    const names = [...page.matchAll(/^\| (?:`(Internet|Name|Address|Commerce)`|Others) +\|(.*)/gm)].flatMap(
      ([, group, list]) => [...list.matchAll(/`([\w.]+)`/g)].map(([, name]) => (group ? `${group}.${name}` : name)),
    );
    expect(names.length).toBeGreaterThan(50);
    const script = table('faker', 'a STRING', { 'fields.a.expression': names.map((name) => `#{${name}}`).join('|') });
    const { rows, notices } = await generate(script, { horizon: 1 });
    expect(notices).toEqual([]);
    expect(rows[0][0].split('|').filter(Boolean)).toHaveLength(names.length);
  });

  test('an unknown expression gives placeholders and a notice', async () => {
    const made = await fake('STRING', '#{harry_potter.spell}');
    expect(made.rows[0][0]).toMatch(/^spell \d$/);
    expect(made.notices).toMatchObject([{ message: expect.stringContaining('#{harry_potter.spell}') }]);
  });

  test.each([
    ['INT', '#{Name.firstName}', 'failed'],
    ['INT', '1.5', 'failed'],
    ['TINYINT', '300', 'failed'],
    ['STRING', "#{date.past '5','5','SECONDS'}", 'invalid'],
    ['STRING', "#{date.past 'soon'}", 'invalid'],
    ['STRING', "#{regexify '(a'}", 'invalid'],
    ['STRING', "#{regexify '(a{999}){999}'}", 'limit'],
  ])('%s from %s names the option', async (type, expression, kind) => {
    await expect(fake(type, expression)).rejects.toMatchObject({
      kind,
      message: expect.stringContaining("'fields.a.expression'"),
    });
  });
});
