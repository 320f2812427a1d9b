import { ALIGNMENT, BOUNDED_MODE, EMIT_STRATEGY, IDLE_TIMEOUT } from '../../plan/catalog/connectors';
import type { TableDefinition } from '../../plan/catalog/definition';
import { WRITABLE_METADATA } from '../../plan/catalog/metadata';
import { isSourceWatermark } from '../../plan/catalog/watermark';
import type { ReadSettings, Table } from '../../plan/table';
import { quoteName, quoteString } from '../../sql/quote';
import type { ColumnDefinition } from '../../sql/statements';
import type { Span } from '../../values/fault';
import { bareTypeName, typeName } from '../../values/type-names';
import type { Field } from '../../values/types';
import { isUpsertKafka, storageOptions, type FlinkTarget, type Options, type Store } from './stores';

/** One table, as it stands at one place in the script. */
export interface TableVersion {
  definition: TableDefinition;
  /** Its last version, which knows its connector and whether jobs write updates to it. */
  table: Table;
  read: ReadSettings;
  /** The undeclared columns that the script uses. */
  hidden: Table['columns'];
  /** Leaves out the connector and those columns. */
  staysCloud: boolean;
  store: Store;
}

export function createTable(head: string, parts: string[], options: Options): string {
  const pairs = options.map(([key, value]) => `${quoteString(key)} = ${quoteString(value)}`);
  return `CREATE ${head} (\n  ${parts.join(',\n  ')}\n) WITH (\n  ${pairs.join(',\n  ')}\n)`;
}

export function primaryKeyClause(names: string[]): string {
  return `PRIMARY KEY (${names.map(quoteName).join(', ')}) NOT ENFORCED`;
}

/** The table with Confluent Cloud's defaults written out, over the target's connector. `head` is `TABLE name`. */
export function tableDdl(
  head: string,
  version: TableVersion,
  target: FlinkTarget,
  textOf: (span: Span) => string,
): string {
  const { definition, table, staysCloud, store } = version;
  const hidden = staysCloud ? [] : version.hidden;
  const inFiles = target.connector === 'filesystem' && !store.keepsConnector;
  const metadata = ({ name, type }: Field, key: string, virtual: boolean, spellsKey: boolean): string => {
    const isVirtual = virtual || !(WRITABLE_METADATA as string[]).includes(key);
    const source = ` METADATA${spellsKey ? ` FROM ${quoteString(key)}` : ''}${isVirtual ? ' VIRTUAL' : ''}`;
    return `${quoteName(name)} ${bareTypeName(type)}${inFiles ? '' : source}`;
  };
  const column = (each: ColumnDefinition): string => {
    const { name } = each.name;
    if (each.kind === 'computed') return `${quoteName(name)} AS ${textOf(each.expression.span)}`;
    if (each.kind === 'physical') return `${quoteName(name)} ${typeName(each.type.type)}`;
    const planned = table.columns.find((other) => other.name === name);
    const key = planned?.kind === 'metadata' ? planned.key : (each.key?.text ?? name);
    return metadata({ name, type: each.type.type }, key, each.virtual, key !== name);
  };
  const keepsKey = definition.primaryKey && (table.changelog !== 'append' || store.keepsConnector);
  const parts = [
    ...definition.columns.map(column),
    ...hidden.flatMap((each) => (each.kind === 'metadata' ? [metadata(each, each.key, true, true)] : [])),
    ...watermarkClause(version, textOf),
    ...(keepsKey ? [primaryKeyClause(definition.primaryKey?.columns.map(({ name }) => name) ?? [])] : []),
  ];
  const ownOptions = [...definition.options.values()].map(({ key, value }): Options[number] => [key, value]);
  const storage = storageOptions(store, table, target).filter(([key]) => !staysCloud || key !== 'connector');
  const options = store.keepsConnector ? ownOptions : storage;
  return createTable(
    head,
    parts,
    store.keepsConnector || inFiles ? options : [...options, ...kafkaReading(version, target)],
  );
}

function watermarkClause({ definition, table, hidden }: TableVersion, textOf: (span: Span) => string): string[] {
  const declared = definition.watermark;
  const name =
    declared?.column.name ?? hidden.find((each) => each.kind === 'metadata' && each.key === 'timestamp')?.name;
  if (name === undefined) return [];
  const column = quoteName(name);
  const sourceDelay = ['example', 'faker'].includes(table.connector) ? '' : " - INTERVAL '0.180' SECOND";
  const isOwn = declared && !isSourceWatermark(declared.expression);
  return [`WATERMARK FOR ${column} AS ${isOwn ? textOf(declared.expression.span) : column + sourceDelay}`];
}

function kafkaReading({ read, table, definition, hidden }: TableVersion, target: FlinkTarget): Options {
  const options: Options = isUpsertKafka(table, target) ? [] : [['scan.startup.mode', 'earliest-offset']];
  if (read.bounded) options.push([BOUNDED_MODE, 'latest-offset']);
  if (!definition.watermark && hidden.length === 0) return options;
  // The generator that is not pushed down emits after nearly every record.
  if (read.emit === 'on-event' || !read.pushedDown) options.push([EMIT_STRATEGY, 'on-event']);
  if (read.idleTimeout > 0) options.push([IDLE_TIMEOUT, `${read.idleTimeout} ms`]);
  if (read.alignment) {
    const { group, maxDrift, updateInterval } = read.alignment;
    options.push(
      [ALIGNMENT.group, group],
      [ALIGNMENT.maxDrift, `${maxDrift} ms`],
      [ALIGNMENT.updateInterval, `${updateInterval} ms`],
    );
  }
  return options;
}
