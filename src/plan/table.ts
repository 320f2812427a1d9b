import type { Expr } from '../expressions/expr';
import type { Span } from '../values/fault';
import type { Field, SqlType } from '../values/types';

/** Where a table's rows live. It outlasts ALTER TABLE, and Kafka tables that name one topic share it. */
export interface Topic {
  /** The name of the first table over it; feeds and attached data go by this name. */
  name: string;
  /** A stored row: every physical column that any table over it has had. */
  fields: Field[];
  partitions: number;
  /** Fields that choose a row's partition: the distribution key, `key.fields` or the primary key. */
  partitionKey: number[];
  /** The first table over it that has a watermark, else the first: it says what a row's event time is. */
  table: Table;
}

export type Connector =
  | 'kafka'
  | 'upsert-kafka'
  /** No connector option: a Confluent Cloud table. */
  | 'cloud'
  | 'datagen'
  | 'faker'
  /** A table of `examples.marketplace`. */
  | 'example'
  | 'filesystem'
  | 'print'
  | 'blackhole'
  /** Any other, such as jdbc: rows come from INSERT or attached data. */
  | 'other';

export type TableColumn = Field & {
  span: Span;
  /** Left out of `*`: `$rowtime`, and undeclared `partition` and `offset`. */
  hidden: boolean;
  /** Set on an event-time column declared coarser than milliseconds, which queries see with precision 3. */
  storedType?: SqlType;
} & (
    | { kind: 'physical'; field: number }
    /** With `changeTime`, a changelog's own time, for which the record's timestamp stands in where there is none. */
    | { kind: 'metadata'; key: MetadataKey; virtual: boolean; changeTime?: 'changedAt' | 'capturedAt' }
    /** Over the table's own row; it reads no other computed column. */
    | { kind: 'computed'; expr: Expr }
  );

export type MetadataKey =
  'partition' | 'offset' | 'timestamp' | 'topic' | 'timestamp-type' | 'headers' | 'leader-epoch';

export interface WatermarkSpec {
  column: number;
  /** Over the table's row; a timestamp of precision 3 at most. */
  expr: Expr;
  /** Set when the expression is the column, or the column minus a constant. */
  delay?: number;
  span: Span;
}

/** How a job reads the table, from its options, any OPTIONS hint and the session's settings. */
export interface ReadSettings {
  /** The source runs the generator, one a partition; otherwise one assigner follows the source. */
  pushedDown: boolean;
  emit: 'on-periodic' | 'on-event';
  /** 0 is off. */
  idleTimeout: number;
  alignment?: { group: string; maxDrift: number; updateInterval: number };
  bounded: boolean;
}

/** A table as it stands at one place in the script. Never changed: ALTER TABLE and hints make a new one. */
export interface Table {
  name: string;
  /** Index into the program's topics. */
  topic: number;
  connector: Connector;
  columns: TableColumn[];
  watermark?: WatermarkSpec;
  primaryKey?: number[];
  /** What its rows can be: only inserts, +I/+U/-D by primary key, or a full changelog with -U. */
  changelog: 'append' | 'upsert' | 'retract';
  options: ReadonlyMap<string, string>;
  read: ReadSettings;
  span: Span;
}
