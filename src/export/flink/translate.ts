import { BOUNDED_MODE, WATERMARK_OPTIONS } from '../../plan/catalog/connectors';
import type { Declaration } from '../../plan/catalog/entries';
import { EXAMPLES } from '../../plan/catalog/namespace';
import { readSettingsOf } from '../../plan/catalog/read-settings';
import type { Analysis } from '../../plan/plan-script';
import type { Job } from '../../plan/program';
import { nodesOf } from '../../runtime/engine-plan';
import type { NamedTable, Option } from '../../sql/ast';
import { quoteName } from '../../sql/quote';
import type { CreateTable, Insert, Statement } from '../../sql/statements';
import { scriptFault, type Span } from '../../values/fault';
import type { HiddenUses } from './hidden-columns';
import { flinkSettings, settingChanges } from './session-settings';
import type { FlinkTarget, Store } from './stores';
import { tableDdl } from './table-ddl';

export interface TranslationContext {
  script: string;
  analysis: Analysis;
  target: FlinkTarget;
  stores: Store[];
  hiddenUse: HiddenUses;
  /** Writes for our own engine, which hides undeclared columns by itself, in a table that has no connector. */
  isRehearsal?: boolean;
}

interface Replacement extends Span {
  text: string;
}

/** Makes Flink leave undeclared columns out of `*`, as Confluent Cloud does. */
const HIDE_METADATA = ['table.column-expansion-strategy', 'EXCLUDE_ALIASED_VIRTUAL_METADATA_COLUMNS'] as const;

/** An example table belongs to a catalog that Flink lacks, so it gets a plain name. */
export function exampleTableName({ declarations }: Analysis, example: { name: string }): string {
  const name = example.name.slice(example.name.lastIndexOf('.') + 1);
  return declarations.some(({ table }) => table.name === name) ? `example_${name}` : name;
}

/** Whether the job runs until it is stopped. Files always end. */
export function staysOpen(job: Job, { target, stores }: Pick<TranslationContext, 'target' | 'stores'>): boolean {
  return nodesOf(job).some(
    (node) =>
      node.kind === 'scan' &&
      !node.table.read.bounded &&
      (target.connector === 'kafka' || stores[node.table.topic].keepsConnector),
  );
}

/**
 * The script's statements for Apache Flink, without its rows. Queries keep their text. Tables are written anew, and one
 * that the script alters is dropped and declared again, which leaves its rows where they are.
 */
export class Translator {
  readonly statements: string[] = [];
  private readonly set = new Map<string, Option>();
  private readonly declared = new Map<Declaration, { name: string; version: number; ddl?: string }>();
  private readonly replacements: Replacement[];
  private waitsForJobs = true;

  /** `session` holds the settings in force before the first statement. */
  constructor(
    private readonly context: TranslationContext,
    private session: ReadonlyMap<string, string>,
  ) {
    const { declarations, statements } = context.analysis;
    this.replacements = declarations.flatMap((each) => this.referenceChanges(each)).sort((a, b) => a.start - b.start);
    this.syncSettings();
    const examples = declarations.filter(({ create }) => !create);
    for (const statement of statements) {
      for (const example of examples) {
        const isUsed = example.table.span.start < statement.span.end;
        if (isUsed && !this.declared.has(example))
          this.declare(example, exampleTableName(context.analysis, example.table), 0);
      }
      this.translate(statement);
    }
  }

  private translate(statement: Statement): void {
    switch (statement.kind) {
      case 'query':
        return this.addJob(statement.span, this.textOf(statement.span));
      case 'insert':
        return this.addJob(statement.span, this.insertText(statement));
      case 'statement-set': {
        const inserts = statement.inserts.filter(({ query }) => query.kind !== 'values');
        const body = inserts.map((insert) => `  ${this.insertText(insert)};\n`).join('\n');
        return this.addJob(statement.span, `EXECUTE STATEMENT SET BEGIN\n${body}END`);
      }
      case 'create-table':
        return this.createTable(statement);
      case 'alter-table': {
        const declaration = this.context.analysis.declarations.find(({ alters }) => alters.includes(statement));
        const known = declaration && this.declared.get(declaration);
        if (!declaration || !known) return;
        if (statement.change.kind !== 'rename')
          return this.declare(declaration, this.textOf(statement.name.span), known.version + 1);
        const name = this.textOf(statement.change.to.span);
        this.declared.set(declaration, { name, version: known.version + 1, ddl: known.ddl });
        break;
      }
      case 'set':
        this.set.delete(statement.option.key);
        this.set.set(statement.option.key, statement.option);
        return this.syncSettings();
      case 'reset':
        if (statement.key === undefined) this.set.clear();
        else this.set.delete(statement.key);
        return this.syncSettings();
      case 'use':
        if (statement.name.parts.some(({ name }) => EXAMPLES.includes(name))) return;
        break;
      case 'inspect':
        return;
    }
    this.statements.push(this.textOf(statement.span));
  }

  private createTable(statement: CreateTable): void {
    const declaration = this.context.analysis.declarations.find(({ create }) => create === statement);
    if (!declaration) return;
    const { query, schema, columnOrder, replace, span } = statement;
    const name = this.textOf(statement.name.span);
    if (replace) this.statements.push(`DROP TABLE IF EXISTS ${name}`);
    this.declare(declaration, name, 0);
    if (!query) return;
    if (
      schema?.columns.some((column) => column.kind === 'physical' || (column.kind === 'metadata' && !column.virtual))
    ) {
      const message = `To export ${name}, write it as a CREATE TABLE with all its columns and an INSERT INTO.`;
      throw scriptFault('unsupported', message, schema.span);
    }
    const order = columnOrder?.map((column) => quoteName(column.name)).join(', ');
    const text = this.textOf(query.span);
    this.addJob(span, `INSERT INTO ${name}\n${order ? `SELECT ${order} FROM (\n${text}\n)` : text}`);
  }

  private declare(declaration: Declaration, name: string, version: number): void {
    const { target, stores, hiddenUse, isRehearsal } = this.context;
    const { table, versions, create } = declaration;
    const definition = versions[version];
    const read = readSettingsOf(table, definition.options, this.set);
    const { columns: hidden, meetsStar } = hiddenUse(table);
    const staysCloud = Boolean(isRehearsal) && meetsStar;
    const ddlAs = (head: string): string =>
      tableDdl(head, { definition, table, read, hidden, staysCloud, store: stores[table.topic] }, target, (span) =>
        this.textOf(span),
      );
    const [ddl, before] = [ddlAs(''), this.declared.get(declaration)?.ddl];
    this.declared.set(declaration, { name, version, ddl });
    if (ddl === before) return;
    const head = `${create?.temporary ? 'TEMPORARY ' : ''}TABLE ${name}`;
    this.statements.push(...(before === undefined ? [] : [`DROP ${head}`]), ddlAs(head));
  }

  private addJob(span: Span, text: string): void {
    const { program, reads } = this.context.analysis;
    const index = program.jobs.findIndex((job) => job.span.start === span.start);
    if (index < 0) return;
    // Confluent Cloud can bound tables by a setting; on Flink that is an option of each.
    for (const declaration of reads[index].keys()) {
      const known = this.declared.get(declaration);
      if (known) this.declare(declaration, known.name, known.version);
    }
    const job = program.jobs[index];
    if (job.sinks.some(({ table }) => table)) this.waitsForJobs = !staysOpen(job, this.context);
    this.syncSettings();
    this.statements.push(text);
  }

  private syncSettings(): void {
    const { analysis, hiddenUse, isRehearsal } = this.context;
    const settings = flinkSettings(this.set.values()).set('table.dml-sync', String(this.waitsForJobs));
    if (!isRehearsal && analysis.declarations.some(({ table }) => hiddenUse(table).meetsStar))
      settings.set(...HIDE_METADATA);
    this.statements.push(...settingChanges(this.session, settings));
    this.session = settings;
  }

  /** Hints on the target are for its own connector, so they are left out. */
  private insertText({ table, columns, query }: Insert): string {
    const list = columns ? ` (${columns.map(({ name }) => quoteName(name)).join(', ')})` : '';
    return `INSERT INTO ${this.textOf(table.span)}${list}\n${this.textOf(query.span)}`;
  }

  private referenceChanges({ references, create, table }: Declaration): Replacement[] {
    const { analysis, stores } = this.context;
    return [...references].flatMap((reference) => [
      ...(create ? [] : [{ ...reference.name.span, text: exampleTableName(analysis, table) }]),
      ...(stores[table.topic].keepsConnector ? [] : this.hintChanges(reference)),
    ]);
  }

  /** Keeps the hinted options that the target's connector has. */
  private hintChanges({ hints }: NamedTable): Replacement[] {
    const { script, target } = this.context;
    if (hints.length === 0) return [];
    const known = target.connector === 'kafka' ? [...WATERMARK_OPTIONS, BOUNDED_MODE] : [];
    const kept = hints.flatMap(({ name, options, span }) => {
      if (name !== 'OPTIONS') return [script.slice(span.start, span.end)];
      const pairs = options
        .filter(({ key }) => known.includes(key))
        .map((each) => script.slice(each.keySpan.start, each.valueSpan.end));
      return pairs.length > 0 ? [`OPTIONS(${pairs.join(', ')})`] : [];
    });
    const start = script.lastIndexOf('/*+', hints[0].span.start);
    const end = script.indexOf('*/', hints[hints.length - 1].span.end) + 2;
    return [{ start, end, text: kept.length > 0 ? `/*+ ${kept.join(', ')} */` : '' }];
  }

  private textOf({ start, end }: Span): string {
    const { script } = this.context;
    let text = '';
    let at = start;
    for (const replacement of this.replacements) {
      if (replacement.start < at || replacement.end > end) continue;
      text += script.slice(at, replacement.start) + replacement.text;
      at = replacement.end;
    }
    return text + script.slice(at, end);
  }
}
