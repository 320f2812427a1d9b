/** Gives a script without a query something to show: its last views, else its watermarked tables, else its last table. */
import type { Entry } from '../plan/catalog/entries';
import { refusal, type ScriptPlanner } from '../plan/plan-script';
import type { QualifiedName, Select } from '../sql/ast';
import { ownName, tableCreated, tablesWritten } from '../sql/references';
import type { Fault } from '../values/fault';
import type { AssumptionList } from './assumption-list';
import type { ScriptOutline } from './script-outline';
import { writtenName } from './tables';

function worthShowing({ catalog: { names } }: ScriptPlanner, outline: ScriptOutline): QualifiedName[] {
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
  const choices = [
    where(({ kind }, name) => kind === 'view' && !outline.isRead(ownName(name))),
    where((entry) => isReadable(entry) && entry.kind === 'table' && entry.definition.watermark !== undefined),
    where(isReadable).slice(-1),
  ];
  return choices.find((choice) => choice.length > 0) ?? [];
}

export function addQueries(planner: ScriptPlanner, outline: ScriptOutline, assumptions: AssumptionList): void {
  const faults: Fault[] = [];
  const shown = worthShowing(planner, outline);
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
      message: `The script has no query, so it shows ${shown.map(ownName).join(', ')} with SELECT *.`,
      span,
      affectsTiming: false,
      edits: [assumptions.insertBelow(outline.steps[outline.steps.length - 1].span, text)],
    });
  }
  if (faults.length > 0) throw refusal(faults);
}
