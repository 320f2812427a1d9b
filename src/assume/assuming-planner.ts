/**
 * Plans a script as `ScriptPlanner` does, but first supplies what each statement lacks. The planner itself stays as
 * strict as ever, so whatever Flink would refuse about the completed script is still refused.
 */
import type { FormatOfFile } from '../plan/catalog/catalog';
import { type Analysis, ScriptPlanner } from '../plan/plan-script';
import type { Assumption } from '../scenario/assumption';
import type { Scenario } from '../scenario/scenario';
import { ownName, referencesIn } from '../sql/references';
import type { CreateTable, Statement } from '../sql/statements';
import { type Fault, FaultError, placed } from '../values/fault';
import { addQueries } from './added-queries';
import { AssumptionList } from './assumption-list';
import { asCatalogOptions, AssumedConnectors, withoutAddress } from './connectors';
import { type Failure, settleFailures } from './failures';
import { AssumedNamespaces } from './namespaces';
import { reachOf } from './reach';
import { createdBy, creationsFirst, ScriptOutline } from './script-outline';
import type { RunBody } from './stand-ins/bodies';
import { StandIns } from './stand-ins/stand-ins';
import { AssumedTables } from './tables';
import { readAssuming } from './text/read-script';
import { ScriptUses } from './uses/script-uses';

export interface AssumedAnalysis extends Analysis {
  assumptions: Assumption[];
  /** The SQL was lifted out of another kind of text. */
  isLifted: boolean;
  /** Where a statement would go that must come before all others. */
  firstStatement: number;
}

interface AssumingOptions {
  runBody?: RunBody;
  formatOfFile?: FormatOfFile;
  /** The script is plain now, but was just lifted, and is excused what a document is. */
  isLifted?: boolean;
}

class AssumingPlanner {
  private readonly planner: ScriptPlanner;
  private readonly assumptions: AssumptionList;
  private readonly outline: ScriptOutline;
  private readonly isLifted: boolean;
  private readonly firstStatement: number;
  private readonly namespaces: AssumedNamespaces;
  private readonly connectors: AssumedConnectors;
  private readonly tables: AssumedTables;
  private readonly standIns: StandIns;

  constructor(
    private readonly scenario: Scenario,
    { runBody, formatOfFile, isLifted = false }: AssumingOptions,
  ) {
    this.planner = new ScriptPlanner(formatOfFile);
    const assumptions = (this.assumptions = new AssumptionList(scenario));
    const { statements, liftedFrom } = readAssuming(scenario, assumptions);
    this.isLifted = isLifted || liftedFrom !== undefined;
    this.firstStatement = statements.find(({ kind }) => kind !== 'unparsed')?.span.start ?? 0;
    const outline = (this.outline = new ScriptOutline(this.isLifted ? creationsFirst(statements) : statements));
    // Traced only when a table or function is missing.
    let traced: ScriptUses | undefined;
    const uses = (): ScriptUses =>
      (traced ??= new ScriptUses(outline.statements, (call) => this.standIns.nameOf(call)));
    this.namespaces = new AssumedNamespaces(this.planner.catalog.names, assumptions);
    this.connectors = new AssumedConnectors(outline, assumptions);
    this.tables = new AssumedTables(this.planner, outline, uses, assumptions);
    this.standIns = new StandIns(scenario, outline.statements, uses, assumptions, runBody);
  }

  plan(): AssumedAnalysis {
    const { planner, outline, assumptions, isLifted } = this;
    const failures = outline.steps.flatMap((step): Failure[] => {
      const isEcho = step.kind !== 'unparsed' && planner.needsBroken(step);
      const fault = step.kind === 'unparsed' || isEcho ? planner.take(step) : this.take(step);
      return fault ? [{ step, fault, isEcho }] : [];
    });
    settleFailures(failures, isLifted, planner, assumptions);
    if (!this.scenario.process) addQueries(planner, outline, isLifted, assumptions);
    this.standIns.list(planner.jobs);
    const analysis = planner.finish();
    const reach = reachOf(planner.jobs, analysis.statements);
    return {
      ...analysis,
      assumptions: assumptions.finish((places, { kind, affectsTiming }) => {
        const bearsOnAll = kind === 'lifted' || (kind === 'left-out' && affectsTiming);
        return bearsOnAll ? [...planner.jobs.keys()] : reach(places);
      }),
      isLifted,
      firstStatement: this.firstStatement,
    };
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
      const { span } = written;
      return this.planner.take({
        kind: 'unparsed',
        fault: error.fault,
        creates: createdBy(written),
        holdsQuery: true,
        span,
      });
    }
    const fault = this.planner.take(statement);
    if (fault?.kind !== 'unsupported' || statement.kind !== 'create-table' || statement.query) return fault;
    return this.takeApart(statement) ? undefined : fault;
  }

  /** Returns the statement to plan in its place. */
  private prepare(written: Statement): Statement {
    const statement = this.namespaces.prepare(written);
    this.standIns.attach(statement);
    if (this.outline.hasCatalog)
      for (const hint of referencesIn(statement).hints) hint.options = asCatalogOptions(hint.options);
    if (statement.kind === 'drop') return this.tables.prepareDrop(statement);
    this.tables.declareFor(statement);
    if (statement.kind === 'create-table' || statement.kind === 'create-view')
      this.tables.dropEarlier(statement, this.isLifted);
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

  /** Tidemark cannot give one topic's field two types, as formats can. Says whether a topic of its own helped. */
  private takeApart(statement: CreateTable): boolean {
    if (this.planner.take(withoutAddress(statement))) return false;
    const name = ownName(statement.name);
    this.assumptions.add({
      kind: 'options',
      subject: `topic of ${name}`,
      message: `${name} reads another table's topic with other types, and is taken to have rows of its own.`,
      span: statement.name.span,
      affectsTiming: false,
    });
    return true;
  }
}

/** Throws a FaultError that holds the first mistake of every statement. */
export function planAssuming(scenario: Scenario, options: AssumingOptions = {}): AssumedAnalysis {
  return new AssumingPlanner(scenario, options).plan();
}
