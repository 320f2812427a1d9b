import type { QualifiedName } from '../../sql/ast';
import { didYouMean, nearName } from '../../sql/near-name';
import { quoteName } from '../../sql/quote';
import { type FaultError, scriptFault } from '../../values/fault';

export const DEFAULT_CATALOG = 'default_catalog';
export const DEFAULT_DATABASE = 'default_database';
export const EXAMPLES = ['examples', 'marketplace'];

/** Catalog, database and name. */
export type Path = string[];

export function keyOfPath(path: Path): string {
  return path.map(quoteName).join('.');
}

/** The shortest name that reaches the path from the default database. */
export function displayName([catalog, database, name]: Path): string {
  if (catalog !== DEFAULT_CATALOG) return `${catalog}.${database}.${name}`;
  return database === DEFAULT_DATABASE ? name : `${database}.${name}`;
}

export interface Slot<Entry> {
  path: Path;
  temporary: boolean;
  entry: Entry;
}

/** Tables and views by qualified name. A temporary one hides a permanent one of the same name. */
export class Namespace<Entry> {
  private current = [DEFAULT_CATALOG, DEFAULT_DATABASE];
  private readonly databases = new Set([keyOfPath(this.current), keyOfPath(EXAMPLES)]);
  private readonly defaultDatabases = new Map([[EXAMPLES[0], EXAMPLES[1]]]);
  private readonly paths = new Map<QualifiedName, Path>();
  private readonly permanent = new Map<string, Slot<Entry>>();
  private readonly temporary = new Map<string, Slot<Entry>>();

  get currentDatabase(): string {
    return this.current[1];
  }

  get visible(): Slot<Entry>[] {
    return [...new Map([...this.permanent, ...this.temporary]).values()];
  }

  /** A name in a view goes on meaning what it meant there, whatever USE says later. */
  pathOf(name: QualifiedName): Path {
    const { parts } = name;
    const path = this.paths.get(name) ?? [
      ...this.current.slice(0, 3 - parts.length),
      ...parts.map((part) => part.name),
    ];
    this.paths.set(name, path);
    return path;
  }

  find(path: Path, temporary?: boolean): Slot<Entry> | undefined {
    const key = keyOfPath(path);
    return temporary === undefined
      ? (this.temporary.get(key) ?? this.permanent.get(key))
      : this.shelf(temporary).get(key);
  }

  put(slot: Slot<Entry>): void {
    this.shelf(slot.temporary).set(keyOfPath(slot.path), slot);
  }

  remove({ path, temporary }: Slot<Entry>): void {
    this.shelf(temporary).delete(keyOfPath(path));
  }

  /** The path for a new table or view. Flink lets a temporary one stand in a database that does not exist. */
  pathForNew(name: QualifiedName, temporary: boolean): Path {
    const path = this.pathOf(name);
    if (!temporary) this.checkDatabase(path.slice(0, 2), name);
    return path;
  }

  missing(name: QualifiedName, what: string, localNames: string[] = []): FaultError {
    const path = this.pathOf(name);
    const database = keyOfPath(path.slice(0, 2));
    this.checkDatabase(path.slice(0, 2), name);
    if (database === keyOfPath(EXAMPLES) && localNames.length === 0) {
      const message = `There is no ${what} ${displayName(path)}. The example tables are clicks, customers, orders and products.`;
      return scriptFault('invalid', message, name.span);
    }
    const neighbours = this.visible
      .filter((slot) => keyOfPath(slot.path.slice(0, 2)) === database)
      .map((slot) => slot.path[2]);
    const near = nearName(path[2], [...localNames, ...neighbours]);
    const advice = near ? didYouMean(near) : ' It needs a CREATE statement above this one.';
    const { span } = name.parts[name.parts.length - 1];
    return scriptFault('invalid', `There is no ${what} ${displayName(path)}.${advice}`, span, near && quoteName(near));
  }

  hasDatabase(database: Path): boolean {
    return this.databases.has(keyOfPath(database));
  }

  addDatabase(database: Path): void {
    this.databases.add(keyOfPath(database));
  }

  setDefaultDatabase(catalog: string, database: string): void {
    this.defaultDatabases.set(catalog, database);
  }

  /** The database that `USE` or `USE CATALOG` chooses with this name. */
  chosenBy(what: 'catalog' | 'database', name: QualifiedName): Path {
    const [catalog] = name.parts;
    if (what === 'database') return this.databasePath(name);
    return [catalog.name, this.defaultDatabases.get(catalog.name) ?? DEFAULT_DATABASE];
  }

  use(what: 'catalog' | 'database', name: QualifiedName): void {
    const database = this.chosenBy(what, name);
    this.checkDatabase(database, name);
    this.current = database;
  }

  createDatabase(name: QualifiedName, ifNotExists: boolean): void {
    const database = this.databasePath(name);
    this.checkDatabase([database[0], DEFAULT_DATABASE], name);
    if (this.databases.has(keyOfPath(database)) && !ifNotExists)
      throw scriptFault('invalid', `Database ${database[1]} already exists.`, name.span);
    this.databases.add(keyOfPath(database));
  }

  private databasePath({ parts }: QualifiedName): Path {
    return [this.current[0], ...parts.map(({ name }) => name)].slice(-2);
  }

  private checkDatabase(database: Path, { span }: QualifiedName): void {
    if (this.databases.has(keyOfPath(database))) return;
    if (database[0] === DEFAULT_CATALOG)
      throw scriptFault('invalid', `There is no database ${database[1]}. CREATE DATABASE makes one.`, span);
    throw scriptFault(
      'unsupported',
      `Tidemark does not support catalogs, such as ${database[0]}. Name the table alone.`,
      span,
    );
  }

  private shelf(temporary: boolean): Map<string, Slot<Entry>> {
    return temporary ? this.temporary : this.permanent;
  }
}
