/**
 * A result as Flink's SQL client draws it. The column `op` is there in streaming mode.
 *
 *     +----+------+--------+
 *     | op |   id |   name |
 *     +----+------+--------+
 *     | +I |    1 | <NULL> |
 */
import { DataError, excerpt, positionAt } from '../scenario/position';
import { counted } from '../values/counts';
import { CHANGE_LABELS, ChangeKind } from '../values/value';
import { TITLE, placeWanted } from './delimited/delimited-sheet';
import { TOOL_OUTPUT, toolOutputEnd } from './dumps/tool-output';
import { MOST_COLUMNS, tooManyColumns, type Cursor, type Sheet, type Wanted } from './sheet';
import { SkippedLines } from './skipped-lines';

const HEAD = /^ *(\+-[-+]*\+) *[\r\n]+ *(\|.*\|) *[\r\n]+ *\+-[-+]*\+ *$/m;
const BORDER = /^\+-[-+]*\+$/;
const NEXT_LINE = /\s*([^\r\n]*)/y;
const RETRACTION = /^ *\| (?:-U|\+U|-D) \|/m;

/** Undefined when the text starts with no such table. */
export function clientTableSheet(text: string, wanted: Wanted): Sheet | undefined {
  const head = HEAD.exec(text.slice(0, 2 ** 17));
  // Inside a quoted cell, a drawn table is only text.
  if (!head || text.slice(0, head.index).split('"').length % 2 === 0) return undefined;
  const [whole, border, header] = head;
  const names = header
    .split('|')
    .slice(1, -1)
    .map((name) => name.trim());
  if (names.length > MOST_COLUMNS) throw tooManyColumns(head.index);
  const hasOp = border.startsWith('+----+') && names[0] === 'op';
  // A table may keep the op as a column, and then every row is an insert.
  const readsOp = hasOp && !wanted.names.includes('op');
  const columns = readsOp ? names.slice(1) : names;
  const notes: string[] = [];
  const drawing = { text, start: head.index, bodyStart: head.index + whole.length, border, header, readsOp, notes };
  return {
    format: 'table',
    description: 'SQL client table',
    columns,
    hasHeader: true,
    wanted: placeWanted({ columns, hasHeader: true }, head.index, wanted, notes),
    changelogFormat: readsOp && RETRACTION.test(text) ? 'debezium-json' : undefined,
    open: () => new TableCursor(drawing),
  };
}

interface Drawing {
  text: string;
  start: number;
  bodyStart: number;
  border: string;
  header: string;
  readsOp: boolean;
  notes: string[];
}

class TableCursor implements Cursor {
  cells: (string | null)[] = [];
  change: ChangeKind = ChangeKind.insert;
  readonly skipped: SkippedLines;
  private starts: number[] = [];
  private at: number;
  private readonly corners: number[];
  private firstCut?: { cell: string; offset: number };

  constructor(private readonly drawing: Drawing) {
    const { text, start, bodyStart, border } = drawing;
    this.at = bodyStart;
    this.corners = placesOf('+', border);
    this.skipped = new SkippedLines(text);
    for (const line of text.slice(0, start).matchAll(/\S[^\r\n]*/g)) this.skipped.add(TITLE, line.index);
  }

  next(): boolean {
    const { text, header } = this.drawing;
    while (this.at < text.length) {
      NEXT_LINE.lastIndex = this.at;
      const written = NEXT_LINE.exec(text)?.[1] ?? '';
      this.at = NEXT_LINE.lastIndex;
      const [line, start] = [written.trimEnd(), this.at - written.length];
      if (line === '' || line === header || BORDER.test(line)) continue;
      if (toolOutputEnd(line, 0) > 0) this.skipped.add(TOOL_OUTPUT, start);
      else if (!line.startsWith('|')) this.skipped.add('outside the table', start);
      else {
        this.readRow(line, start);
        return true;
      }
    }
    return false;
  }

  offsetOf(column: number): number {
    return this.starts[column];
  }

  notes(): string[] {
    const { notes, text } = this.drawing;
    if (!this.firstCut) return notes;
    const { cell, offset } = this.firstCut;
    const cut = `${excerpt(cell)} on line ${positionAt(text, offset).line} may have been cut short by the SQL client.`;
    return [...notes, `${cut} Raise 'table.display.max-column-width' there to see whole values.`];
  }

  private readRow(line: string, start: number): void {
    const { corners } = this;
    // A value may hold a bar, and wide characters shift the bars away from the border's corners.
    const bars = corners.every((at) => line[at] === '|') ? corners : placesOf('|', line);
    if (bars.length !== corners.length) {
      const found = counted(bars.length - 1, 'cell');
      throw new DataError(`This row has ${found}, but the header has ${corners.length - 1}.`, start);
    }
    const padded = bars.slice(1).map((end, at) => line.slice(bars[at] + 1, end));
    this.starts = padded.map((cell, at) => start + bars[at] + 1 + Math.max(0, cell.search(/\S/)));
    this.cells = padded.map((cell) => (/^\s*[<(]NULL[>)]\s*$/.test(cell) ? null : cell.trim()));
    const cut = padded.findIndex((cell) => /^ \S.*\.\.\. $/.test(cell));
    if (cut >= 0) this.firstCut ??= { cell: padded[cut].trim(), offset: start };
    if (!this.drawing.readsOp) return;
    const op = this.cells.shift() ?? '';
    const change = CHANGE_LABELS.findIndex((label) => label === op);
    if (change < 0) throw new DataError(`The op is ${excerpt(op)}, not +I, -U, +U or -D.`, start);
    this.change = change as ChangeKind;
    this.starts.shift();
  }
}

function placesOf(char: string, line: string): number[] {
  const places: number[] = [];
  for (let at = line.indexOf(char); at >= 0; at = line.indexOf(char, at + 1)) places.push(at);
  return places;
}
