import type { Span } from '../../values/fault';
import { tokenize } from '../lexer';

/** Replaces the span; an empty span inserts. */
export interface TextEdit extends Span {
  text: string;
}

export function replacing({ start, end }: Span, text: string): TextEdit {
  return { start, end, text };
}

export function inserting(at: number, text: string): TextEdit {
  return { start: at, end: at, text };
}

/** Edits must not overlap, but may repeat: two tables can share a clause through LIKE. */
export function applyEdits(script: string, edits: TextEdit[]): string {
  const distinct = new Map(edits.map((edit) => [`${edit.start} ${edit.end} ${edit.text}`, edit]));
  let result = '';
  let from = 0;
  for (const { start, end, text } of [...distinct.values()].sort((a, b) => a.start - b.start || a.end - b.end)) {
    result += script.slice(from, start) + text;
    from = end;
  }
  return result + script.slice(from);
}

export function lineBreakOf(script: string): string {
  return /\r\n?|\n/.exec(script)?.[0] ?? '\n';
}

export function lineStart(script: string, offset: number): number {
  let start = offset;
  while (start > 0 && script[start - 1] !== '\n' && script[start - 1] !== '\r') start--;
  return start;
}

/** What puts a new item on a line of its own like the one at `offset`; undefined when that one shares its line. */
export function breakBefore(script: string, offset: number): string | undefined {
  const indent = script.slice(lineStart(script, offset), offset);
  return /^[ \t]*$/.test(indent) ? lineBreakOf(script) + indent : undefined;
}

/** The first token in the span, which skips blanks and comments. */
export function firstToken(script: string, { start, end }: Span): Span & { key: string } {
  const [token] = tokenize(script.slice(start, end));
  return { key: token.key, start: start + token.start, end: start + token.end };
}

/** The span's comments, each ready to stand before other text. */
function commentsIn(script: string, { start, end }: Span): string {
  const text = script.slice(start, end);
  const tokens = tokenize(text).slice(0, -1);
  const gaps = [0, ...tokens.map((token) => token.end)].map((from, index) => text.slice(from, tokens.at(index)?.start));
  return gaps.map((gap) => (gap.trim() === '' ? '' : gap.trimStart())).join('');
}

/** Replaces SQL, and keeps any comments that stood inside it. */
export function rewriting(script: string, span: Span, text: string): TextEdit {
  const comments = commentsIn(script, span);
  return replacing(span, comments === '' ? text : ` ${comments}${text}`);
}
