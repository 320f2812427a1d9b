/**
 * SQL that is put together from parts of the user's text, and knows where each part came from. Its tokens carry places
 * in the user's text, and so does everything that is made from them: the syntax tree, the plan, faults and edits.
 */
import { type Token, tokenize } from '../../sql/lexer';
import type { Span } from '../../values/fault';

export interface Piece {
  text: string;
  span: Span;
  /** The text is the user's own, character for character. Otherwise it stands for the span as a whole. */
  copied: boolean;
}

export class MappedText {
  readonly text: string;
  private readonly pieces: Piece[];
  /** Where each piece starts in `text`. */
  private readonly starts: number[] = [];

  constructor(pieces: Piece[]) {
    this.pieces = pieces.filter(({ text }) => text !== '');
    let length = 0;
    for (const { text } of this.pieces) {
      this.starts.push(length);
      length += text.length;
    }
    this.text = this.pieces.map(({ text }) => text).join('');
  }

  static copy(script: string, start = 0, end = script.length): MappedText {
    return new MappedText([{ text: script.slice(start, end), span: { start, end }, copied: true }]);
  }

  static standingFor(span: Span, text: string): MappedText {
    return new MappedText([{ text, span, copied: false }]);
  }

  static join(parts: MappedText[]): MappedText {
    return new MappedText(parts.flatMap(({ pieces }) => pieces));
  }

  slice(start: number, end = this.text.length): MappedText {
    const pieces: Piece[] = [];
    for (let at = this.pieceAt(start); at < this.pieces.length && this.starts[at] < end; at++) {
      const { text, span, copied } = this.pieces[at];
      const from = Math.max(0, start - this.starts[at]);
      const to = Math.min(text.length, end - this.starts[at]);
      const place = copied ? { start: span.start + from, end: span.start + to } : span;
      pieces.push({ text: text.slice(from, to), span: place, copied });
    }
    return new MappedText(pieces);
  }

  /** The spans are in this text, in order. What replaces one stands for it. */
  replace(edits: (Span & { text: string })[]): MappedText {
    const parts: MappedText[] = [];
    let from = 0;
    for (const edit of edits) {
      parts.push(this.slice(from, edit.start), MappedText.standingFor(this.origin(edit), edit.text));
      from = edit.end;
    }
    return MappedText.join([...parts, this.slice(from)]);
  }

  /** Replaces each match for which `replacement` has a text. The pattern must be global. */
  replaceAll(pattern: RegExp, replacement: (match: RegExpExecArray) => string | undefined): MappedText {
    const edits = [...this.text.matchAll(pattern)].flatMap((match) => {
      const text = replacement(match);
      return text === undefined ? [] : [{ start: match.index, end: match.index + match[0].length, text }];
    });
    return edits.length > 0 ? this.replace(edits) : this;
  }

  /** Where a span of this text lies in the user's. */
  origin({ start, end }: Span): Span {
    if (this.pieces.length === 0) return { start: 0, end: 0 };
    const [first, last] = [this.pieceAt(start), this.pieceAt(Math.max(start, end - 1))];
    const [from, to] = [this.pieces[first], this.pieces[last]];
    return {
      start: from.copied ? from.span.start + start - this.starts[first] : from.span.start,
      end: to.copied ? to.span.start + end - this.starts[last] : to.span.end,
    };
  }

  tokens(): Token[] {
    return tokenize(this.text).map((token) => Object.assign(token, this.origin(token)));
  }

  private pieceAt(offset: number): number {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
