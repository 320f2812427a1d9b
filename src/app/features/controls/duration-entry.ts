import { parseDuration } from '../../../values/duration';

const PART = /(\d+(?:[.,]\d+)?|\.\d+)\s*([a-z]+)\s*/gy;

/** Milliseconds from what a person types: `90 s`, `1.5 min`, `4 min 11 s`. Only 0 needs no unit. */
export function parseDurationEntry(entry: string): number | undefined {
  const text = entry.trim().toLowerCase();
  if (text === '0') return 0;
  const parts = [...text.matchAll(PART)];
  if (parts.length === 0 || parts.map(([whole]) => whole).join('') !== text) return undefined;
  let total = 0;
  for (const [, amount, unit] of parts) {
    // `1,000` is a thousand to some and one to others.
    if (/,\d{3}$/.test(amount)) return undefined;
    total += Number(amount.replace(',', '.')) * (parseDuration(`1 ${unit}`) || NaN);
  }
  return Number.isSafeInteger(Math.round(total)) ? Math.round(total) : undefined;
}
