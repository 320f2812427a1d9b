export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** A day of the Gregorian calendar; month and day count from 1. */
export interface CivilDate {
  year: number;
  month: number;
  day: number;
}

export function floorMod(value: number, divisor: number): number {
  const rest = value % divisor;
  return rest < 0 ? rest + divisor : rest + 0;
}

// Both conversions count in 400-year eras that start on 1 March, which puts the leap day last.
const DAYS_IN_ERA = 146_097;
const DAYS_BEFORE_1970 = 719_468;

export function daysFromCivil(year: number, month: number, day: number): number {
  const marchYear = month > 2 ? year : year - 1;
  const era = Math.floor(marchYear / 400);
  const yearOfEra = marchYear - era * 400;
  const dayOfYear = Math.floor((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) + day - 1;
  const dayOfEra = yearOfEra * 365 + Math.floor(yearOfEra / 4) - Math.floor(yearOfEra / 100) + dayOfYear;
  return era * DAYS_IN_ERA + dayOfEra - DAYS_BEFORE_1970;
}

export function civilFromDays(days: number): CivilDate {
  const era = Math.floor((days + DAYS_BEFORE_1970) / DAYS_IN_ERA);
  const dayOfEra = days + DAYS_BEFORE_1970 - era * DAYS_IN_ERA;
  const leapDays = Math.floor(dayOfEra / 1460) - Math.floor(dayOfEra / 36_524) + Math.floor(dayOfEra / 146_096);
  const yearOfEra = Math.floor((dayOfEra - leapDays) / 365);
  const dayOfYear = dayOfEra - (365 * yearOfEra + Math.floor(yearOfEra / 4) - Math.floor(yearOfEra / 100));
  const sinceMarch = Math.floor((5 * dayOfYear + 2) / 153);
  const month = sinceMarch < 10 ? sinceMarch + 3 : sinceMarch - 9;
  const day = dayOfYear - Math.floor((153 * sinceMarch + 2) / 5) + 1;
  return { year: yearOfEra + era * 400 + (month <= 2 ? 1 : 0), month, day };
}

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function daysInMonth(year: number, month: number): number {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 && leap ? 29 : MONTH_LENGTHS[month - 1];
}

/** A day past the end of the new month becomes its last. */
export function addMonths(days: number, months: number): number {
  const from = civilFromDays(days);
  const total = from.year * 12 + from.month - 1 + months;
  const [year, month] = [Math.floor(total / 12), floorMod(total, 12) + 1];
  return daysFromCivil(year, month, Math.min(from.day, daysInMonth(year, month)));
}

/** 0 is Sunday. */
export function weekday(days: number): number {
  return floorMod(days + 4, 7);
}

/** From 1. */
export function dayOfYear(days: number): number {
  return days - daysFromCivil(civilFromDays(days).year, 1, 1) + 1;
}

/** ISO weeks start on Monday and belong to their Thursday's year; American ones on Sunday, and to their Saturday's. */
export function weekOf(days: number, rule: 'iso' | 'american'): { year: number; week: number } {
  const deciding = rule === 'iso' ? days - floorMod(days + 3, 7) + 3 : days - weekday(days) + 6;
  return { year: civilFromDays(deciding).year, week: Math.floor((dayOfYear(deciding) - 1) / 7) + 1 };
}
