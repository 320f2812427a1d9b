import { DataError } from '../../scenario/position';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const NO_BREAK_SPACE = 160;

/**
 * Splits delimited text into records. It is ours because the CSV libraries lose what faults and real files need: each
 * cell's offset, mixed line ends, and quotes that follow a space. Unquoted cells are trimmed, and null when empty.
 */
export class DelimitedScanner {
  readonly cells: (string | null)[] = [];
  readonly starts: number[] = [];
  width = 0;
  private readonly delimiter: number;

  constructor(
    private readonly text: string,
    delimiter: string,
    private at: number,
  ) {
    this.delimiter = delimiter.charCodeAt(0);
  }

  get offset(): number {
    return this.at;
  }

  /** Reads the next record that has anything in it. */
  next(): boolean {
    while (this.at < this.text.length) {
      if (this.readRecord()) return true;
    }
    return false;
  }

  private readRecord(): boolean {
    const { text, delimiter, cells, starts } = this;
    const length = text.length;
    let at = this.at;
    let width = 0;
    let filled = false;
    for (;;) {
      while (at < length && this.isPadding(text.charCodeAt(at))) at += 1;
      const start = at;
      let cell: string | null;
      if (at < length && text.charCodeAt(at) === QUOTE) {
        cell = this.readQuoted(start);
        at = this.at;
      } else {
        for (; at < length; at += 1) {
          const code = text.charCodeAt(at);
          if (code === delimiter || code === LF || code === CR) break;
        }
        let end = at;
        while (end > start && this.isPadding(text.charCodeAt(end - 1))) end -= 1;
        cell = end > start ? text.slice(start, end) : null;
      }
      if (cell) filled = true;
      starts[width] = start;
      cells[width++] = cell;
      if (at >= length || text.charCodeAt(at++) !== delimiter) break;
    }
    this.at = at;
    this.width = width;
    return filled;
  }

  private readQuoted(start: number): string {
    const { text } = this;
    let close = text.indexOf('"', start + 1);
    let escaped = false;
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) {
      escaped = true;
      close = text.indexOf('"', close + 2);
    }
    if (close < 0) throw new DataError('This quote is never closed.', start);
    let at = close + 1;
    while (this.isPadding(text.charCodeAt(at))) at += 1;
    const next = text.charCodeAt(at);
    if (at < text.length && next !== this.delimiter && next !== LF && next !== CR) {
      throw new DataError('Text follows the end of this quoted cell. Inside quotes, write a quote twice: "".', start);
    }
    this.at = at;
    const cell = text.slice(start + 1, close);
    const unescaped = escaped ? cell.replaceAll('""', '"') : cell;
    return unescaped.includes('\r') ? unescaped.replace(/\r\n?/g, '\n') : unescaped;
  }

  private isPadding(code: number): boolean {
    return code === SPACE || code === NO_BREAK_SPACE || (code === TAB && this.delimiter !== TAB);
  }
}
