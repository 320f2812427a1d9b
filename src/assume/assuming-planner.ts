/**
 * Plans a script as `ScriptPlanner` does, but first supplies what each statement lacks. The planner itself stays as
 * strict as ever, so whatever Flink would refuse about the completed script is still refused.
 */
import { type Analysis, refusal, ScriptPlanner } from '../plan/plan-script';
import type { Assumption } from '../scenario/assumption';
import type { Scenario } from '../scenario/scenario';
import type { QualifiedName } from '../sql/ast';
import { ownName, referencesIn, tableCreated, tablesNeeded, tablesWritten } from '../sql/references';
import type { Unparsed } from '../sql/parser/parse-script';
import type { CreateTable, CreateView, Statement } from '../sql/statements';
import { type Fault, FaultError, placed } from '../values/fault';
import { AssumptionList } from './assumption-list';
import { AssumedConnectors, withoutAddress } from './connectors';
import { AssumedNamespaces } from './namespaces';
import { reachOf } from './reach';
import type { RunBody } from './stand-ins/bodies';
import { StandIns } from './stand-ins/stand-ins';
import { AssumedTables, type TableKnowledge, writtenName } from './tables';
import { readAssuming } from './text/read-script';
import { ScriptUses } from './uses/script-uses';

export interface AssumedAnalysis extends Analysis {
  assumptions: Assumption[];
  /** The SQL was lifted out of another kind of text. */
  isLifted: boolean;
  /** Where the statement that is planned first starts. */
  firstStatement: number;
}

interface AssumingOptions {
  runBody?: RunBody;
  /** The script is plain now, but was just lifted, and is excused what a document is. */
  isLifted?: boolean;
}

interface Failure {
  statement: Statement | Unparsed;
  fault: Fault;
  /** It failed only because another statement did. */
  isEcho: boolean;
}

/** A program's strings and a document's examples may come in any order, so each CREATE goes above its first use. */
function creationsFirst(statements: (Statement | Unparsed)[]): (Statement | Unparsed)[] {
  const ordered = new Set<Statement | Unparsed>();
  const visited = new Set<Statement | Unparsed>();
  const visit = (statement: Statement | Unparsed): void => {
    if (visited.has(statement)) return;
    visited.add(statement);
    const needed =
      statement.kind === 'unparsed' || statement.kind === 'drop' ? [] : tablesNeeded(statement).map(ownName);
    for (const name of needed) {
      const creation = statements.find((other) => createdBy(other) === name);
      if (creation) visit(creation);
    }
    ordered.add(statement);
  };
  statements.forEach(visit);
  return [...ordered];
}

function createdBy(statement: Statement | Unparsed): string | undefined {
  if (statement.kind === 'unparsed') return statement.creates;
  const name = tableCreated(statement);
  return name && ownName(name);
}

class AssumingPlanner implements TableKnowledge {
  private readonly planner = new ScriptPlanner();
  private readonly assumptions: AssumptionList;
  private readonly statements: (Statement | Unparsed)[];
  private readonly parsed: Statement[];
  private readonly isLifted: boolean;
  private readonly read: Set<string>;
  private readonly written: Set<string>;
  private readonly namespaces: AssumedNamespaces;
  private readonly connectors: AssumedConnectors;
  private readonly tables: AssumedTables;
  private readonly standIns: StandIns;
  private readonly failures: Failure[] = [];
  private traced?: ScriptUses;
  private position = 0;

  constructor(
    private readonly scenario: Scenario,
    { runBody, isLifted = false }: AssumingOptions,
  ) {
    const assumptions = (this.assumptions = new AssumptionList(scenario));
    const { statements, liftedFrom } = readAssuming(scenario, assumptions);
    this.isLifted = isLifted || liftedFrom !== undefined;
    this.statements = this.isLifted ? creationsFirst(statements) : statements;
    this.parsed = this.statements.filter((statement) => statement.kind !== 'unparsed');
    this.read = new Set(this.parsed.flatMap((each) => referencesIn(each).read.map(({ name }) => ownName(name))));
    this.written = new Set(this.parsed.flatMap(tablesWritten).map(ownName));
    this.namespaces = new AssumedNamespaces(this.planner.catalog.names, assumptions);
    this.connectors = new AssumedConnectors(this, assumptions);
    this.tables = new AssumedTables(this.planner, this, assumptions);
    this.standIns = new StandIns(scenario, this.parsed, () => this.uses(), assumptions, runBody);
  }

  isRead(name: string): boolean {
    return this.read.has(name) || !this.written.has(name);
  }

  isWritten(name: string): boolean {
    return this.written.has(name);
  }

  isCreatedLater(name: string): boolean {
    return this.statements.findIndex((statement) => createdBy(statement) === name) >= this.position;
  }

  /** Traced only when something is missing, which for most scripts is never. */
  uses(): ScriptUses {
    return (this.traced ??= new ScriptUses(this.parsed, (call) => this.standIns.nameOf(call)));
  }

  plan(): AssumedAnalysis {
    for (const [position, statement] of this.statements.entries()) {
      this.position = position;
      const isEcho = statement.kind !== 'unparsed' && this.planner.needsBroken(statement);
      const fault = statement.kind === 'unparsed' || isEcho ? this.planner.take(statement) : this.take(statement);
      if (fault) this.failures.push({ statement, fault, isEcho });
    }
    this.settleFailures();
    if (this.planner.jobs.length === 0 && !this.scenario.process) this.addQueries();
    this.standIns.list(this.planner.jobs);
    const analysis = this.planner.finish();
    const { jobs } = analysis.program;
    const reach = reachOf(jobs, analysis.statements);
    const assumptions = this.assumptions.finish((places, { kind }) =>
      kind === 'lifted' ? [...jobs.keys()] : reach(places),
    );
    return { ...analysis, assumptions, isLifted: this.isLifted, firstStatement: this.parsed.at(0)?.span.start ?? 0 };
  }

  private take(written: Statement): Fault | undefined {
    if (written.kind === 'registration')
      return written.what === 'catalog' ? void this.namespaces.register(written) : undefined;
    if (written.kind === 'inspect' && written.keyword.endsWith(' JAR')) return this.skipJar(written);
    let statement: Statement;
    try {
      statement = this.prepare(written);
    } catch (thrown) {
      const error = placed(thrown, written.span);
      if (!(error instanceof FaultError) || error.fault.place.in !== 'script') throw error;
      return this.planner.take({
        kind: 'unparsed',
        fault: error.fault,
        creates: createdBy(written),
        span: written.span,
      });
    }
    const fault = this.planner.take(statement);
    const mayShareTopic = fault?.kind === 'unsupported' && statement.kind === 'create-table' && !statement.query;
    return mayShareTopic ? this.takeApart(statement as CreateTable, fault) : fault;
  }

  private prepare(written: Statement): Statement {
    const statement = this.namespaces.prepare(written);
    this.standIns.attach(statement);
    this.tables.declareFor(statement);
    if (statement.kind === 'drop' && !statement.ifExists && this.tables.isMissing(statement.name)) {
      const { name, span } = statement;
      const message = `${ownName(name)} is never declared before it is dropped, and is taken to exist.`;
      const edits = [{ start: name.span.start, end: name.span.start, text: 'IF EXISTS ' }];
      this.assumptions.add({
        kind: 'table',
        subject: `dropped ${ownName(name)}`,
        message,
        span,
        affectsTiming: false,
        edits,
      });
      return { ...statement, ifExists: true };
    }
    if (statement.kind === 'create-table' || statement.kind === 'create-view') this.dropEarlier(statement);
    return statement.kind === 'create-table' ? this.connectors.prepare(statement) : statement;
  }

  private skipJar({ span }: Statement): undefined {
    this.assumptions.add({
      kind: 'jar',
      subject: 'jars',
      message: 'Jars are not loaded. Their connectors are simulated, and their functions get stand-ins.',
      span,
      affectsTiming: false,
      edits: [this.assumptions.remove(span)],
    });
  }

  /** A file of several examples or sessions creates a name again. With no job since the first time, that is a mistake. */
  private dropEarlier(statement: CreateTable | CreateView): void {
    const { name, temporary, ifNotExists, span } = statement;
    const { names } = this.planner.catalog;
    const earlier = names.find(names.pathOf(name), temporary);
    const replaces = statement.kind === 'create-table' ? statement.replace : statement.alters;
    if (!earlier || ifNotExists || replaces) return;
    const before = this.statements.slice(0, this.position);
    const since = before.slice(before.findLastIndex((other) => createdBy(other) === ownName(name)) + 1);
    const isJob = (other: Statement | Unparsed): boolean => ['query', 'insert', 'statement-set'].includes(other.kind);
    if (!this.isLifted && !since.some(isJob)) return;
    const what = earlier.entry.kind;
    this.planner.catalog.drop({ kind: 'drop', what, name, temporary, ifExists: false, span });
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

  /** Tidemark cannot give one topic's field two types, as formats can. */
  private takeApart(statement: CreateTable, fault: Fault): Fault | undefined {
    if (this.planner.take(withoutAddress(statement))) return fault;
    const name = ownName(statement.name);
    const message = `${name} reads another table's topic with other types, and is taken to have rows of its own.`;
    this.assumptions.add({
      kind: 'options',
      subject: `topic of ${name}`,
      message,
      span: statement.name.span,
      affectsTiming: false,
    });
    return undefined;
  }

  /**
   * A mistake refuses the script. What is valid but beyond Tidemark is left out instead, and so is one of a document's
   * many examples, so long as the text's point is not lost with it.
   */
  private settleFailures(): void {
    const { failures, planner } = this;
    const causes = failures.filter(({ isEcho }) => !isEcho);
    const isHives = ({ statement }: Failure): boolean =>
      statement.kind === 'set' && statement.option.key === 'table.sql-dialect';
    const isMistake = (failure: Failure): boolean =>
      !this.isLifted && (failure.fault.kind !== 'unsupported' || isHives(failure));
    const losesPoint = ({ statement }: Failure): boolean =>
      statement.kind === 'unparsed'
        ? statement.holdsQuery === true || statement.creates !== undefined
        : statement.kind !== 'set';
    const hasNothingLeft =
      planner.jobs.length === 0 && (failures.some(losesPoint) || planner.catalog.declarations.length === 0);
    if (causes.length > 0 && (causes.some(isMistake) || hasNothingLeft))
      throw refusal(causes.map(({ fault }) => fault));
    failures.forEach(({ statement, fault, isEcho }, index) => {
      const span = 'span' in fault.place ? fault.place.span : statement.span;
      const cause = isEcho ? 'It needs a table or view that is left out.' : fault.message;
      const message = `This statement is left out. ${cause}`;
      const isTiming = statement.kind === 'set';
      const edits = [this.assumptions.commentOut(statement.span)];
      this.assumptions.add({
        kind: 'left-out',
        subject: String(index + 1),
        message,
        span,
        affectsTiming: isTiming,
        edits,
      });
      if (!isEcho) planner.catalog.notices.push({ message, span });
    });
  }

  /** With no query, the script's last views are shown, else its watermarked tables, else its last table. */
  private addQueries(): void {
    const { names } = this.planner.catalog;
    const named = this.parsed.flatMap((statement) =>
      statement.kind === 'alter-table' ? statement.name : (tableCreated(statement) ?? []),
    );
    const slots = [...new Map(named.map((name) => [names.find(names.pathOf(name)), name]))];
    const where = (
      test: (entry: NonNullable<(typeof slots)[number][0]>['entry'], name: QualifiedName) => boolean,
    ): QualifiedName[] => slots.flatMap(([slot, name]) => (slot && test(slot.entry, name) ? [name] : []));
    const choices = [
      where(({ kind }, name) => kind === 'view' && !this.read.has(ownName(name))),
      where((entry) => entry.kind === 'table' && entry.definition.watermark !== undefined),
      where(
        (entry) => entry.kind === 'table' && !['print', 'blackhole'].includes(entry.declaration.table.connector),
      ).slice(-1),
    ];
    const faults = (choices.find((choice) => choice.length > 0) ?? []).flatMap((name) => this.show(name) ?? []);
    if (faults.length > 0 && this.planner.jobs.length === 0) throw refusal(faults);
  }

  private show(name: QualifiedName): Fault | undefined {
    const span = { ...name.span };
    const from = { kind: 'table' as const, name, hints: [], span };
    const items = [{ kind: 'star' as const, qualifier: [], span }];
    const query = { kind: 'select' as const, hints: [], distinct: false, items, from, windows: [], span };
    const fault = this.planner.take({ kind: 'query', query, span });
    if (fault) return fault;
    const text = `SELECT * FROM ${writtenName(name)}`;
    this.assumptions.add({
      kind: 'query',
      subject: ownName(name),
      message: `The script has no query, so ${text} is run.`,
      span,
      affectsTiming: false,
      edits: [this.assumptions.insertBelow(this.statements[this.statements.length - 1].span, text)],
    });
    return undefined;
  }
}

/** Throws a FaultError that holds the first mistake of every statement. */
export function planAssuming(scenario: Scenario, options: AssumingOptions = {}): AssumedAnalysis {
  return new AssumingPlanner(scenario, options).plan();
}
