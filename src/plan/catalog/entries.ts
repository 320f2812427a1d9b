import type { NamedTable } from '../../sql/ast';
import type { AlterTable, CreateTable, Insert } from '../../sql/statements';
import type { View } from '../query/context';
import type { Table } from '../table';
import type { TableDefinition } from './definition';

/** Everything that a script says about one table, for those who edit the script. */
export interface Declaration {
  /** Unset for an example table, and for one that is assumed. */
  create?: CreateTable;
  /** Set for a table that the script never declares. All of its parts point at the place that first names it. */
  assumed?: { id: string; ddl: string };
  alters: AlterTable[];
  /** As created, and after each ALTER. */
  versions: TableDefinition[];
  /** Its last version. */
  table: Table;
  /** The places where queries and views name it. */
  references: Set<NamedTable>;
  /** Its `INSERT … VALUES` statements, each with its index in the program's `inserts`. */
  inserts: { statement: Insert; index: number }[];
}

export interface TableEntry {
  kind: 'table';
  definition: TableDefinition;
  declaration: Declaration;
  /** A job has read it as a stream of inserts. */
  isReadAsAppend: boolean;
}

export interface ViewEntry {
  kind: 'view';
  view: View;
  queryColumns: string[];
  /** The catalog's, when the view was created. */
  version: number;
  /** One more than that of the deepest view that it reads. */
  depth: number;
}

export type Entry = TableEntry | ViewEntry;
