import type { Program } from '../../plan/program';
import { topicsReadBy } from '../../runtime/engine-plan';
import { DEFAULT_SEED, DEFAULT_START_TIME, type Scenario } from '../../scenario/scenario';
import { deliver } from '../../sources/topics/deliver';
import { feedOf, fillTopics } from '../../sources/topics/fill-topics';
import { RECORD_TIMESTAMP } from '../../sources/topics/table-rows';
import { casterFor } from '../../values/cast';
import { formatValue } from '../../values/format';
import { BIGINT, type Field, type SqlType } from '../../values/types';
import type { Row, Value } from '../../values/value';
import type { Store } from './stores';

/** The rows that no job writes, in arrival order: from INSERT … VALUES, files, and generators that Flink lacks. */
export interface StoredRows {
  store: Store;
  /** The topic's fields, then the store's metadata. */
  fields: Field[];
  rows: Row[];
  timestamps: number[];
  partitions: number;
}

export async function storedRows(scenario: Scenario, program: Program, stores: Store[]): Promise<StoredRows[]> {
  const beginning = {
    seed: scenario.seed ?? DEFAULT_SEED,
    startTime: scenario.startTime ?? DEFAULT_START_TIME,
    tickLead: 0,
  };
  const generated = program.jobs.flatMap(topicsReadBy).filter((topic) => !stores[topic].keepsConnector);
  const { logs } = await fillTopics(scenario, program, new Set(generated), beginning);
  return logs.map((log, topic) => {
    const store = stores[topic];
    const delivery = deliver(log, feedOf(scenario, log), beginning.startTime);
    const readers = store.metadata.map(({ key, type }) => {
      const cast = casterFor(key === 'timestamp' ? RECORD_TIMESTAMP : BIGINT, type, program.settings.zone);
      const values = key === 'timestamp' ? delivery.timestamp : key === 'offset' ? delivery.offset : delivery.partition;
      return (row: number) => cast(values[row]);
    });
    return {
      store,
      fields: [...log.topic.fields, ...store.metadata],
      rows: Array.from(delivery.order, (row) => [...log.rows.row(row), ...readers.map((read) => read(row))]),
      timestamps: Array.from(delivery.order, (row) => delivery.timestamp[row]),
      partitions: delivery.partitions,
    };
  });
}

/** A row as Flink's JSON format reads it. */
export function rowJson(row: Row, fields: Field[]): string {
  return `{${fields.map(({ name, type }, index) => `${JSON.stringify(name)}:${valueJson(row[index], type)}`).join(',')}}`;
}

function valueJson(value: Value, type: SqlType): string {
  if (value === null) return 'null';
  const pairs = (keyType: SqlType, valueType: SqlType): string => {
    const entries = (value as Row[]).map(
      ([key, held]) => `${JSON.stringify(formatValue(key, keyType, 'UTC') ?? 'null')}:${valueJson(held, valueType)}`,
    );
    return `{${entries.join(',')}}`;
  };
  switch (type.kind) {
    case 'ROW':
      return rowJson(value as Row, type.fields);
    case 'ARRAY':
      return `[${(value as Row).map((element) => valueJson(element, type.element)).join(',')}]`;
    case 'MAP':
      return pairs(type.key, type.value);
    case 'MULTISET':
      return pairs(type.element, BIGINT);
    case 'BINARY':
    case 'VARBINARY':
      return `"${btoa(Array.from(value as Uint8Array, (byte) => String.fromCharCode(byte)).join(''))}"`;
    case 'BOOLEAN':
    case 'TINYINT':
    case 'SMALLINT':
    case 'INT':
    case 'BIGINT':
      return String(value);
    default:
      // Decimals and floats go as text, which keeps every digit and allows NaN.
      return JSON.stringify(`${formatValue(value, type, 'UTC')}${type.kind === 'TIMESTAMP_LTZ' ? 'Z' : ''}`);
  }
}
