import { DataError } from '../../scenario/position';
import { LIMITS, limitError } from '../../values/limits';

const QUOTE = 34;
const SLASH = 47;
const OPEN_BRACKET = 91;
const BACKSLASH = 92;
const REST_OF_LINE = /[^\r\n]*/y;

function closingQuote(text: string, opening: number): number {
  let at = opening + 1;
  for (let code = text.charCodeAt(at); code !== QUOTE; code = text.charCodeAt(++at)) {
    if (code === BACKSLASH) at += 1;
    else if (code === 10 || at >= text.length) throw new DataError('This quote is never closed.', opening);
  }
  return at;
}

/** The last character of the comment that a slash starts, or else the slash. A URL that lacks its quotes starts none. */
function lastOfComment(text: string, slash: number): number {
  if (text[slash + 1] !== '/' || /[a-z]:/i.test(text.slice(slash - 2, slash))) return slash;
  REST_OF_LINE.lastIndex = slash;
  REST_OF_LINE.test(text);
  return REST_OF_LINE.lastIndex - 1;
}

/** Just past the object or array that opens at `start`. */
export function valueEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at += 1) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) at = closingQuote(text, at);
    else if (code < OPEN_BRACKET) {
      if (code === SLASH) at = lastOfComment(text, at);
    } else if (code === 123 || code === OPEN_BRACKET) {
      if (++depth > LIMITS.nesting.most) throw new DataError(limitError('nesting').message, at);
    } else if ((code === 125 || code === 93) && --depth === 0) return at + 1;
  }
  throw new DataError('This brace is never closed.', start);
}

/** Blanks each `//` comment, keeping every offset. */
export function withoutComments(text: string): string {
  if (!text.includes('//')) return text;
  let bare = '';
  for (let at = 0; at < text.length; at += 1) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) at = closingQuote(text, at);
    else if (code === SLASH) {
      const last = lastOfComment(text, at);
      if (last > at) bare += text.slice(bare.length, at) + ' '.repeat(last + 1 - at);
      at = last;
    }
  }
  return bare + text.slice(bare.length);
}

/** Where the array under a key opens, in the valid object at `start`. Keys further in do not count. */
export function arrayOffset(text: string, start: number, key: string): number {
  let lastString = '""';
  for (let at = start + 1; at < text.length; at += 1) {
    const char = text[at];
    if (char === '"') lastString = text.slice(at, (at = closingQuote(text, at)) + 1);
    else if (char === '/') at = lastOfComment(text, at);
    else if (char === '[' && JSON.parse(lastString) === key) return at;
    else if (char === '[' || char === '{') at = valueEnd(text, at) - 1;
  }
  throw new DataError('The records must be a JSON array or JSON Lines at the top of the file.', 0);
}
