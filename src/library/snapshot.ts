/**
 * A job's rows, drops, findings and any assumptions, as text that a reviewer can read:
 *
 *     Tidemark snapshot 1
 *
 *     output: query 1
 *       | page | n |
 *       | a    | 2 |
 *
 *     dropped: from clicks, on the way to query 1
 *       | partition | offset | page |
 *       | 0         | 3      | b    |
 *
 *     finding: delay-too-small
 *       # The finding's message.
 *
 * Sentences may be reworded in any release, so they are comments, and comments are not compared.
 */
import { cellWidth, printable } from './printable';
import type { Cell, DroppedRecord, RunResult } from './types';

export const SNAPSHOT_VERSION = 1;
export const SNAPSHOT_EXTENSION = '.snapshot';

/** One long value would otherwise push the rest of every row out of sight. */
const MOST_PADDED = 40;
const NEEDS_QUOTES = /^(?:NULL)?$|^\s|\s$|["|\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u;

export function formatSnapshot({ outputs, dropped, findings, assumptions }: RunResult): string {
  const sections = [
    [`Tidemark snapshot ${SNAPSHOT_VERSION}`],
    ...outputs.map(({ name, columns, rows }) => [outputHeading(name), ...table([columns, ...rows])]),
    ...groupedDrops(dropped).map((records) => [
      droppedHeading(records[0]),
      ...table([
        ['partition', 'offset', ...Object.keys(records[0].values)],
        ...records.map(({ partition, offset, values }) => [`${partition}`, `${offset}`, ...Object.values(values)]),
      ]),
    ]),
    ...findings.map(({ code, message }) => [`finding: ${code}`, `  # ${printable(message)}`]),
    ...assumptions.map(({ id, message }) => [`assumed: ${cellText(id)}`, `  # ${printable(message)}`]),
  ];
  return sections.map((lines) => `${lines.join('\n')}\n`).join('\n');
}

export function outputHeading(name: string): string {
  return `output: ${cellText(name)}`;
}

export function droppedHeading({ table, output }: DroppedRecord): string {
  return `dropped: from ${cellText(table)}, on the way to ${cellText(output)}`;
}

/** Records that share a heading and columns, in the order that the first of each was dropped. */
function groupedDrops(dropped: DroppedRecord[]): DroppedRecord[][] {
  const groups = new Map<string, DroppedRecord[]>();
  for (const record of dropped) {
    const key = JSON.stringify([record.output, record.table, Object.keys(record.values)]);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(record);
  }
  return [...groups.values()];
}

function table(rows: Cell[][]): string[] {
  const texts = rows.map((row) => row.map(cellText));
  const widths = texts[0].map((_, column) =>
    texts.reduce((most, row) => Math.max(most, Math.min(MOST_PADDED, cellWidth(row[column]))), 0),
  );
  const padded = (text: string, column: number): string =>
    text + ' '.repeat(Math.max(0, widths[column] - cellWidth(text)));
  return texts.map((row) => `  | ${row.map(padded).join(' | ')} |`);
}

/** Text that could be taken for something else, or would not show, is a JSON string. */
function cellText(cell: Cell): string {
  if (cell === null) return 'NULL';
  return NEEDS_QUOTES.test(cell) ? printable(JSON.stringify(cell)) : cell;
}

export interface SnapshotLine {
  /** From 1, in the file. */
  number: number;
  /** Without its padding. */
  text: string;
}

/** The lines that are compared. Line ends, indentation, padding, empty lines and comments do not count. */
export function snapshotLines(snapshot: string): SnapshotLine[] {
  return snapshot
    .split(/\r\n?|\n/)
    .map((line, index) => ({ number: index + 1, text: withoutPadding(line.trim()) }))
    .filter(({ text }) => text !== '' && !text.startsWith('#'));
}

function withoutPadding(line: string): string {
  if (!line.startsWith('|')) return line;
  const cells = line.match(/(?:"[^"\\]*(?:\\.[^"\\]*)*"|[^|"]+|")+/gs) ?? [];
  return `| ${cells.map((cell) => cell.trim()).join(' | ')} |`;
}

/** The format's version, or undefined for text that is no snapshot. */
export function snapshotVersion([first]: SnapshotLine[]): number | undefined {
  const version = /^Tidemark snapshot (\d+)$/.exec(first?.text ?? '')?.[1];
  return version === undefined ? undefined : Number(version);
}
