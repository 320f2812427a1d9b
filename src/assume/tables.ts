/** Declares the tables that a script uses and never creates. */
import { exampleDefinition } from '../plan/catalog/examples';
import { JobContext } from '../plan/catalog/job-context';
import { displayName, EXAMPLES } from '../plan/catalog/namespace';
import type { ScriptPlanner } from '../plan/plan-script';
import { planQuery } from '../plan/query/plan-query';
import type { QualifiedName } from '../sql/ast';
import { parseStatements } from '../sql/parser/parse-script';
import { quoteName } from '../sql/quote';
import { ownName, tablesNeeded } from '../sql/references';
import type { Insert, Statement } from '../sql/statements';
import { FaultError, scriptFault } from '../values/fault';
import type { Field } from '../values/types';
import { assumptionId, type AssumptionList } from './assumption-list';
import type { TableUse } from './connectors';
import { guessDdl } from './guess-ddl';
import { slipFor } from './slips';
import { MappedText } from './text/mapped-text';
import { OpenTable } from './uses/query-uses';
import type { ScriptUses } from './uses/script-uses';

export interface TableKnowledge extends TableUse {
  /** Whether a later statement creates it, so that using it here is a mistake in the order. */
  isCreatedLater(name: string): boolean;
  uses(): ScriptUses;
}

export function writtenName({ parts }: QualifiedName): string {
  return parts.map(({ name }) => quoteName(name)).join('.');
}

export class AssumedTables {
  constructor(
    private readonly planner: ScriptPlanner,
    private readonly script: TableKnowledge,
    private readonly assumptions: AssumptionList,
  ) {}

  isMissing(name: QualifiedName): boolean {
    const { names } = this.planner.catalog;
    const path = names.pathOf(name);
    return !names.find(path) && !exampleDefinition(path, name.span);
  }

  /** Sources come first, since a sink gets the columns of its query. */
  declareFor(statement: Statement): void {
    const needed = statement.kind === 'drop' ? [] : tablesNeeded(statement);
    const inserts =
      statement.kind === 'statement-set' ? statement.inserts : statement.kind === 'insert' ? [statement] : [];
    for (const name of needed) {
      if (!this.isMissing(name) || !this.mayGuess(name, needed)) continue;
      const insert = inserts.find(({ table }) => table === name);
      const written = insert && this.columnsWritten(insert);
      this.declare(name, statement, written);
    }
  }

  private mayGuess(name: QualifiedName, alongside: QualifiedName[]): boolean {
    const { names } = this.planner.catalog;
    const own = ownName(name);
    if (this.script.isCreatedLater(own) || names.pathOf(name)[0] === EXAMPLES[0]) return false;
    const others = names.visible
      .map(({ path }) => path[2])
      .filter((other) => !alongside.some((each) => ownName(each) === other));
    const declared = others.filter((other) => !this.script.uses().openTables.has(other));
    return slipFor(own, declared) === undefined;
  }

  private columnsWritten({ query, columns }: Insert): Field[] {
    const fields = planQuery(query, new JobContext(this.planner.catalog)).columns;
    return fields.map((field, at) => ({ ...field, name: columns?.at(at)?.name ?? field.name }));
  }

  private declare(name: QualifiedName, statement: Statement, written?: Field[]): void {
    const { catalog } = this.planner;
    const own = ownName(name);
    const about = { kind: 'table', subject: displayName(catalog.names.pathOf(name)) } as const;
    const use = this.script.uses().openTables.get(own);
    const namesake = catalog.names.visible.findLast(({ path, entry }) => path[2] === own && entry.kind === 'table');
    const isRead = this.script.isRead(own) || !written;
    const guessed =
      namesake && !written
        ? `CREATE TABLE ${writtenName(name)} LIKE ${namesake.path.map(quoteName).join('.')}`
        : guessDdl({
            name: writtenName(name),
            use: use ?? new OpenTable(),
            written,
            isRead,
            isAltered: statement.kind === 'alter-table',
          });
    const chosen = this.assumptions.chosen(about);
    const ddl = chosen?.replace(/;\s*$/, '') ?? guessed;
    const id = assumptionId(about);
    this.plan(ddl, name, chosen === undefined ? undefined : id);
    const { declaration } = catalog.tableNamed(name);
    declaration.create = undefined;
    declaration.assumed = { id, ddl };
    const { watermark, columns } = declaration.table;
    const time = watermark && columns[watermark.column].name;
    const source =
      chosen === undefined
        ? `guessed from ${written ? 'what is written to it' : 'how it is read'}`
        : 'the one that you gave';
    this.assumptions.add({
      ...about,
      message: `${about.subject} is never declared. Its DDL is ${source}${time && isRead ? `, with ${time} as event time` : ''}.`,
      span: name.span,
      affectsTiming: isRead && time !== undefined,
      value: ddl,
      edits: [this.assumptions.insertAbove(statement.span, ddl)],
    });
  }

  /** `chosenId` is set when the DDL is the user's, and so has its place in the scenario. */
  private plan(ddl: string, name: QualifiedName, chosenId?: string): void {
    const { span } = name;
    const { statements } = parseStatements(ddl);
    const own = statements.length === 1 ? statements[0] : undefined;
    const placed = parseStatements(ddl, MappedText.standingFor(span, ddl).tokens()).statements.at(0);
    let cause: string | undefined = 'It must be one CREATE TABLE.';
    if (own?.kind === 'unparsed') cause = own.fault.message;
    else if (own && placed?.kind === 'create-table' && !placed.query)
      cause = this.planner.take({ ...placed, name })?.message;
    if (cause === undefined) return;
    if (chosenId === undefined)
      throw scriptFault(
        'invalid',
        `There is no table ${ownName(name)}, and its DDL could not be guessed. ${cause}`,
        span,
      );
    const message = `In the DDL that you gave for ${ownName(name)}: ${cause}`;
    throw new FaultError({ kind: 'invalid', message, place: { in: 'scenario', path: `assumed.${chosenId}` } });
  }
}
