import { invalidJson } from '../../scenario/json-syntax-error';
import { DataError, excerpt } from '../../scenario/position';
import { LIMITS } from '../../values/limits';
import { TOOL_OUTPUT, toolOutputEnd } from '../dumps/tool-output';
import type { SkippedLines } from '../skipped-lines';
import { valueEnd, withoutComments } from './json-text';
import { LongNumber, type Cell } from '../sheet';

const LONG_NUMBER_MARK = '\0#';
/** Strings come first so that nothing inside one is taken for anything else. */
const LOOSE_TOKENS = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.]{15,}(?:[eE][-+]?\d+)?|NaN|-?Infinity|,(?=\s*[}\]])/g;
const BETWEEN_RECORDS = /[\s,]+|(?:\/\/|#)[^\r\n]*/y;

const NULL_LINE = /(?<=^|[\r\n])(?:null|NULL)(?=[ \t]*(?:[\r\n]|$))/y;

/**
 * Walks the objects of a JSON array, of JSON Lines, or of objects printed one after another. It only finds where each
 * ends, and leaves the rest to JSON.parse, which is twice as fast as a parser written in JavaScript.
 */
export class JsonScanner {
  start = 0;
  end: number;
  private openArray = -1;
  /** Every record so far has had a line to itself. */
  private isLinewise = true;

  /** With `oneArray`, it stops at the end of the array that starts at `from`. */
  constructor(
    private readonly text: string,
    from: number,
    private readonly skipped?: SkippedLines,
    private readonly oneArray = false,
  ) {
    this.end = from;
  }

  /** Null for a line that says `null`, which is how a consumer prints a tombstone. */
  next(): Cell | undefined {
    const { text } = this;
    for (let at = this.end; ; at += 1) {
      at = skipBetweenRecords(text, at);
      if (at >= text.length) break;
      if (text[at] === '{') {
        this.start = at;
        const line = this.isLinewise ? this.wholeLine(at) : undefined;
        if (line !== undefined) return line;
        this.end = valueEnd(text, at);
        return parseJson(text.slice(at, this.end), at);
      }
      NULL_LINE.lastIndex = at;
      if (this.openArray < 0 && NULL_LINE.test(text)) {
        [this.start, this.end] = [at, NULL_LINE.lastIndex];
        return null;
      }
      const outputEnd = toolOutputEnd(text, at);
      if (outputEnd > at) {
        this.skipped?.add(TOOL_OUTPUT, at);
        at = outputEnd;
      } else if (text[at] === '[' && this.openArray < 0) this.openArray = at;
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

  /** In JSON Lines, the end of the line spares the search for the end of the record. */
  private wholeLine(start: number): Cell | undefined {
    const end = this.text.indexOf('\n', start);
    const record = end < 0 ? undefined : parseShort(this.text.slice(start, end));
    if (record === undefined) this.isLinewise = false;
    else this.end = end;
    return record;
  }
}

export function skipBetweenRecords(text: string, from: number): number {
  let at = (BETWEEN_RECORDS.lastIndex = from);
  while (BETWEEN_RECORDS.test(text)) at = BETWEEN_RECORDS.lastIndex;
  return at;
}

/** One JSON object or array inside a cell or a payload. Faults are placed at `offset`. */
export function parseEmbeddedJson(text: string, offset: number): Cell {
  try {
    const short = parseShort(text);
    if (short !== undefined) return short;
    valueEnd(text, 0);
    return parseJson(text, 0);
  } catch (error) {
    throw error instanceof DataError ? new DataError(error.message, offset) : error;
  }
}

/** Undefined for text that is invalid, or long enough to be nested past the limit. */
function parseShort(text: string): Cell | undefined {
  try {
    return text.length > 2 * LIMITS.nesting.most ? undefined : parseValid(text);
  } catch {
    return undefined;
  }
}

function parseValid(text: string): Cell {
  const value = JSON.parse(text) as Cell;
  return /\d[\d.]{15}/.test(text) ? parseLoosely(text, value) : value;
}

function parseJson(text: string, offset: number): Cell {
  try {
    return parseValid(text);
  } catch {
    const bare = withoutComments(text);
    try {
      return parseLoosely(bare);
    } catch {
      throw invalidJson(withoutForgiven(bare), offset, text);
    }
  }
}

/** Replaces trailing commas and NaN with valid JSON of the same length, so that the real fault is the first. */
function withoutForgiven(text: string): string {
  try {
    return text.replace(LOOSE_TOKENS, (token) =>
      token === ',' ? ' ' : /^-?[NI]/.test(token) ? '""'.padEnd(token.length) : token,
    );
  } catch {
    // The expression runs out of stack on a string with millions of escapes.
    return text;
  }
}

/** Keeps every digit of long numbers, and forgives trailing commas and Python's NaN. */
function parseLoosely(text: string, plain?: Cell): Cell {
  const mended = text.replace(LOOSE_TOKENS, (token) => {
    if (token === ',') return '';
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
