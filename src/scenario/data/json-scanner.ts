import { LIMITS, limitError } from '../../values/limits';
import { excerpt } from '../position';
import { DataError, LongNumber, type Cell } from './sheet';

const QUOTE = 34;
const BACKSLASH = 92;
/** A regular expression runs out of stack on a string with millions of escapes. */
const MOST_SEARCHED = 2 ** 20;
const LONG_NUMBER_MARK = '\0#';
/** Strings come first so that nothing inside one is taken for anything else. */
const LOOSE_TOKENS =
  /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.]{15,}(?:[eE][-+]?\d+)?|NaN|-?Infinity|\/\/[^\r\n]*|,(?=\s*[}\]])/g;
const BETWEEN_RECORDS = /[\s,]+|(?:\/\/|#)[^\r\n]*/y;

/** Walks the objects of a JSON array, of JSON Lines, or of objects printed one after another. */
export class JsonScanner {
  start = 0;
  end: number;
  private openArray = -1;

  /** With `oneArray`, it stops at the end of the array that starts at `from`. */
  constructor(
    private readonly text: string,
    from: number,
    private readonly oneArray = false,
  ) {
    this.end = from;
  }

  next(): Cell | undefined {
    const { text } = this;
    for (let at = this.end; ; at += 1) {
      at = skipBetweenRecords(text, at);
      if (at >= text.length) break;
      if (text[at] === '{') {
        this.start = at;
        this.end = valueEnd(text, at);
        return parseJson(text.slice(at, this.end), at);
      }
      if (text[at] === '[' && this.openArray < 0) this.openArray = at;
      else if (text[at] === ']' && this.openArray >= 0) {
        this.openArray = -1;
        if (this.oneArray) break;
      } else {
        const found = excerpt(text.slice(at, at + 40).split(/[\r\n]/)[0]);
        throw new DataError(`A record must be a JSON object in braces, but this is ${found}.`, at);
      }
    }
    if (this.openArray >= 0) throw new DataError('This array is never closed: the file is cut off.', this.openArray);
    this.end = text.length;
    return undefined;
  }
}

export function skipBetweenRecords(text: string, from: number): number {
  let at = (BETWEEN_RECORDS.lastIndex = from);
  while (BETWEEN_RECORDS.test(text)) at = BETWEEN_RECORDS.lastIndex;
  return at;
}

function valueEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at += 1) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      const opening = at;
      for (at += 1; text.charCodeAt(at) !== QUOTE; at += 1) {
        if (text.charCodeAt(at) === BACKSLASH) at += 1;
        else if (at >= text.length || text[at] === '\n') throw new DataError('This quote is never closed.', opening);
      }
    } else if (code === 123 || code === 91) {
      if (++depth > LIMITS.nesting.most) throw new DataError(limitError('nesting').message, at);
    } else if ((code === 125 || code === 93) && --depth === 0) return at + 1;
  }
  throw new DataError('This brace is never closed.', start);
}

/** One JSON object or array inside a cell or a payload. Faults are placed at `offset`. */
export function parseEmbeddedJson(text: string, offset: number): Cell {
  try {
    valueEnd(text, 0);
    return parseJson(text, 0);
  } catch (error) {
    throw error instanceof DataError ? new DataError(error.message, offset) : error;
  }
}

function parseJson(text: string, offset: number): Cell {
  try {
    const value = JSON.parse(text) as Cell;
    return /\d[\d.]{15}/.test(text) ? parseLoosely(text, value) : value;
  } catch (error) {
    try {
      return parseLoosely(text);
    } catch {
      throw jsonSyntaxError(error, text, offset);
    }
  }
}

/** Keeps every digit of long numbers, and forgives comments, trailing commas and Python's NaN. */
function parseLoosely(text: string, plain?: Cell): Cell {
  const mended = text.replace(LOOSE_TOKENS, (token) => {
    if (token[0] === ',' || token[0] === '/') return '';
    const isExact = token[0] === '"' || (String(Number(token)) === token && Math.abs(Number(token)) < 2 ** 53);
    return isExact ? token : JSON.stringify(LONG_NUMBER_MARK + token);
  });
  if (plain !== undefined && mended === text) return plain;
  return JSON.parse(mended, (_, value: unknown) =>
    typeof value === 'string' && value.startsWith(LONG_NUMBER_MARK)
      ? new LongNumber(value.slice(LONG_NUMBER_MARK.length))
      : value,
  ) as Cell;
}

/** Engines word JSON.parse's complaint differently, and do not always place it. */
export function jsonSyntaxError(error: unknown, text: string, offset: number): DataError {
  const stated = /position (\d+)/.exec(String(error))?.[1];
  const position = stated === undefined ? firstStrayToken(text.slice(0, MOST_SEARCHED)) : Number(stated);
  const found = excerpt(text.slice(position, position + 20).split(/[\r\n]/)[0]);
  return new DataError(`This is not valid JSON, at ${found}.`, offset + position);
}

/** The first text that is no JSON token, or a mark where a value is due. */
function firstStrayToken(text: string): number {
  const token = /\s*(?:"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|true|false|null|[{}[\]]|([,:]))\s*/y;
  let at = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    at = token.lastIndex;
    if (match[1] && ',:]}'.includes(text[at])) break;
  }
  return at;
}
