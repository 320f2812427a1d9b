import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DAY, HOUR, civilFromDays, daysFromCivil, weekday } from './calendar';
import { formatDuration, parseDuration } from './duration';
import { instantsOf, isZone, toInstant, toLocal } from './zone';

const at = (text) => Date.parse(`${text}Z`);

test("the calendar agrees with JavaScript's", () => {
  const property = fc.property(fc.integer({ min: -5e6, max: 5e6 }), (days) => {
    const date = new Date(days * DAY);
    const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    expect(civilFromDays(days)).toEqual({ year, month, day });
    expect([daysFromCivil(year, month, day), weekday(days)]).toEqual([days, date.getUTCDay()]);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('an offset changes at the very millisecond', () => {
  const change = at('2024-03-31T01:00');
  expect(toLocal(change - 1, 'Europe/Berlin') - (change - 1)).toBe(HOUR);
  expect(toLocal(change, 'Europe/Berlin') - change).toBe(2 * HOUR);
});

test('a skipped time moves later, and a repeated one means its first occurrence', () => {
  expect(instantsOf(at('2024-03-31T02:30'), 'Europe/Berlin')).toEqual([]);
  expect(toInstant(at('2024-03-31T02:30'), 'Europe/Berlin')).toBe(at('2024-03-31T01:30'));
  expect(instantsOf(at('2024-10-27T02:30'), 'Europe/Berlin')).toEqual([at('2024-10-27T00:30'), at('2024-10-27T01:30')]);
  expect(toInstant(at('2024-11-03T01:30'), 'America/New_York')).toBe(at('2024-11-03T05:30'));
});

test('zones are regions or offsets', () => {
  expect(['GMT+08:00', 'GMT-3', 'Asia/Kolkata'].map((zone) => toLocal(0, zone) / HOUR)).toEqual([8, -3, 5.5]);
  expect(['Mars/Base', '', 'GMT+19', 'utc'].filter(isZone)).toEqual([]);
});

test.each([
  ['5 min', 300_000],
  ['7d', 7 * DAY],
  [' 200MS ', 200],
  ['200', 200],
  ['1 hour', HOUR],
  ['PT1M30.5S', 90_500],
  ['1.5 s', undefined],
  ['-1 s', undefined],
  ['5 weeks', undefined],
  ['', undefined],
])('the option text %j is %j ms', (text, millis) => {
  expect(parseDuration(text)).toBe(millis);
});

test('durations read as people say them', () => {
  expect([251_000, 0, -1, DAY + 5].map((millis) => formatDuration(millis))).toEqual([
    '4 min 11 s',
    '0 s',
    '-1 ms',
    '1 d 5 ms',
  ]);
  expect(formatDuration(HOUR + 61_000, 2)).toBe('1 h 1 min');
});
