import type { Span } from '../../../values/fault';

/** The one smallest replacement that turns `before` into `after`. It never splits a surrogate pair or a CR LF. */
export function changeBetween(before: string, after: string): Span & { text: string } {
  const splits = (text: string, at: number): boolean =>
    /^(\r\n|[^][\udc00-\udfff])$/.test(text.slice(Math.max(0, at - 1), at + 1));
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  if (start > 0 && (splits(before, start) || splits(after, start))) start--;
  let kept = 0;
  while (kept < shorter - start && before[before.length - 1 - kept] === after[after.length - 1 - kept]) kept++;
  if (kept > 0 && (splits(before, before.length - kept) || splits(after, after.length - kept))) kept--;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}
