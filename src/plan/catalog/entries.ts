import type { NamedTable } from '../../sql/ast';
import type { AlterTable, CreateTable, Insert } from '../../sql/statements';
import type { Span } from '../../values/fault';
import { DOUBLE, INT, notNull, STRING } from '../../values/types';
import type { View } from '../query/context';
import type { Table } from '../table';
import type { TableDefinition } from './definition';

/** Everything that a script says about one table, for those who edit the script. */
export interface Declaration {
  /** Unset for the example table. */
  create?: CreateTable;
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

/** `examples.marketplace.orders`. It has no text, so its parts point at the place that first names it. */
export function exampleOrders(span: Span): TableDefinition {
  const types = { order_id: STRING, customer_id: INT, product_id: STRING, price: DOUBLE };
  return {
    columns: Object.entries(types).map(([name, type]) => ({
      kind: 'physical',
      name: { name, span },
      type: { type: notNull(type), span },
      span,
    })),
    options: new Map(),
  };
}
