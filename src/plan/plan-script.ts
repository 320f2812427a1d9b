import { type ParsedScript, parseStatements, type Unparsed } from '../sql/parser/parse-script';
import { ownName, tableCreated, tablesNeeded } from '../sql/references';
import type { Query, ValuesQuery } from '../sql/ast';
import type { CreateTable, CreateView, Insert, Statement } from '../sql/statements';
import { type Fault, FaultError, placed, scriptFault, type Span } from '../values/fault';
import { limitError, LIMITS } from '../values/limits';
import { assignerFor } from './catalog/assignment';
import { bindCell } from './catalog/bind-over';
import { Catalog, type FormatOfFile } from './catalog/catalog';
import { refuseRepeats } from './catalog/definition';
import type { Declaration } from './catalog/entries';
import { hintedOptions, JobContext } from './catalog/job-context';
import { displayName, keyOfPath } from './catalog/namespace';
import { checkWritable, noteUpdates, sinkRequest, type Writing } from './catalog/writing';
import type { Job, Program, ValuesInsert } from './program';
import type { SinkRequest } from './query/context';
import { planJob } from './query/plan-job';
import { planQuery } from './query/plan-query';
import type { Table } from './table';

/** A program, with what ties it to the script's text. */
export interface Analysis {
  program: Program;
  statements: Statement[];
  declarations: Declaration[];
  /** For each job, the tables as it reads them. */
  reads: Map<Declaration, Table>[];
}

/** Takes a script's statements in order. */
export class ScriptPlanner {
  readonly catalog: Catalog;
  readonly inserts: ValuesInsert[] = [];
  readonly jobs: Job[] = [];
  readonly reads: Analysis['reads'] = [];
  private readonly statements: Statement[] = [];
  private queries = 0;
  /** The tables and views whose statements failed. */
  private readonly broken = new Set<string>();

  constructor(formatOfFile?: FormatOfFile) {
    this.catalog = new Catalog(formatOfFile);
  }

  /** Whether it names a table or view whose own statement failed, so that its fault would only be an echo. */
  needsBroken(statement: Statement): boolean {
    return this.broken.size > 0 && tablesNeeded(statement).some((name) => this.broken.has(ownName(name)));
  }

  /** Takes the next statement, and returns its fault if it has one. */
  take(statement: Statement | Unparsed): Fault | undefined {
    if (statement.kind === 'unparsed') {
      const { creates } = statement;
      const exists = this.catalog.names.visible.some(({ path }) => path[2] === creates);
      if (creates !== undefined && !exists) this.broken.add(creates);
      return statement.fault;
    }
    const created = tableCreated(statement);
    try {
      this.plan(statement);
      this.statements.push(statement);
      if (created) this.broken.delete(ownName(created));
      return undefined;
    } catch (thrown) {
      const error = placed(isStackOverflow(thrown) ? limitError('nesting') : thrown, statement.span);
      if (!(error instanceof FaultError)) throw error;
      if (created && !this.catalog.names.find(this.catalog.names.pathOf(created))) this.broken.add(ownName(created));
      return error.fault;
    }
  }

  finish(): Analysis {
    const { catalog, inserts, jobs, reads, statements } = this;
    const tables = catalog.names.visible.flatMap(({ entry }) =>
      entry.kind === 'table' ? [catalog.readWith(entry.declaration.table, entry.definition.options)] : [],
    );
    const notices = [
      ...new Map(catalog.notices.map((notice) => [`${notice.span?.start} ${notice.message}`, notice])).values(),
    ];
    const program = { topics: catalog.topics.all, inserts, jobs, tables, settings: catalog.settings, notices };
    return { program, statements, declarations: catalog.declarations, reads };
  }

  private plan(statement: Statement): void {
    const { catalog } = this;
    switch (statement.kind) {
      case 'query':
        return this.planQuery(statement.query, statement.span);
      case 'insert':
        return this.planInserts([statement], statement.span);
      case 'statement-set':
        return this.planInserts(statement.inserts, statement.span);
      case 'create-table':
        return statement.query ? this.createTableAs(statement, statement.query) : void catalog.createTable(statement);
      case 'create-view':
        return this.createView(statement);
      case 'alter-table':
        return catalog.alterTable(statement);
      case 'rename-view':
        return void catalog.rename(this.viewNamed(statement.name), statement.to);
      case 'drop':
        return catalog.drop(statement);
      case 'set':
        return catalog.applySetting(statement.option);
      case 'reset':
        return catalog.resetSetting(statement.key);
      case 'use':
        return catalog.names.use(statement.what, statement.name);
      case 'create-database':
        return catalog.names.createDatabase(statement.name, statement.ifNotExists);
      case 'registration': {
        const lacking = statement.what === 'catalog' ? 'catalogs' : 'user-defined functions';
        const span = { start: statement.span.start, end: statement.name.span.end };
        throw scriptFault('unsupported', `Tidemark does not support ${lacking}.`, span);
      }
      case 'inspect':
        return void catalog.notices.push({
          message: `Tidemark skips this ${statement.keyword} statement, which starts no job.`,
          span: statement.span,
        });
    }
  }

  private planQuery(query: Query, span: Span): void {
    const context = new JobContext(this.catalog);
    this.addJob(context, [{ name: `query ${this.queries + 1}`, query: planQuery(query, context), span }], [], span);
    this.queries++;
  }

  private planInserts(inserts: Insert[], span: Span): void {
    const context = new JobContext(this.catalog);
    const writings: Writing[] = [];
    for (const insert of inserts) {
      const { table, columns, partition, query } = insert;
      hintedOptions(insert.hints);
      if (query.kind === 'values') this.insertValues(insert, query);
      else
        writings.push({
          entry: this.catalog.tableNamed(table),
          columns,
          partition,
          query,
          nameSpan: table.span,
          span: insert.span,
        });
    }
    const requests = writings.map((writing) => sinkRequest(writing, planQuery(writing.query, context)));
    if (requests.length > 0) this.addJob(context, requests, writings, span);
  }

  private insertValues(statement: Insert, query: ValuesQuery): void {
    const { settings, topics } = this.catalog;
    const entry = this.catalog.tableNamed(statement.table);
    checkWritable(entry, statement.table.span);
    if (statement.partition.length > 0) {
      const message = 'Tidemark does not support static partitions with VALUES. Put the value in each row.';
      throw scriptFault('unsupported', message, statement.partition[0].column.span);
    }
    const { table } = entry.declaration;
    const assign = assignerFor(table, statement.columns, statement.table.span);
    const rows = query.rows.map(({ values, span }) => ({ values: assign(values.map(bindCell), span), span }));
    topics.markUsed(table);
    entry.declaration.inserts.push({ statement, index: this.inserts.push({ table, rows, settings }) - 1 });
  }

  private createTableAs(statement: CreateTable, query: Query): void {
    const { name, span } = statement;
    const context = new JobContext(this.catalog);
    const checked = planQuery(query, context);
    const entry = this.catalog.createTable(statement, checked.columns);
    if (!entry) return;
    const columns = checked.columns.map((column) => ({ name: column.name, span: name.span }));
    const writing = { entry, columns, query, nameSpan: name.span, span };
    this.addJob(context, [sinkRequest(writing, checked)], [writing], span);
  }

  private viewNamed(name: CreateView['name']): ReturnType<Catalog['lookUp']> {
    const slot = this.catalog.lookUp(name, 'view');
    if (slot.entry.kind !== 'view')
      throw scriptFault('invalid', `${displayName(slot.path)} is a table, not a view.`, name.span);
    return slot;
  }

  private createView(statement: CreateView): void {
    const { name, query, columns } = statement;
    const context = new JobContext(this.catalog);
    const checked = planQuery(query, context);
    if (columns && columns.length !== checked.columns.length) {
      throw scriptFault(
        'invalid',
        `The view names ${columns.length} columns, but its query has ${checked.columns.length}.`,
        name.span,
      );
    }
    refuseRepeats(columns ?? [], 'this view');
    const altered = statement.alters ? this.viewNamed(name) : undefined;
    const path = altered?.path ?? this.catalog.claim(statement);
    if (!path) return;
    if (context.pathsRead.has(keyOfPath(path)))
      throw scriptFault('invalid', `View ${displayName(path)} would read itself.`, name.span);
    const depth = context.deepestView + 1;
    if (depth > LIMITS.nesting.most) throw limitError('nesting');
    if (altered) this.catalog.version++;
    const view = { query, columnNames: columns?.map((column) => column.name) };
    this.catalog.names.put({
      path,
      temporary: altered?.temporary ?? statement.temporary,
      entry: {
        kind: 'view',
        view,
        queryColumns: checked.columns.map((column) => column.name),
        version: this.catalog.version,
        depth,
      },
    });
  }

  private addJob(context: JobContext, requests: SinkRequest[], writings: Writing[], span: Span): void {
    const { settings } = context;
    const sinks = planJob(requests, settings, this.catalog.notices);
    const reads = new Map<Declaration, Table>();
    for (const [entry, byHints] of context.tablesRead) {
      const [table] = byHints.values();
      reads.set(entry.declaration, table);
      entry.isReadAsAppend ||= table.changelog === 'append';
      this.catalog.topics.markUsed(table);
    }
    writings.forEach(({ entry }, index) => {
      this.catalog.topics.markUsed(entry.declaration.table);
      noteUpdates(this.catalog, entry, sinks[index]);
    });
    this.jobs.push({ sinks, settings, span });
    this.reads.push(reads);
  }
}

/** Each tree is within the nesting limit, but deep trees in views that read one another can add up past the stack. */
function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion/i.test(error.message);
}

export function faultStart({ place }: Fault): number {
  return 'span' in place ? place.span.start : 0;
}

/** Past this many, the text is hardly a script. */
const MOST_FAULTS = 100;

/** One error for all of a script's faults, in the script's order. */
export function refusal(faults: Fault[]): FaultError {
  const distinct = new Map(faults.map((fault) => [`${faultStart(fault)} ${fault.message}`, fault]));
  const [first, ...others] = [...distinct.values()].sort((a, b) => faultStart(a) - faultStart(b)).slice(0, MOST_FAULTS);
  return new FaultError(others.length > 0 ? { ...first, others } : first);
}

/** Throws a FaultError that holds the first mistake of every statement. */
export function analyseStatements(
  { statements, missingSemicolons }: ParsedScript,
  formatOfFile?: FormatOfFile,
): Analysis {
  const planner = new ScriptPlanner(formatOfFile);
  const faults = [...missingSemicolons];
  for (const statement of statements) {
    const isEcho = statement.kind !== 'unparsed' && planner.needsBroken(statement);
    const fault = planner.take(statement);
    if (fault && !isEcho) faults.push(fault);
  }
  if (faults.length > 0) throw refusal(faults);
  return planner.finish();
}

export function analyseScript(script: string): Analysis {
  return analyseStatements(parseStatements(script));
}

export function planScript(script: string): Program {
  return analyseScript(script).program;
}
