/** Gives a script without a query something to show: its last views, else its watermarked tables, else its last table. */
import type { Entry } from '../plan/catalog/entries';
import { refusal, type ScriptPlanner } from '../plan/plan-script';
import type { QualifiedName, Select } from '../sql/ast';
import { ownName, tableCreated, tablesWritten } from '../sql/references';
import type { Fault } from '../values/fault';
import type { AssumptionList } from './assumption-list';
import type { ScriptOutline } from './script-outline';
import { writtenName } from './tables';

function worthShowing({ catalog: { names }, jobs }: ScriptPlanner, outline: ScriptOutline): QualifiedName[] {
  const named = outline.statements.flatMap((statement) =>
    statement.kind === 'alter-table' ? statement.name : (tableCreated(statement) ?? tablesWritten(statement)),
  );
  // Of the places that name a table, the first.
  const entries = new Map(named.toReversed().map((name) => [names.find(names.pathOf(name))?.entry, name]));
  const where = (test: (entry: Entry, name: QualifiedName) => boolean): QualifiedName[] =>
    [...entries]
      .flatMap(([entry, name]) => (entry && test(entry, name) ? [name] : []))
      .sort((a, b) => a.span.start - b.span.start);
  const isReadable = (entry: Entry): boolean =>
    entry.kind === 'table' && !['print', 'blackhole'].includes(entry.declaration.table.connector);
  const watermarked = where(
    (entry) => isReadable(entry) && entry.kind === 'table' && entry.definition.watermark !== undefined,
  );
  if (jobs.length > 0) return watermarked;
  const choices = [
    where(({ kind }, name) => kind === 'view' && !outline.isRead(ownName(name))),
    watermarked,
    where(isReadable).slice(-1),
  ];
  return choices.find((choice) => choice.length > 0) ?? [];
}

/** A program may do its event-time work through the Table API, so lifted jobs that read no watermark count as none. */
export function addQueries(
  planner: ScriptPlanner,
  outline: ScriptOutline,
  isLifted: boolean,
  assumptions: AssumptionList,
): void {
  const hasJobs = planner.jobs.length > 0;
  const readsWatermark = planner.reads.some((tables) => [...tables.values()].some(({ watermark }) => watermark));
  if (hasJobs && (!isLifted || readsWatermark)) return;
  const faults: Fault[] = [];
  const shown = worthShowing(planner, outline);
  const cause = hasJobs ? 'No query reads a watermarked table' : 'The script has no query';
  for (const name of shown) {
    const span = { ...name.span };
    const query: Select = {
      kind: 'select',
      hints: [],
      distinct: false,
      items: [{ kind: 'star', qualifier: [], span }],
      from: { kind: 'table', name, hints: [], span },
      windows: [],
      span,
    };
    const fault = planner.take({ kind: 'query', query, span });
    if (fault) faults.push(fault);
    const text = `SELECT * FROM ${writtenName(name)}`;
    assumptions.add({
      kind: 'query',
      subject: 'added',
      message: `${cause}, so SELECT * shows ${shown.map(ownName).join(', ')}.`,
      span,
      affectsTiming: false,
      edits: [assumptions.insertBelow(outline.steps[outline.steps.length - 1].span, text)],
    });
  }
  if (faults.length > 0) throw refusal(faults);
}
