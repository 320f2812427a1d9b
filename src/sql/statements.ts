/** The syntax tree of statements. A statement's span leaves out its semicolon. */
import type { Span } from '../values/fault';
import type { Expression, Hint, Identifier, Option, QualifiedName, Query, TypeSyntax } from './ast';

export type Statement =
  | { kind: 'query'; query: Query; span: Span }
  | Insert
  | { kind: 'statement-set'; inserts: Insert[]; span: Span }
  | CreateTable
  | CreateView
  | AlterTable
  | { kind: 'rename-view'; name: QualifiedName; to: QualifiedName; span: Span }
  | Drop
  | { kind: 'set'; option: Option; span: Span }
  /** Without a key, every setting is reset. */
  | { kind: 'reset'; key?: string; span: Span }
  | { kind: 'use'; what: 'catalog' | 'database'; name: QualifiedName; span: Span }
  | { kind: 'create-database'; name: QualifiedName; ifNotExists: boolean; span: Span }
  | Registration
  /** SHOW, DESCRIBE, EXPLAIN, QUIT, ADD JAR and a bare SET, which change nothing and start no job. */
  | { kind: 'inspect'; keyword: string; span: Span };

/** A statement about a catalog or a function, which lives outside the script. */
export interface Registration {
  kind: 'registration';
  verb: 'create' | 'alter' | 'drop';
  what: 'catalog' | 'function';
  name: QualifiedName;
  /** A catalog's type, or a function's class. */
  implementation?: string;
  defaultDatabase?: string;
  /** A SYSTEM function hides a built-in one of its name. */
  system: boolean;
  span: Span;
}

export interface Insert {
  kind: 'insert';
  table: QualifiedName;
  hints: Hint[];
  /** `PARTITION (day = '2026-01-01')`: columns that get one value in every row. */
  partition: { column: Identifier; value: Expression }[];
  columns?: Identifier[];
  query: Query;
  span: Span;
}

export type ColumnDefinition = { name: Identifier; span: Span } & (
  | { kind: 'physical'; type: TypeSyntax }
  | { kind: 'metadata'; type: TypeSyntax; key?: { text: string; span: Span }; virtual: boolean }
  | { kind: 'computed'; expression: Expression }
);

export interface WatermarkDefinition {
  column: Identifier;
  expression: Expression;
  span: Span;
}

export interface PrimaryKeyDefinition {
  columns: Identifier[];
  span: Span;
}

/** Where ALTER TABLE puts a column. */
export type ColumnPosition = { kind: 'first' } | { kind: 'after'; column: Identifier };

export interface Schema {
  columns: (ColumnDefinition & { position?: ColumnPosition })[];
  watermark?: WatermarkDefinition;
  primaryKey?: PrimaryKeyDefinition;
  /** With its brackets. */
  span: Span;
}

export interface Distribution {
  columns: Identifier[];
  buckets?: { count: number; span: Span };
  span: Span;
}

export interface OptionList {
  options: Option[];
  /** With its brackets. */
  span: Span;
}

export type LikeFeature =
  'ALL' | 'CONSTRAINTS' | 'DISTRIBUTION' | 'GENERATED' | 'METADATA' | 'OPTIONS' | 'PARTITIONS' | 'WATERMARKS';

export interface LikeClause {
  table: QualifiedName;
  rules: { action: 'INCLUDING' | 'EXCLUDING' | 'OVERWRITING'; feature: LikeFeature; span: Span }[];
  span: Span;
}

export interface CreateTable {
  kind: 'create-table';
  name: QualifiedName;
  temporary: boolean;
  ifNotExists: boolean;
  /** CREATE OR REPLACE TABLE … AS, or REPLACE TABLE … AS. */
  replace?: 'if-exists' | 'must-exist';
  schema?: Schema;
  /** `CREATE TABLE t (b, a) AS …` reorders the query's columns. */
  columnOrder?: Identifier[];
  distribution?: Distribution;
  partitionedBy?: Identifier[];
  with?: OptionList;
  like?: LikeClause;
  query?: Query;
  /** Where each clause would go if it were added. */
  slots: { distribution: number; with: number };
  span: Span;
}

export interface CreateView {
  kind: 'create-view';
  name: QualifiedName;
  temporary: boolean;
  ifNotExists: boolean;
  /** ALTER VIEW … AS. */
  alters: boolean;
  columns?: Identifier[];
  query: Query;
  span: Span;
}

export type Alteration =
  | { kind: 'set'; with: OptionList }
  | { kind: 'reset'; keys: { key: string; span: Span }[] }
  | { kind: 'add' | 'modify'; schema: Schema }
  | { kind: 'add-distribution' | 'modify-distribution'; distribution: Distribution }
  | { kind: 'drop-columns'; columns: Identifier[] }
  | { kind: 'drop-watermark' | 'drop-primary-key' | 'drop-distribution' }
  | { kind: 'rename-column'; from: Identifier; to: Identifier }
  | { kind: 'rename'; to: QualifiedName };

export interface AlterTable {
  kind: 'alter-table';
  name: QualifiedName;
  ifExists: boolean;
  change: Alteration;
  span: Span;
}

export interface Drop {
  kind: 'drop';
  what: 'table' | 'view';
  name: QualifiedName;
  temporary: boolean;
  ifExists: boolean;
  span: Span;
}
