import { beforeAll, describe, expect, test } from 'vitest';
import { parseExpression } from '../sql/parser/parse-script';
import { FaultError } from '../values/fault';
import { formatValue } from '../values/format';
import { bindExpression } from './bind';
import { compileExpr, constantValue, isDeterministic } from './compile';
import { loadRegexEngineFor } from './regex-engine';
import { STILL_WORLD, scopeOf } from './testing';
import { columnsOf, remapColumns, sameExpr } from './walk';

// What the functions return is checked against Flink by the recorded cases; this is what those cannot show.

const scope = scopeOf({ n: 'INT', s: 'STRING', ts: 'TIMESTAMP(3)', r: 'ROW<price INT>' });
const bind = (sql) => bindExpression(parseExpression(sql), scope);

function shown(sql, world = {}, row = [0, 'a', 0, [1]]) {
  const surroundings = { ...STILL_WORLD, ...world };
  const expr = bind(sql);
  return formatValue(compileExpr(expr, surroundings)(row), expr.type, surroundings.zone);
}

function faultOf(sql) {
  try {
    shown(sql);
  } catch (error) {
    if (!(error instanceof FaultError)) throw error;
    const { start, end } = error.fault.place.span;
    return { ...error.fault, at: sql.slice(start, end) };
  }
  throw new Error(`${sql} ran.`);
}

beforeAll(() => loadRegexEngineFor('REGEXP('));

describe('faults name the place and the cause', () => {
  test.each([
    ['1 + UPPPER(s)', 'invalid', 'UPPPER', 'Did you mean UPPER?'],
    ['LENGTH(s)', 'invalid', 'LENGTH', 'Did you mean CHAR_LENGTH?'],
    ['VECTOR_SEARCH(s)', 'unsupported', 'VECTOR_SEARCH', "lacks Flink's function VECTOR_SEARCH"],
    ['ML_FORECAST(s)', 'unsupported', 'ML_FORECAST', 'lacks models'],
    ['geohash(s)', 'invalid', 'geohash', 'its code is not in this script'],
    ["'x' || LPAD(n, 2, '0')", 'invalid', "LPAD(n, 2, '0')", 'It is written LPAD(string, int, string).'],
    ['r.prise', 'invalid', 'prise', 'Did you mean price?'],
    ['1 + SUM(n)', 'invalid', 'SUM(n)', 'cannot stand here'],
    ['CAST(n AS TIMESTAMP(3))', 'invalid', 'CAST(n AS TIMESTAMP(3))', 'Use TO_TIMESTAMP_LTZ'],
    ["CURRENT_WATERMARK(ts + INTERVAL '1' DAY)", 'invalid', "ts + INTERVAL '1' DAY", 'event-time attribute'],
    ['1 + 10 / n', 'failed', '10 / n', 'Division by zero'],
    ['ABS(CAST(s AS INT))', 'failed', 'CAST(s AS INT)', "'a' is not a valid INT"],
    ["REGEXP(s, 'a(?=b)')", 'unsupported', "REGEXP(s, 'a(?=b)')", 'lookahead'],
  ])('%s', (sql, kind, at, message) => {
    expect(faultOf(sql)).toMatchObject({ kind, at, message: expect.stringContaining(message) });
  });

  test('a constant that fails does so only when it is reached', () => {
    expect(shown("CASE WHEN n = 0 THEN 1 ELSE CAST('x' AS INT) END")).toBe('1');
  });
});

describe('limits', () => {
  test.each([
    ['REPEAT(s, 2000000000)', '10,000,000 characters'],
    ["LPAD(s, 2000000000, 'x')", '10,000,000 characters'],
    ['CAST(s AS CHAR(2000000000))', '10,000,000 characters'],
    ["REPLACE(REPEAT(s, 100000), 'a', REPEAT('b', 100000))", '10,000,000 characters'],
    ["PRINTF('%2000000000s', s)", '10,000,000 characters'],
    ["REPEAT(s, 1000000) LIKE '%' || REPEAT('a_', 1000) || 'b%'", '10,000,000 steps'],
    ["REGEXP(REPEAT(s, 1000000), '(a{1,900})b')", '10,000,000 steps'],
    ["JSON_QUERY(REPEAT('[', 30) || REPEAT('7', 100000) || REPEAT(']', 30), '$..*..*')", '10,000,000 characters'],
    ["DATE_FORMAT(ts, REPEAT('y', 10001))", '10,000 characters'],
    [`${'NULLIF('.repeat(40)}n${', 1)'.repeat(40)}`, '100,000 operations'],
  ])('%s', (sql, limit) => {
    expect(faultOf(sql)).toMatchObject({ kind: 'limit', message: expect.stringContaining(limit) });
  });

  test('a JSON string of millions of escapes is read', () => {
    expect(shown(String.raw`('"' || REPEAT('\n', 4000000) || '"') IS JSON`)).toBe('TRUE');
  });

  test('patterns that backtrack without end in Java get their answer', () => {
    expect(shown("REGEXP(REPEAT(s, 5000) || '!', '^(a+)+$')")).toBe('FALSE');
    expect(shown("REPEAT(s, 5000) SIMILAR TO '(a*)*b'")).toBe('FALSE');
    expect(shown("REPEAT(s, 5000) LIKE REPEAT('%a', 100) || '%b'")).toBe('FALSE');
  });
});

describe('the surroundings', () => {
  test.each([
    ['CURRENT_TIMESTAMP', '2026-01-02 08:30:15.250'],
    ['NOW()', '2026-01-02 08:30:15.250'],
    ['CURRENT_ROW_TIMESTAMP()', '2026-01-02 08:30:15.250'],
    ['LOCALTIMESTAMP', '2026-01-02 08:30:15.250'],
    ['CURRENT_DATE', '2026-01-02'],
    ['CURRENT_TIME', '08:30:15'],
    ['LOCALTIME', '08:30:15'],
    ['UNIX_TIMESTAMP()', '1767310215'],
    ['RAND_INTEGER(10)', '5'],
    ['UUID()', '88888888-8888-4888-a888-888888888888'],
  ])('%s in Tokyo', (sql, text) => {
    expect(shown(sql, { zone: 'Asia/Tokyo' })).toBe(text);
  });

  test('the clock is read for every row', () => {
    let now = 0;
    const evaluate = compileExpr(bind("NOW() + INTERVAL '1' SECOND"), { ...STILL_WORLD, now: () => ++now });
    expect([evaluate([]), evaluate([])]).toEqual([1001, 1002]);
  });

  test('the watermark is NULL until there is one', () => {
    expect(shown('CURRENT_WATERMARK(ts)')).toBeNull();
    expect(shown('CURRENT_WATERMARK(ts)', { watermark: () => -1 })).toBe('1969-12-31 23:59:59.999');
  });
});

test('constants are told from what reads a row or the clock', () => {
  expect(constantValue(bind("2 * INTERVAL '1' MINUTE"))).toBe(120_000);
  expect(constantValue(bind('n + 1'))).toBeUndefined();
  expect(constantValue(bind('RAND()'))).toBeUndefined();
  expect([isDeterministic(bind('n + 1')), isDeterministic(bind('n + RAND()'))]).toEqual([true, false]);
});

test('expressions compare and move by their columns, not their text', () => {
  expect(sameExpr(bind('n+1'), bind('(n + 1)'))).toBe(true);
  expect(sameExpr(bind('n + 1'), bind('n + 1.0'))).toBe(false);
  expect([...columnsOf(remapColumns(bind('SUBSTR(s, n)'), (index) => index + 10))]).toEqual([11, 10]);
});

test('a DOUBLE rounds as the digits that it prints', () => {
  const doubles = scopeOf({ d: 'DOUBLE' });
  const compiled = (sql) => compileExpr(bindExpression(parseExpression(sql), doubles), STILL_WORLD);
  for (const name of ['ROUND', 'TRUNCATE']) {
    const direct = compiled(`${name}(d, 2)`);
    const exact = compiled(`CAST(${name}(CAST(d AS DECIMAL(38, 20)), 2) AS DOUBLE)`);
    const values = Array.from({ length: 4000 }, (_, step) => (step - 2000) / 1000);
    expect(values.filter((value) => !Object.is(direct([value]), exact([value])))).toEqual([]);
  }
});
