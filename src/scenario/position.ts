export interface Position {
  line: number;
  column: number;
}

/** The line and column, both from 1, of an offset into a text with any kind of line end. */
export function positionAt(text: string, offset: number): Position {
  const lineEnds = /\r\n?|\n/g;
  let line = 1;
  let lineStart = 0;
  while (lineEnds.test(text) && lineEnds.lastIndex <= offset) {
    line += 1;
    lineStart = lineEnds.lastIndex;
  }
  return { line, column: offset - lineStart + 1 };
}

/** A user's text as written, quoted and cut short enough for a message. Only what would not show is escaped. */
export function excerpt(text: string, most = 60): string {
  const shown = text.length > most ? `${text.slice(0, most).replace(/\p{Cs}$/u, '')}…` : text;
  return `"${shown.replace(/\p{Cc}/gu, (char) => JSON.stringify(char).slice(1, -1))}"`;
}

/** A fault at an offset into the file's text. */
export class DataError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}
