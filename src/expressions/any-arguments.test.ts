import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { parseExpression } from '../sql/parser/parse-script';
import { FaultError } from '../values/fault';
import { formatValue } from '../values/format';
import { isApproximate, isExact, isText } from '../values/types';
import { bindExpression } from './bind';
import { compileExpr } from './compile';
import { makeCall } from './make-call';
import { loadRegexEngineFor } from './regex-engine';
import { functions } from './registry';
import { STILL_WORLD, scopeOf } from './testing';

const INTEGERS = ['0', '-1', '3', '2147483647', '-2147483648', '9223372036854775807', 'CAST(NULL AS INT)'];
const EXACT = [...INTEGERS, '-0.05', `CAST('${'9'.repeat(38)}' AS DECIMAL(38, 0))`];
const NUMBERS = [...EXACT, '1e308', '4.9e-324', "CAST('NaN' AS DOUBLE)", "CAST('-Infinity' AS FLOAT)"];
const TEXTS = [
  '',
  'a',
  '😀(',
  '%_\\',
  'constructor',
  '{"a": [1e999]}',
  '$..*',
  '%s %9.3f',
  'yyyy[',
  '2024-01-01 00:00:00',
];
const STRINGS = [...TEXTS.map((text) => `'${text}'`), 'CAST(NULL AS STRING)'];
const TIMESTAMPS = ["TIMESTAMP '0001-01-01 00:00:00.123456789'", 'TO_TIMESTAMP_LTZ(253402300799, 0)'];
const TIMES = [...TIMESTAMPS, "DATE '9999-12-31'", "TIME '23:59:59'"];
const INTERVALS = ["INTERVAL '-99' YEAR", "2147483647 * INTERVAL '1' HOUR"];
const ARRAYS = ['ARRAY[1, NULL]', "ARRAY['a']", 'ARRAY[ARRAY[1.5]]', 'CAST(NULL AS ARRAY<INT>)'];
const MAPS = ["MAP['a', 1]", 'MAP[1, ARRAY[2]]'];
const ALL = [...NUMBERS, ...STRINGS, ...TIMES, ...INTERVALS, ...ARRAYS, ...MAPS, 'TRUE', "x'ff'", 'NULL', 'ROW(1, 2)'];

const SAMPLES = {
  any: ALL,
  value: ALL,
  boolean: ['TRUE', 'FALSE', 'CAST(NULL AS BOOLEAN)'],
  string: STRINGS,
  unit: ['YEAR', 'WEEK', 'HOUR', 'MILLISECOND', 'NANOSECOND', 'VALUE', 'NULL'].map((unit) => `'${unit}'`),
  binary: ["x''", "x'ff00'"],
  numeric: NUMBERS,
  double: NUMBERS,
  exact: EXACT,
  integer: INTEGERS,
  int: INTEGERS,
  timestamp: TIMESTAMPS,
  datetime: TIMES,
  interval: INTERVALS,
  array: ARRAYS,
  map: MAPS,
};

const bind = (sql) => bindExpression(parseExpression(sql), scopeOf({}));

beforeAll(() => loadRegexEngineFor('REGEXP MD5'));

/** Undefined for a located fault; any other exception passes. */
function attempt(name, args) {
  try {
    const expr = makeCall(name, args.map(bind), { start: 0, end: 1 });
    return { type: expr.type, value: compileExpr(expr, { ...STILL_WORLD, zone: 'Europe/Berlin' })([]) };
  } catch (error) {
    if (error instanceof FaultError) return undefined;
    throw error;
  }
}

function checkForm({ type, value }) {
  if (value === null) return;
  if (isText(type)) expect(value).toBeTypeOf('string');
  else if (isApproximate(type)) expect(value).toBeTypeOf('number');
  else if (isExact(type)) expect(Number.isSafeInteger(Number(value)) ? Number(value) + 0 : BigInt(value)).toBe(value);
  else expect(formatValue(value, type, 'Europe/Berlin')).not.toMatch(/undefined|\[object|^NaN-/);
}

const lists = functions
  .all()
  .flatMap(({ name, takes }) => takes.filter((list) => list !== '').map((list) => [name, list]));

test.each(lists)('%s (%s) gives a value in its one form, or a located fault', (name, list) => {
  const families = list.split(', ').map((parameter) => SAMPLES[parameter.replace(/\W/g, '')]);
  const required = list.split(', ').filter((parameter) => !parameter.includes('?')).length;
  const args = fc.tuple(...families.map((samples) => fc.constantFrom(...samples)));
  const property = fc.property(args, fc.integer({ min: required, max: families.length }), (all, count) => {
    const result = attempt(name, all.slice(0, count));
    if (result) checkForm(result);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
