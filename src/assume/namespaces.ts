/** Catalogs and databases of any type are namespaces in memory, and exist as soon as the script names them. */
import { DEFAULT_CATALOG, DEFAULT_DATABASE, EXAMPLES, type Namespace, type Path } from '../plan/catalog/namespace';
import type { Option, QualifiedName } from '../sql/ast';
import { replacing, type TextEdit } from '../sql/edits/text-edit';
import { quoteName } from '../sql/quote';
import { tableCreated, tablesNeeded } from '../sql/references';
import type { Registration, Statement } from '../sql/statements';
import type { Span } from '../values/fault';
import type { AssumptionList } from './assumption-list';

const CHOOSING_SETTINGS: Record<string, 'catalog' | 'database' | undefined> = {
  'sql.current-catalog': 'catalog',
  'sql.current-database': 'database',
};

export class AssumedNamespaces {
  constructor(
    private readonly names: Namespace<unknown>,
    private readonly assumptions: AssumptionList,
  ) {}

  register({ name, implementation, defaultDatabase, span }: Registration): void {
    const [catalog] = name.parts;
    if (defaultDatabase !== undefined) this.names.setDefaultDatabase(catalog.name, defaultDatabase);
    this.noteCatalog(catalog.name, name.span, [this.assumptions.remove(span)], implementation);
  }

  /** Makes every catalog and database that the statement names. Returns the statement to plan in its place. */
  prepare(statement: Statement): Statement {
    const { names } = this;
    const { span } = statement;
    if (statement.kind === 'set') return this.chosenBySetting(statement.option, span) ?? statement;
    if (statement.kind === 'use') {
      const { what, name } = statement;
      this.provide(names.chosenBy(what, name), name, what === 'catalog' ? 0 : 2, span);
    }
    if (statement.kind === 'create-database') {
      const [catalog, database] = names.chosenBy('database', statement.name);
      this.provide([catalog, DEFAULT_DATABASE], statement.name, 2, span);
      return names.hasDatabase([catalog, database]) && catalog !== DEFAULT_CATALOG
        ? { ...statement, ifNotExists: true }
        : statement;
    }
    const isTemporary = 'temporary' in statement && statement.temporary;
    const created = tableCreated(statement);
    for (const name of [...tablesNeeded(statement), ...(created ? [created] : [])]) {
      const path = names.pathOf(name);
      const needsNoDatabase = (isTemporary && name === created) || names.find(path) !== undefined;
      if (!needsNoDatabase || path[0] !== DEFAULT_CATALOG) this.provide(path.slice(0, 2), name, 3, span);
    }
    return statement;
  }

  /** Confluent Cloud's way to say USE. */
  private chosenBySetting({ key, value, valueSpan }: Option, span: Span): Statement | undefined {
    const what = CHOOSING_SETTINGS[key];
    if (!what) return undefined;
    const use = `USE ${what === 'catalog' ? 'CATALOG ' : ''}${quoteName(value)}`;
    this.assumptions.add({
      kind: what,
      subject: key,
      message: `'${key}' is read as ${use}, as in Confluent Cloud.`,
      span: valueSpan,
      affectsTiming: false,
      edits: [replacing(span, use)],
    });
    return this.prepare({
      kind: 'use',
      what,
      name: { parts: [{ name: value, span: valueSpan }], span: valueSpan },
      span,
    });
  }

  /** The name starts with the catalog if it has `partsWithCatalog` parts; 0 says that it is the catalog alone. */
  private provide(database: Path, name: QualifiedName, partsWithCatalog: number, statement: Span): void {
    const [catalog, own] = database;
    const { assumptions } = this;
    const { parts } = name;
    if (catalog !== DEFAULT_CATALOG && catalog !== EXAMPLES[0]) {
      const edits = partsWithCatalog === 0 ? [assumptions.remove(statement)] : [];
      if (parts.length === partsWithCatalog)
        edits.push({ start: parts[0].span.start, end: parts[1].span.start, text: '' });
      this.noteCatalog(catalog, name.span, edits);
    } else if (!this.names.hasDatabase(database)) {
      assumptions.add({
        kind: 'database',
        subject: own,
        message: `The database ${own} is never created here, and is taken to exist.`,
        span: name.span,
        affectsTiming: false,
        edits: [assumptions.insertAbove(statement, `CREATE DATABASE IF NOT EXISTS ${quoteName(own)}`)],
      });
    }
    this.names.addDatabase(database);
  }

  private noteCatalog(name: string, span: Span, edits: TextEdit[], type?: string): void {
    this.assumptions.add({
      kind: 'catalog',
      subject: name,
      message: `The ${type ? `${type} ` : ''}catalog ${name} is a namespace in memory, with any database that the script names in it.`,
      span,
      affectsTiming: false,
      edits,
    });
  }
}
