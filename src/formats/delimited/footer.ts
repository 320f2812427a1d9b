import { marksThatFit, plainForm, type DecimalMark } from '../cells/number-cells';
import { unlessDamaged } from '../dumps/message-source';
import { TOOL_OUTPUT, toolOutputEnd } from '../dumps/tool-output';
import { cellKind, isValueKind, type CellKind } from './cell-kinds';
import type { Layout } from './delimited-layout';
import { DelimitedScanner } from './delimited-scanner';

export const TOTALS = 'of totals';

const TOTAL_WORD =
  /(?:grand |sub-?)?totals?|totale|totaal|suma?|(?:gesamt|zwischen|end)?(?:summe|ergebnis)|(?:ins)?gesamt|average|mittelwert|durchschnitt|итого|合[计計]/;
const TOTAL_LABEL = new RegExp(`^(?:\\S+ )?(?:${TOTAL_WORD.source})(?: \\S+)?:?$`, 'i');
const NOTE =
  /^(?:(?:source|quelle|notes?|stand|hinweis) ?:|(?:exported|generated|created|printed) (?:at|on|by)\b|(?:exportiert|erstellt) (?:am|von)\b|end of report|©|\* )/i;
const MOST_FOOTER_LINES = 12;

type Cells = readonly (string | null)[];

export interface Footer {
  /** Where the table's rows end. */
  end: number;
  lines: { offset: number; reason: string }[];
  /** The label of a last row that is called a total, but was kept. */
  keptLabel?: string;
}

interface TrailingLine {
  cells: Cells;
  offset: number;
  afterGap: boolean;
}

/** A word such as Total, unless the table's ordinary rows have it too: a brand may be called that. */
function totalLabelIn(cells: Cells, { rows, kinds }: Layout): string | undefined {
  const label = cells.find((cell) => cell !== null && TOTAL_LABEL.test(cell)) ?? undefined;
  if (label === undefined) return undefined;
  const others = rows.filter((row) => row.includes(label));
  const date = kinds.indexOf('date');
  const isOrdinary = date < 0 ? others.length > 1 : others.some((row) => isValueKind(cellKind(row[date])));
  return isOrdinary ? undefined : label;
}

/** A row with a word such as Total, some numbers and nothing else. In a table with times, it can be no event. */
export function isSummaryRow(cells: Cells, layout: Layout): boolean {
  if (totalLabelIn(cells, layout) === undefined) return false;
  const filled = cells.map(cellKind).filter((kind) => kind !== 'empty');
  return filled.length > 1 && filled.filter((kind) => kind !== 'number').length === 1;
}

/** Finds the notes and the totals under a table. `totalsRow` is the user's word on its last row. */
export function findFooter(text: string, layout: Layout, width: number, totalsRow: boolean | undefined): Footer {
  const trailing = trailingLines(text, layout);
  const isLone = ({ cells }: TrailingLine): boolean =>
    width > 1 &&
    layout.kinds.some(isValueKind) &&
    cells.filter(Boolean).length === 1 &&
    cellKind(cells.find(Boolean)) === 'text';
  const lines: Footer['lines'] = [];
  for (const [at, line] of trailing.entries()) {
    const filled = line.cells.filter((cell) => cell !== null);
    const gap = trailing.findIndex(({ afterGap }, other) => other >= at && afterGap);
    const isSetApart = gap >= 0 && trailing.slice(at, gap + 1).every(isLone);
    const isNote = isSetApart || (filled.length < width && NOTE.test(filled[0]));
    const isToolOutput = toolOutputEnd(text, line.offset) > line.offset;
    if (!isNote && !isToolOutput) break;
    lines.unshift({ offset: line.offset, reason: isToolOutput ? TOOL_OUTPUT : 'below the table' });
  }
  const last = trailing.at(lines.length);
  const label = last && totalLabelIn(last.cells, layout);
  const isTotals = last && (totalsRow ?? holdsTotals(text, layout, last, label));
  if (isTotals) lines.unshift({ offset: last.offset, reason: TOTALS });
  const keptLabel = isTotals || totalsRow === false ? undefined : label;
  return { end: lines[0]?.offset ?? text.length, lines, keptLabel };
}

/** The last lines that have anything in them, from the last up, as far as each is a record by itself. */
function trailingLines(text: string, { delimiter, bodyStart }: Layout): TrailingLine[] {
  const from = Math.max(bodyStart, text.length - 2 ** 16);
  const written = [...text.slice(from).matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)].slice(from > bodyStart ? 1 : 0);
  const lines: TrailingLine[] = [];
  for (const { 1: line, index } of written.reverse()) {
    const scanner = new DelimitedScanner(line, delimiter, 0);
    const isFilled = line.split('"').length % 2 === 1 ? unlessDamaged(() => scanner.next()) : undefined;
    if (isFilled === undefined || lines.length === MOST_FOOTER_LINES) break;
    if (isFilled) lines.push({ cells: scanner.cells.slice(0, scanner.width), offset: from + index, afterGap: false });
    else if (lines.length > 0 && index > 0) lines[lines.length - 1].afterGap = true;
  }
  return lines;
}

/** A record may be called Total too, so a label alone is not enough. Without one, the row must be numbers alone. */
function holdsTotals(text: string, layout: Layout, line: TrailingLine, label: string | undefined): boolean {
  const { kinds } = layout;
  const own = line.cells.map(cellKind);
  const isWord = (kind: CellKind): boolean => kind !== 'number' && kind !== 'empty';
  const hasEpochTime = line.cells.some((cell) => /^1\d{9}(?:\d{3})*$/.test(cell ?? ''));
  if (line.offset <= layout.bodyStart + 1 || hasEpochTime) return false;
  const leavesWordsEmpty = kinds.some(isWord) && kinds.every((kind, at) => !isWord(kind) || !line.cells[at]);
  if (label === undefined && (own.some(isWord) || !leavesWordsEmpty)) return false;
  const hasNoTime = kinds.includes('date') && isSummaryRow(line.cells, layout);
  const isMisplaced = label !== undefined && own.includes('number') && kinds[line.cells.indexOf(label)] === 'number';
  return hasNoTime || isMisplaced || (!own.includes('date') && addsUp(text, layout, line));
}

/** Whether one of the line's numbers is the sum of the two or more above it, under either decimal mark. */
function addsUp(text: string, { delimiter, bodyStart }: Layout, { cells, offset }: TrailingLine): boolean {
  const valueOf = (cell: string | null, mark: DecimalMark): number => Number(plainForm(cell ?? '', mark)) || 0;
  const sums = cells.flatMap((cell, column) =>
    marksThatFit(cell ?? '').map((mark) => ({ column, mark, total: valueOf(cell, mark), sum: 0, count: 0 })),
  );
  const scanner = new DelimitedScanner(text.slice(0, offset), delimiter, bodyStart);
  while (sums.length > 0 && scanner.next()) {
    for (const entry of sums) {
      const value = valueOf(scanner.cells[entry.column], entry.mark);
      entry.sum += value;
      if (value !== 0) entry.count += 1;
    }
  }
  return sums.some(({ total, sum, count }) => count > 1 && Math.abs(sum - total) < 0.0051 + Math.abs(total) * 1e-9);
}
