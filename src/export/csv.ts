export interface CsvColumn {
  name: string;
  /** Its cells come from the user's text, so they could spell a spreadsheet formula. */
  isText: boolean;
}

/** NULL is an empty cell, and empty text is `""`. */
function csvCell(text: string | null): string {
  if (text === null) return '';
  return /[",;\t\r\n]|^\s|\s$|^$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A leading apostrophe makes a spreadsheet show the cell instead of running it. */
function inert(text: string | null): string | null {
  return text !== null && /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
}

export function* csvLines(columns: CsvColumn[], rows: Iterable<(string | null)[]>): Generator<string> {
  yield `${columns.map(({ name }) => csvCell(inert(name))).join(',')}\n`;
  for (const row of rows) {
    yield `${row.map((cell, index) => csvCell(columns[index].isText ? inert(cell) : cell)).join(',')}\n`;
  }
}
