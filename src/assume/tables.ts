/** Declares the tables that a script uses and never creates, and drops those that it creates again. */
import { exampleDefinition } from '../plan/catalog/examples';
import { JobContext } from '../plan/catalog/job-context';
import { displayName, EXAMPLES } from '../plan/catalog/namespace';
import type { ScriptPlanner } from '../plan/plan-script';
import { planQuery } from '../plan/query/plan-query';
import type { QualifiedName } from '../sql/ast';
import { inserting } from '../sql/edits/text-edit';
import { parseStatements } from '../sql/parser/parse-script';
import { quoteName } from '../sql/quote';
import { ownName, tablesNeeded } from '../sql/references';
import type { CreateTable, CreateView, Drop, Insert, Statement } from '../sql/statements';
import { FaultError, scriptFault } from '../values/fault';
import { type Field, STRING } from '../values/types';
import { assumptionId, type AssumptionList } from './assumption-list';
import { guessDdl } from './guess-ddl';
import type { ScriptOutline } from './script-outline';
import { slipFor } from './slips';
import { MappedText } from './text/mapped-text';
import { OpenTable } from './uses/shapes';
import type { ScriptUses } from './uses/script-uses';

export function writtenName({ parts }: QualifiedName): string {
  return parts.map(({ name }) => quoteName(name)).join('.');
}

export class AssumedTables {
  constructor(
    private readonly planner: ScriptPlanner,
    private readonly outline: ScriptOutline,
    private readonly uses: () => ScriptUses,
    private readonly assumptions: AssumptionList,
  ) {}

  private isMissing(name: QualifiedName): boolean {
    const { names } = this.planner.catalog;
    const path = names.pathOf(name);
    return !names.find(path) && !exampleDefinition(path, name.span);
  }

  /** Sources come first, since a sink gets the columns of its query. */
  declareFor(statement: Statement): void {
    const needed = tablesNeeded(statement);
    const inserts =
      statement.kind === 'statement-set' ? statement.inserts : statement.kind === 'insert' ? [statement] : [];
    for (const name of needed) {
      if (!this.isMissing(name) || this.outline.isCreatedFrom(ownName(name), statement) || !this.mayGuess(name, needed))
        continue;
      this.declare(
        name,
        statement,
        inserts.find(({ table }) => table === name),
      );
    }
  }

  /** A table that is dropped without being declared is taken to have existed. */
  prepareDrop(statement: Drop): Drop {
    const { name, span } = statement;
    if (statement.ifExists || !this.isMissing(name)) return statement;
    this.assumptions.add({
      kind: 'table',
      subject: `dropped ${ownName(name)}`,
      message: `${ownName(name)} is never declared before it is dropped, and is taken to exist.`,
      span,
      affectsTiming: false,
      edits: [inserting(name.span.start, 'IF EXISTS ')],
    });
    return { ...statement, ifExists: true };
  }

  /** A file of several examples or sessions creates a name again. With no job since the first time, that is a mistake. */
  dropEarlier(statement: CreateTable | CreateView, isLifted: boolean): void {
    const { name, temporary, ifNotExists, span } = statement;
    const { catalog } = this.planner;
    const earlier = catalog.names.find(catalog.names.pathOf(name), temporary);
    const replaces = statement.kind === 'create-table' ? statement.replace : statement.alters;
    if (!earlier || ifNotExists || replaces || !(isLifted || this.outline.followsJobOn(ownName(name), statement)))
      return;
    const what = earlier.entry.kind;
    catalog.drop({ kind: 'drop', what, name, temporary, ifExists: false, span });
    const drop = `DROP ${temporary ? 'TEMPORARY ' : ''}${what.toUpperCase()} ${writtenName(name)}`;
    this.assumptions.add({
      kind: 'table',
      subject: `second ${ownName(name)}`,
      message: `${ownName(name)} is created again. The earlier ${what} is taken to be gone by then, as in a new session.`,
      span: name.span,
      affectsTiming: false,
      edits: [this.assumptions.insertAbove(span, drop)],
    });
  }

  /** A name that is one slip from a declared table's is a mistake. */
  private mayGuess(name: QualifiedName, alongside: QualifiedName[]): boolean {
    const { names } = this.planner.catalog;
    const own = ownName(name);
    if (names.pathOf(name)[0] === EXAMPLES[0]) return false;
    const others = names.visible
      .map(({ path }) => path[2])
      .filter((other) => !alongside.some((each) => ownName(each) === other));
    const declared = others.filter((other) => !this.uses().openTables.has(other));
    return slipFor(own, declared) === undefined;
  }

  private columnsWritten({ query, columns, partition }: Insert): Field[] {
    const fields = planQuery(query, new JobContext(this.planner.catalog)).columns;
    const named = fields.map((field, at) => ({ ...field, name: columns?.at(at)?.name ?? field.name }));
    return [...named, ...partition.map(({ column }) => ({ name: column.name, type: STRING }))];
  }

  private declare(name: QualifiedName, statement: Statement, insert?: Insert): void {
    const written = insert && this.columnsWritten(insert);
    const { catalog } = this.planner;
    const own = ownName(name);
    const about = { kind: 'table', subject: displayName(catalog.names.pathOf(name)) } as const;
    const use = this.uses().openTables.get(own);
    const namesake = catalog.names.visible.findLast(({ path, entry }) => path[2] === own && entry.kind === 'table');
    const isRead =
      this.outline.isRead(own) || !written || (statement.kind === 'insert' && statement.query.kind === 'values');
    const guessed =
      namesake && !written
        ? `CREATE TABLE ${writtenName(name)} LIKE ${namesake.path.map(quoteName).join('.')}`
        : guessDdl({
            name: writtenName(name),
            use: use ?? new OpenTable(),
            written,
            isFilledWhole: insert && !insert.columns,
            partitionedBy: insert?.partition.map(({ column }) => column.name),
            isRead,
            getsWatermark:
              statement.kind === 'alter-table' ||
              (statement.kind === 'create-table' &&
                statement.like?.table === name &&
                statement.schema?.watermark !== undefined),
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
