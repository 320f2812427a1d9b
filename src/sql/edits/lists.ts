/** Edits to a list with commas between its items. They follow its layout and leave its comments with their items. */
import type { Span } from '../../values/fault';
import {
  breakBefore,
  firstToken,
  inserting,
  lineBreakOf,
  lineStart,
  replacing,
  rewriting,
  type TextEdit,
} from './text-edit';

const REST_OF_LINE = /((?:[ \t]*[,;])?)([ \t]*--[^\r\n]*|[ \t]*)(?=[\r\n]|$)/y;

/** The comment, or the empty place for one, at the end of the item's line; undefined when more follows on that line. */
function trailingComment(script: string, item: Span): Span | undefined {
  REST_OF_LINE.lastIndex = item.end;
  const match = REST_OF_LINE.exec(script);
  return match ? { start: item.end + match[1].length, end: REST_OF_LINE.lastIndex } : undefined;
}

/** What goes after a comma to lay out one more item. */
function spacing(script: string, items: Span[], near: number): string {
  const ownLine = breakBefore(script, items[near].start);
  if (ownLine !== undefined) return ownLine;
  const next = items.at(near + 1);
  return (next && breakBefore(script, next.start)) ?? ' ';
}

/** The list must not be empty. `at` may be its length. */
export function insertItem(script: string, items: Span[], at: number, text: string): TextEdit[] {
  if (at < items.length) return [inserting(items[at].start, `${text},${spacing(script, items, at)}`)];
  const last = items[items.length - 1];
  const gap = spacing(script, items, items.length - 1);
  const comment = trailingComment(script, last);
  if (!comment || script.slice(comment.start, comment.end).trim() === '')
    return [inserting(last.end, `,${gap}${text}`)];
  const closing = script.slice(last.end, comment.start).trim();
  const ownLine = gap === ' ' ? lineBreakOf(script) + ' '.repeat(last.start - lineStart(script, last.start)) : gap;
  const added = closing === ',' ? `${text},` : text + closing;
  return [replacing({ start: last.end, end: comment.start }, ','), inserting(comment.end, ownLine + added)];
}

/** The list must have another item. */
export function removeItem(script: string, items: Span[], index: number): TextEdit[] {
  const item = items[index];
  const next = items.at(index + 1);
  const gap = next ? { start: item.end, end: next.start } : { start: items[index - 1].end, end: item.start };
  if (script.slice(gap.start, gap.end).trim() === ',') {
    return [rewriting(script, { start: Math.min(gap.start, item.start), end: Math.max(gap.end, item.end) }, '')];
  }
  return [replacing(firstToken(script, gap), ''), rewriting(script, item, '')];
}

/** Puts the item at `from` in place `to`. Comments at the ends of their lines move too, if each item ends a line. */
export function moveItem(script: string, items: Span[], from: number, to: number): TextEdit[] {
  const first = Math.min(from, to);
  const places = items.slice(first, Math.max(from, to) + 1);
  const rotate = (spans: Span[]): TextEdit[] => {
    const texts = spans.map(({ start, end }) => script.slice(start, end));
    texts.splice(to - first, 0, ...texts.splice(from - first, 1));
    return spans.map((span, index) => replacing(span, texts[index]));
  };
  const comments = places.map((place) => trailingComment(script, place));
  return [...rotate(places), ...(comments.every((comment) => comment !== undefined) ? rotate(comments) : [])];
}
