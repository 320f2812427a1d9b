/** Which jobs rest on which parts of a script. */
import type { Job } from '../plan/program';
import { ownName, tableCreated, tablesNeeded, tablesWritten } from '../sql/references';
import type { Statement } from '../sql/statements';
import type { Span } from '../values/fault';

/** The job's own statement, those that declare and fill what it reads, and so on upstream, and the settings. */
function spansBehind({ span }: Job, statements: Statement[]): Span[] {
  const at = statements.findIndex((statement) => statement.span === span);
  if (at < 0) return [span];
  const makes = (statement: Statement): string[] =>
    [tableCreated(statement) ?? [], statement.kind === 'alter-table' ? statement.name : tablesWritten(statement)]
      .flat()
      .map(ownName);
  const behind = new Set([statements[at]]);
  for (const statement of behind) {
    const written = tablesWritten(statement);
    const needed = tablesNeeded(statement);
    for (const other of statements) {
      const isWriter = tablesWritten(other).length > 0;
      const names = needed.filter((name) => !isWriter || !written.includes(name)).map(ownName);
      if (makes(other).some((name) => names.includes(name))) behind.add(other);
    }
  }
  const settings = statements.slice(0, at).filter(({ kind }) => kind === 'set' || kind === 'use');
  return [...behind, ...settings].map((statement) => statement.span);
}

/** Gives the indexes of the jobs that rest on any of some places. */
export function reachOf(jobs: Job[], statements: Statement[]): (places: Span[]) => number[] {
  const behind: Span[][] = [];
  const holds = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;
  return (places) =>
    [...jobs.keys()].filter((job) =>
      (behind[job] ??= spansBehind(jobs[job], statements)).some((span) => places.some((place) => holds(span, place))),
    );
}
