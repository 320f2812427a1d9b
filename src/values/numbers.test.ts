import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDecimal, parseDecimal, rescale } from './decimal';
import { addExact, divideExact, exact, multiplyExact, remainderExact } from './exact';
import { formatDouble, formatFloat } from './floats';
import { keyOf } from './key';

const nearSafeEdge = fc.bigInt({ min: -9n, max: 9n }).map((step) => 2n ** 53n + step);
const whole = fc.oneof(
  fc.bigInt({ min: -9n, max: 9n }),
  nearSafeEdge,
  nearSafeEdge.map((n) => -n),
  fc.bigInt(),
);

test('exact arithmetic agrees with bigint, and keeps one form', () => {
  const property = fc.property(whole, whole, (a, b) => {
    expect(addExact(exact(a), exact(b))).toBe(exact(a + b));
    expect(multiplyExact(exact(a), exact(b))).toBe(exact(a * b));
    if (b === 0n) return;
    expect(divideExact(exact(a), exact(b))).toBe(exact(a / b));
    expect(remainderExact(exact(a), exact(b))).toBe(exact(a % b));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('a printed DECIMAL reads back', () => {
  const property = fc.property(whole, fc.nat(38), (digits, scale) => {
    expect(parseDecimal(formatDecimal(exact(digits), scale), 100, scale)).toBe(exact(digits));
  });
  fc.assert(property, { seed: 1 });
});

test('halves round away from zero', () => {
  expect([25, -25, 24, -4].map((digits) => rescale(digits, 1, 0))).toEqual([3, -3, 2, 0]);
  expect(['0.005', '-0.005', '9.995', '1e999999999', '1e-999999999'].map((text) => parseDecimal(text, 3, 2))).toEqual([
    1,
    -1,
    null,
    null,
    0,
  ]);
});

test('a printed DOUBLE or FLOAT reads back', () => {
  fc.assert(
    fc.property(fc.double(), (value) => Object.is(Number(formatDouble(value)), value)),
    { seed: 1, numRuns: 2000 },
  );
  fc.assert(
    fc.property(fc.float(), (value) => Object.is(Math.fround(Number(formatFloat(value))), value)),
    { seed: 1, numRuns: 2000 },
  );
});

test('keys tell apart rows that print alike', () => {
  const rows = [
    ['a,', 'b'],
    ['a', ',b'],
    [null, 'b'],
    ['null', 'b'],
    [[1], [2, 3]],
    [[1, 2], [3]],
  ];
  expect(new Set(rows.map(keyOf)).size).toBe(rows.length);
  expect(keyOf([1, 'a', new Uint8Array([2])])).toBe(keyOf([1, 'a', new Uint8Array([2])]));
});
