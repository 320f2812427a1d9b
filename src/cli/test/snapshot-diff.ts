import { structuredPatch } from 'diff';
import { printable } from '../../library/printable';
import type { SnapshotLine } from '../../library/snapshot';
import { counted } from '../../values/counts';

const CONTEXT = 3;
const MOST_LINES_SHOWN = 80;
const LONGEST_LINE = 2000;
/** The shortest diff takes time with the square of its length. */
const MOST_EDITS = 2000;

export interface SnapshotDiff {
  lines: string[];
  /** The heading of the section where the first difference lies. */
  heading?: string;
}

interface Hunk {
  /** Counted from 1, among the lines that are compared. */
  oldStart: number;
  newStart: number;
  lines: string[];
}

/** Undefined when the two agree. Each hunk names its line in the stored file, and its section. */
export function diffSnapshots(stored: SnapshotLine[], made: SnapshotLine[]): SnapshotDiff | undefined {
  const textOf = (lines: SnapshotLine[]): string => lines.map(({ text }) => `${text}\n`).join('');
  const [before, after] = [textOf(stored), textOf(made)];
  if (before === after) return undefined;
  const patch = structuredPatch('', '', before, after, '', '', { context: CONTEXT, maxEditLength: MOST_EDITS });
  const hunks = (patch?.hunks ?? [firstDifference(stored, made)]).map(({ oldStart, newStart, lines }) => {
    const same = lines.findIndex((line) => !line.startsWith(' '));
    const [side, start] = lines[same].startsWith('-') ? [stored, oldStart] : [made, newStart];
    const heading = side.slice(1, start + same).findLast(({ text }) => !text.startsWith('|'))?.text;
    const { number } = stored[Math.min(oldStart + same, stored.length) - 1];
    const title = `@@ line ${number}${heading ? `, ${heading}` : ''}`;
    return { heading, lines: [title, ...lines.map((line) => `${line[0]} ${line.slice(1)}`)] };
  });
  const all = hunks.flatMap(({ lines }) => lines);
  const lines = all
    .slice(0, MOST_LINES_SHOWN)
    .map((line) => printable(line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line));
  if (!patch) lines.push('… and thousands more');
  else if (all.length > lines.length) lines.push(`… and ${counted(all.length - lines.length, 'more line')}`);
  return { lines, heading: hunks[0].heading };
}

function firstDifference(stored: SnapshotLine[], made: SnapshotLine[]): Hunk {
  let at = 0;
  while (stored[at]?.text === made[at]?.text) at++;
  const marked = (mark: string, lines: SnapshotLine[]): string[] =>
    lines.slice(at, at + 10).map(({ text }) => mark + text);
  return { oldStart: at + 1, newStart: at + 1, lines: [...marked('-', stored), ...marked('+', made)] };
}
