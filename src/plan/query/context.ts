import type { Expr } from '../../expressions/expr';
import type { NamedTable, Query } from '../../sql/ast';
import type { Notice, Span } from '../../values/fault';
import type { Field } from '../../values/types';
import type { Settings } from '../program';
import type { Table } from '../table';
import type { Relation } from './logical/relation';

/** What a query needs from the script around it. */
export interface QueryContext {
  settings: Settings;
  /** The one that USE last chose. */
  database: string;
  /** Planning appends to it. */
  notices: Notice[];
  /**
   * Throws when there is no such table or view; `localNames` are the WITH queries in sight, for the near name.
   * References that get the same Table object share one scan.
   */
  resolve(reference: NamedTable, localNames: string[]): Table | View;
}

export interface View {
  query: Query;
  /** From `CREATE VIEW v (a, b)`. */
  columnNames?: string[];
}

/** A query whose names and types are checked, and whose operators are not yet chosen. */
export interface CheckedQuery {
  columns: Field[];
  relation: Relation;
}

export interface SinkRequest {
  name: string;
  query: CheckedQuery;
  table?: Table;
  /** With `table`: one expression over the query's columns for each of `writtenColumns(table)`, already cast. */
  projection?: Expr[];
  span: Span;
}
