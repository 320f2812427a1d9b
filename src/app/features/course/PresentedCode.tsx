import type { ReactNode } from 'react';
import type { Scenario } from '../../../scenario/scenario';
import { useApp } from '../../session/state';
import type { Session } from './session';

/** Changes that lie within this many lines are shown with what stands between them. */
const MOST_LINES = 20;

const linesOf = ({ script, process }: Scenario): string[] =>
  `${process?.source ?? ''}\n${script}`.split('\n').filter((line) => line.trim());
const indentOf = (line: string): number => line.search(/\S/);

function changedLines(lines: string[], before: string[]): string[] {
  const known = new Set(before);
  const isNew = (line: string): boolean => !known.has(line);
  const stretch = lines.slice(lines.findIndex(isNew), lines.findLastIndex(isNew) + 1);
  return stretch.length <= MOST_LINES ? stretch : stretch.filter(isNew);
}

/** With the next line, if that is indented under it. */
function pointedLines(lines: string[], code?: string): string[] {
  const at = code ? lines.findIndex((line) => line.includes(code.split('\n')[0])) : -1;
  if (at < 0) return [];
  return lines.slice(at, at + (indentOf(lines.at(at + 1) ?? '') > indentOf(lines[at]) ? 2 : 1));
}

/** The presenter view has no editor, so it shows the lines that a solution changed, or else those pointed at. */
export function PresentedCode({ session: { steps, at, described } }: { session: Session }): ReactNode {
  const lines = linesOf(useApp((state) => state.scenario));
  if (!described) return null;
  const changed = changedLines(lines, linesOf(described.scenario));
  const shown = changed.length > 0 ? changed : pointedLines(lines, steps[at].point?.code);
  if (shown.length === 0) return null;
  const indent = Math.min(...shown.map(indentOf));
  return (
    <pre className="presented-code" role="group" aria-label={changed.length > 0 ? 'Changed code' : 'Code'}>
      {shown.map((line) => line.slice(indent)).join('\n')}
    </pre>
  );
}
