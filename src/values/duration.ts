import { DAY, HOUR, MINUTE, SECOND } from './calendar';

const OPTION_UNITS: [RegExp, number][] = [
  [/^(ms|millis?|milliseconds?|)$/, 1],
  [/^(s|secs?|seconds?)$/, SECOND],
  [/^(m|min|minutes?)$/, MINUTE],
  [/^(h|hours?)$/, HOUR],
  [/^(d|days?)$/, DAY],
  [/^(µs|micros?|microseconds?)$/, 1e-3],
  [/^(ns|nanos?|nanoseconds?)$/, 1e-6],
];

const ISO_DURATION = /^p(?=.)(?:(\d+)d)?(?:t(?=.)(?:(\d+)h)?(?:(\d+)m)?(?:(\d+(?:\.\d+)?)s)?)?$/;

/** Milliseconds from the text of a Flink option, such as `5 min`, `7d`, `200` or `PT5S`; undefined for other text. */
export function parseDuration(text: string): number | undefined {
  const lower = text.trim().toLowerCase();
  const iso = ISO_DURATION.exec(lower);
  if (iso)
    return Math.round([DAY, HOUR, MINUTE, SECOND].reduce((sum, unit, at) => sum + Number(iso[at + 1] ?? 0) * unit, 0));
  const digits = /^\d+/.exec(lower)?.[0];
  if (digits === undefined) return undefined;
  const label = lower.slice(digits.length).trim();
  const unit = OPTION_UNITS.find(([labels]) => labels.test(label));
  return unit && Math.floor(Number(digits) * unit[1]);
}

const SPOKEN_UNITS: [string, number][] = [
  ['d', DAY],
  ['h', HOUR],
  ['min', MINUTE],
  ['s', SECOND],
  ['ms', 1],
];

/** For people: `4 min 11 s`. Exact, unless `mostUnits` cuts the smaller units off. */
export function formatDuration(millis: number, mostUnits = SPOKEN_UNITS.length): string {
  if (!Number.isFinite(millis)) return 'for ever';
  let rest = Math.round(Math.abs(millis));
  if (rest === 0) return '0 s';
  const first = SPOKEN_UNITS.findIndex(([, size]) => rest >= size);
  const parts: string[] = [];
  for (const [label, size] of SPOKEN_UNITS.slice(first, first + mostUnits)) {
    if (rest >= size) parts.push(`${Math.floor(rest / size)} ${label}`);
    rest %= size;
  }
  return (millis < 0 ? '-' : '') + parts.join(' ');
}
