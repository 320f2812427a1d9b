const UNITS = [
  { name: 'DAY', size: 86_400_000, before: '' },
  { name: 'HOUR', size: 3_600_000, before: ' ' },
  { name: 'MINUTE', size: 60_000, before: ':' },
  { name: 'SECOND', size: 1000, before: ':' },
];

/** Flink allows the first field of an interval two digits unless its unit names more. */
const DEFAULT_DIGITS = 2;
/** No literal can say this many days. */
const TOO_MANY_DAYS = 1000;

/**
 * Whole milliseconds, 0 or more, as the plainest literal that Flink accepts: `INTERVAL '90' SECOND`,
 * `INTERVAL '0.250' SECOND`, `INTERVAL '2:05' MINUTE TO SECOND`.
 */
export function intervalText(millis: number): string {
  if (millis === 0) return "INTERVAL '0' SECOND";
  const days = Math.floor(millis / UNITS[0].size);
  if (days >= TOO_MANY_DAYS) {
    const rest = millis % UNITS[0].size;
    return rest === 0 ? `INTERVAL '1' DAY * ${days}` : `(INTERVAL '1' DAY * ${days} + ${intervalText(rest)})`;
  }
  const last = UNITS.find(({ size }) => millis % size === 0) ?? UNITS[UNITS.length - 1];
  const lastIndex = UNITS.indexOf(last);
  const firstIndex = UNITS.findLastIndex(
    ({ size }, index) => index <= lastIndex && millis / size < 10 ** DEFAULT_DIGITS,
  );
  const [first, ...rest] = UNITS.slice(Math.max(0, firstIndex), lastIndex + 1);
  const leading = String(Math.floor(millis / first.size));
  let text = leading;
  let left = millis % first.size;
  for (const { size, before } of rest) {
    text += before + String(Math.floor(left / size)).padStart(2, '0');
    left %= size;
  }
  if (left > 0) text += `.${String(left).padStart(3, '0')}`;
  const precision = leading.length > DEFAULT_DIGITS ? `(${leading.length})` : '';
  return `INTERVAL '${text}' ${first.name}${precision}${rest.length > 0 ? ` TO ${last.name}` : ''}`;
}
