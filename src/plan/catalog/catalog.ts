import type { Option, QualifiedName } from '../../sql/ast';
import type { AlterTable, CreateTable, Drop } from '../../sql/statements';
import { type Notice, scriptFault, type Span } from '../../values/fault';
import type { Field } from '../../values/types';
import type { Settings } from '../program';
import type { Connector, Table } from '../table';
import { alterDefinition } from './alter';
import { buildTable, hasRowtime } from './build-table';
import { changelogOf, checkOptionKeys, connectorOf, formatOf } from './connectors';
import { columnNames, mergeLike, mergeQuery, ownDefinition, type TableDefinition, withKeyNotNull } from './definition';
import type { Declaration, Entry, TableEntry } from './entries';
import { exampleDefinition } from './examples';
import { displayName, Namespace, type Path, type Slot } from './namespace';
import { type Options, optionTexts, withOptions } from './options';
import { readSettingsOf } from './read-settings';
import { checkSetting, settingsFrom } from './settings';
import { Topics } from './topics';

/** The change-capture format of the file that is attached to a table, if it has one. */
export type FormatOfFile = (table: string, columns: string[]) => string | undefined;

/** The tables, views and settings at one place in a script. */
export class Catalog {
  readonly names = new Namespace<Entry>();
  readonly topics = new Topics();
  readonly declarations: Declaration[] = [];
  readonly notices: Notice[] = [];
  private readonly set = new Map<string, Option>();
  settings: Settings = settingsFrom(this.set);
  /** Rises whenever a name may have come to mean other columns. */
  version = 0;

  constructor(private readonly formatOfFile?: FormatOfFile) {}

  applySetting(option: Option): void {
    const notice = checkSetting(option);
    if (notice) this.notices.push(notice);
    // Deleting first keeps the map in the order of setting.
    this.set.delete(option.key);
    this.settings = settingsFrom(this.set.set(option.key, option));
  }

  resetSetting(key: string | undefined): void {
    if (key === undefined) this.set.clear();
    else this.set.delete(key);
    this.settings = settingsFrom(this.set);
  }

  /** The table as a job reads it with these options and the settings now in force. */
  readWith(base: Omit<Table, 'read'>, options: Options): Table {
    const table = { ...base, options: optionTexts(options) };
    checkOptionKeys(options);

    return { ...table, read: readSettingsOf(table, options, this.set) };
  }

  lookUp(name: QualifiedName, what: string, localNames?: string[]): Slot<Entry> {
    const path = this.names.pathOf(name);
    const example = this.names.find(path) ? undefined : exampleDefinition(path, name.span);
    if (example) this.declare(path, example, name);
    const slot = this.names.find(path);
    if (!slot) throw this.names.missing(name, what, localNames);
    return slot;
  }

  tableNamed(name: QualifiedName): TableEntry {
    const { entry, path } = this.lookUp(name, 'table');
    if (entry.kind === 'view')
      throw scriptFault('invalid', `${displayName(path)} is a view, and this needs a table.`, name.span);
    return entry;
  }

  /** The path for a new table or view; undefined when IF NOT EXISTS finds it taken. */
  claim({ name, temporary, ifNotExists }: Pick<CreateTable, 'name' | 'temporary' | 'ifNotExists'>): Path | undefined {
    const path = this.names.pathForNew(name, temporary);
    const taken = this.names.find(path, temporary);
    if (!taken) return path;
    if (ifNotExists) return undefined;
    throw scriptFault('invalid', `There is already a ${taken.entry.kind} named ${displayName(path)}.`, name.span);
  }

  /** `fields` are the columns of its query, if it has one. */
  createTable(statement: CreateTable, fields?: Field[]): TableEntry | undefined {
    const { name, like, replace } = statement;
    if (replace)
      this.drop({
        kind: 'drop',
        what: 'table',
        name,
        temporary: false,
        ifExists: replace === 'if-exists',
        span: name.span,
      });
    const path = this.claim(statement);
    if (!path) return undefined;
    let definition = ownDefinition(statement);
    if (like) definition = mergeLike(definition, this.tableNamed(like.table).definition, like);
    if (fields) definition = mergeQuery(definition, fields, statement);
    if (definition.columns.length === 0)
      throw scriptFault('invalid', `Table ${displayName(path)} needs at least one column.`, name.span);
    return this.declare(path, this.withFormatOfFile(definition, displayName(path), name.span), name, statement);
  }

  /** A table that does not say what it holds is a changelog if its file is, as Confluent Cloud infers from a schema. */
  private withFormatOfFile(definition: TableDefinition, name: string, span: Span): TableDefinition {
    const { options, columns, primaryKey } = definition;
    if (!this.formatOfFile || formatOf(options) || options.has('changelog.mode')) return definition;
    if (changelogOf(connectorOf(options), options, primaryKey !== undefined) !== 'append') return definition;
    const value = this.formatOfFile(name, columnNames(columns.filter(({ kind }) => kind === 'physical')));
    if (value === undefined) return definition;
    this.notices.push({
      message: `${name} states no format, and its file holds changes, so it is read as '${value}'.`,
      span,
    });
    return {
      ...definition,
      options: withOptions(options.values(), [{ key: 'format', value, keySpan: span, valueSpan: span }]),
    };
  }

  alterTable(statement: AlterTable): void {
    const { name, change, span } = statement;
    if (statement.ifExists && !this.names.find(this.names.pathOf(name))) return;
    const entry = this.tableNamed(name);
    const { declaration } = entry;
    let slot = this.lookUp(name, 'table');
    if (slot.temporary || declaration.table.connector === 'example') {
      throw scriptFault(
        'invalid',
        `${slot.temporary ? 'A temporary' : 'An example'} table cannot be altered. An OPTIONS hint can change how a query reads it.`,
        name.span,
      );
    }
    if (change.kind === 'rename') slot = this.rename(slot, change.to);
    const previous = declaration.table;
    entry.definition = alterDefinition(
      withKeyNotNull(entry.definition),
      change,
      span,
      hasRowtime(previous.connector, previous.options),
    );
    if (entry.definition.columns.length === 0) throw scriptFault('invalid', 'A table needs at least one column.', span);
    declaration.table = this.build(
      slot.path,
      entry.definition,
      { ...name, span: previous.span },
      connectorOf(entry.definition.options),
      previous,
    );
    declaration.versions.push(entry.definition);
    declaration.alters.push(statement);
    if (change.kind !== 'set' && change.kind !== 'reset') this.version++;
  }

  rename(slot: Slot<Entry>, to: QualifiedName): Slot<Entry> {
    const renamed = { ...slot, path: [...slot.path.slice(0, 2), to.parts[to.parts.length - 1].name] };
    if (this.names.find(renamed.path))
      throw scriptFault('invalid', `The name ${displayName(renamed.path)} is taken.`, to.span);
    this.names.remove(slot);
    this.names.put(renamed);
    return renamed;
  }

  drop({ name, what, temporary, ifExists }: Drop): void {
    const path = this.names.pathOf(name);
    const slot = this.names.find(path, temporary || undefined);
    this.version++;
    if (slot?.entry.kind === what && slot.temporary === temporary) return this.names.remove(slot);
    if (slot && slot.temporary !== temporary) {
      throw scriptFault(
        'invalid',
        `${displayName(path)} is temporary. Write DROP TEMPORARY ${slot.entry.kind.toUpperCase()}.`,
        name.span,
      );
    }
    if (ifExists) return;
    if (slot) throw scriptFault('invalid', `${displayName(path)} is a ${slot.entry.kind}, not a ${what}.`, name.span);
    throw this.names.missing(name, temporary ? `temporary ${what}` : what);
  }

  private declare(path: Path, definition: TableDefinition, name: QualifiedName, create?: CreateTable): TableEntry {
    const table = this.build(path, definition, name, create ? connectorOf(definition.options) : 'example');
    const declaration: Declaration = {
      create,
      alters: [],
      versions: [definition],
      table,
      references: new Set(),
      inserts: [],
    };
    const entry: TableEntry = { kind: 'table', definition, declaration, isReadAsAppend: false };
    this.declarations.push(declaration);
    this.names.put({ path, temporary: create?.temporary ?? false, entry });
    return entry;
  }

  private build(
    path: Path,
    definition: TableDefinition,
    { span }: QualifiedName,
    connector: Connector,
    previous?: Table,
  ): Table {
    const shape = buildTable(definition, { name: displayName(path), connector, span, notices: this.notices });
    // What a job has written stays a changelog, whatever the options say.
    if (previous?.connector === connector && shape.changelog === 'append') shape.changelog = previous.changelog;
    return this.topics.attach(shape, definition, previous, (table) => this.readWith(table, definition.options));
  }
}
