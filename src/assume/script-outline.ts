/** What can be told of a script's tables from its statements alone, before any is planned. */
import type { Unparsed } from '../sql/parser/parse-script';
import { ownName, referencesIn, tableCreated, tablesNeeded, tablesWritten } from '../sql/references';
import type { Statement } from '../sql/statements';
import { looksLikeProcessingTime } from './uses/unknown';

export type Step = Statement | Unparsed;

/** The table or view that it makes, by its own name, as are all names here. */
export function createdBy(step: Step): string | undefined {
  if (step.kind === 'unparsed') return step.creates;
  const name = tableCreated(step);
  return name && ownName(name);
}

function namesRead(statement: Statement): string[] {
  return referencesIn(statement).read.map(({ name }) => ownName(name));
}

/** A program's strings and a document's examples may come in any order, so each CREATE goes above its first use. */
export function creationsFirst(steps: Step[]): Step[] {
  const creations = new Map(steps.toReversed().map((step) => [createdBy(step), step]));
  const ordered: Step[] = [];
  const visited = new Set<Step>();
  const visit = (step: Step | undefined): void => {
    if (!step || visited.has(step)) return;
    visited.add(step);
    const needed = step.kind === 'unparsed' || step.kind === 'drop' ? [] : tablesNeeded(step);
    for (const name of needed) visit(creations.get(ownName(name)));
    ordered.push(step);
  };
  steps.forEach(visit);
  return ordered;
}

export class ScriptOutline {
  /** The steps that parse. */
  readonly statements: Statement[];
  /** It creates a catalog or chooses one. */
  readonly hasCatalog: boolean;
  private readonly read: Set<string>;
  private readonly written: Set<string>;

  constructor(readonly steps: Step[]) {
    this.statements = steps.filter((step) => step.kind !== 'unparsed');
    this.hasCatalog = this.statements.some((statement) => 'what' in statement && statement.what === 'catalog');
    this.read = new Set(this.statements.flatMap(namesRead));
    this.written = new Set(this.statements.flatMap(tablesWritten).map(ownName));
  }

  isRead(name: string): boolean {
    return this.read.has(name);
  }

  isWritten(name: string): boolean {
    return this.written.has(name);
  }

  /** Whether a join reads it as of processing time. */
  isLookedUp(name: string): boolean {
    const references = this.statements.flatMap((statement) => referencesIn(statement).read);
    const times = references.flatMap((reference) =>
      ownName(reference.name) === name && reference.asOf?.kind === 'name' ? reference.asOf.parts.slice(-1) : [],
    );
    return times.some((time) => looksLikeProcessingTime(time.name));
  }

  /** Whether its first CREATE is this step or a later one, so that using it here is a mistake. */
  isCreatedFrom(name: string, step: Step): boolean {
    return this.steps.findIndex((other) => createdBy(other) === name) >= this.steps.indexOf(step);
  }

  /** Whether a job stands between this step and the last CREATE of the same name above it. */
  followsJobOn(name: string, step: Step): boolean {
    const above = this.steps.slice(0, this.steps.indexOf(step));
    const since = above.slice(above.findLastIndex((other) => createdBy(other) === name) + 1);
    return since.some(({ kind }) => kind === 'query' || kind === 'insert' || kind === 'statement-set');
  }

  /** Whether one job reads either of them, perhaps through views, and writes the other. */
  shareJob(a: string, b: string): boolean {
    return this.statements.some((statement) => {
      const written = tablesWritten(statement).map(ownName);
      if (!written.includes(a) && !written.includes(b)) return false;
      const read = new Set(namesRead(statement));
      for (const name of read) {
        const views = this.statements.filter((other) => other.kind === 'create-view' && createdBy(other) === name);
        for (const inner of views.flatMap(namesRead)) read.add(inner);
      }
      return (written.includes(a) && read.has(b)) || (written.includes(b) && read.has(a));
    });
  }
}
