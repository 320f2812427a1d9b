import type { Hint, NamedTable, Option, SelectItem } from '../../sql/ast';
import { type Notice, scriptFault, type Span } from '../../values/fault';
import { limitError, LIMITS } from '../../values/limits';
import type { Settings } from '../program';
import type { QueryContext, View } from '../query/context';
import type { Table } from '../table';
import type { Catalog } from './catalog';
import { formatOf, isGenerated, readingNotices } from './connectors';
import type { TableEntry, ViewEntry } from './entries';
import { checkGeneratorOptions } from './generator-checks';
import { keyOfPath } from './namespace';
import { withOptions } from './options';

const ALLOWS_OPTIONS = 'table.dynamic-table-options.enabled';

export function hintedOptions(hints: Hint[]): Option[] {
  const unpaired = hints.find(({ name, args }) => name === 'OPTIONS' && args.length > 0);
  if (unpaired) throw scriptFault('invalid', "OPTIONS takes pairs, as in OPTIONS('key' = 'value').", unpaired.span);
  return hints.flatMap((hint) => (hint.name === 'OPTIONS' ? hint.options : []));
}

/** What Flink checks only once a job reads or writes the table. */
export function checkUsable({ definition, declaration: { table } }: TableEntry, span: Span): void {
  if (table.changelog === 'upsert' && !table.primaryKey) {
    throw scriptFault('invalid', `${table.name} holds upserts, so it needs a PRIMARY KEY (…) NOT ENFORCED.`, span);
  }
  const legacy = definition.options.get('connector.type');
  if (legacy && !definition.options.has('connector')) {
    throw scriptFault(
      'invalid',
      "Flink 2 has dropped 'connector.type'. Write 'connector'.",
      legacy.keySpan,
      "'connector'",
    );
  }
  const format = formatOf(definition.options);
  if (table.connector === 'kafka' && table.changelog === 'append' && definition.primaryKey && format) {
    const message = `A kafka table in the ${format.value} format cannot have a PRIMARY KEY. Use the upsert-kafka connector, or a changelog format.`;
    throw scriptFault('invalid', message, definition.primaryKey.span);
  }
}

/** Flink expands a view's `*` when the view is created, so columns that its tables gain later stay out. */
function withOriginalColumns({ view, queryColumns }: ViewEntry): View {
  const { span } = view.query;
  const items = queryColumns.map((name): SelectItem => ({
    kind: 'expression',
    expression: { kind: 'name', parts: [{ name, span }], span },
    span,
  }));
  const from = { kind: 'derived' as const, query: view.query, lateral: false, span };
  return { ...view, query: { kind: 'select', hints: [], distinct: false, items, from, windows: [], span } };
}

/** Resolves the names in one job or view. References to a table with the same hints get one Table, and so one scan. */
export class JobContext implements QueryContext {
  readonly settings: Settings;
  readonly database: string;
  readonly notices: Notice[];
  readonly tablesRead = new Map<TableEntry, Map<string, Table>>();
  readonly pathsRead = new Set<string>();
  deepestView = 0;
  private references = 0;

  constructor(private readonly catalog: Catalog) {
    this.settings = catalog.settings;
    this.database = catalog.names.currentDatabase;
    this.notices = catalog.notices;
  }

  resolve(reference: NamedTable, localNames: string[]): Table | View {
    const { entry, path } = this.catalog.lookUp(reference.name, 'table or view', localNames);
    if (++this.references > LIMITS.tableReferences.most) {
      throw scriptFault('limit', limitError('tableReferences').message, reference.span);
    }
    this.pathsRead.add(keyOfPath(path));
    const hinted = hintedOptions(reference.hints);
    if (hinted.length > 0 && this.settings.all.get(ALLOWS_OPTIONS)?.toLowerCase() === 'false') {
      throw scriptFault('invalid', `'${ALLOWS_OPTIONS}' is false, which forbids OPTIONS hints.`, hinted[0].keySpan);
    }
    if (entry.kind === 'view') {
      if (hinted.length > 0)
        throw scriptFault('invalid', 'An OPTIONS hint applies to a table, and this is a view.', hinted[0].keySpan);
      this.deepestView = Math.max(this.deepestView, entry.depth);
      return entry.version === this.catalog.version ? entry.view : withOriginalColumns(entry);
    }
    entry.declaration.references.add(reference);
    const byHints = this.tablesRead.get(entry) ?? new Map<string, Table>();
    const key = JSON.stringify(hinted.map((option) => [option.key, option.value]).sort());
    const table = byHints.get(key) ?? this.read(entry, hinted, reference.name.span);
    this.tablesRead.set(entry, byHints.set(key, table));
    return table;
  }

  private read(entry: TableEntry, hinted: Option[], span: Span): Table {
    const { table } = entry.declaration;
    if (table.connector === 'print' || table.connector === 'blackhole') {
      throw scriptFault(
        'invalid',
        `${table.name} is a ${table.connector} table, which can be written but not read.`,
        span,
      );
    }
    checkUsable(entry, span);
    const options = withOptions(entry.definition.options.values(), hinted);
    const read = this.catalog.readWith(table, options);
    if (isGenerated(table.connector)) this.notices.push(...checkGeneratorOptions(read, options));
    this.notices.push(...readingNotices(table.connector, options));
    return this.catalog.topics.forReading(read);
  }
}
