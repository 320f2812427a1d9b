import type { Declaration } from '../../plan/catalog/entries';
import type { PlanNode } from '../../plan/nodes';
import type { Analysis } from '../../plan/plan-script';
import type { MetadataKey, Table, Topic } from '../../plan/table';
import { nodesOf } from '../../runtime/engine-plan';
import { scriptFault } from '../../values/fault';
import { timestampLtzType, type Field } from '../../values/types';
import type { HiddenUses } from './hidden-columns';

/** Where the exported script keeps its tables. */
export interface FlinkTarget {
  connector: 'kafka' | 'filesystem';
  brokers: string;
  /** Holds filesystem tables, and any data files that go with the script. */
  folder: string;
}

export type Options = [key: string, value: string][];

/** What one of the script's topics becomes on Flink. */
export interface Store {
  topic: Topic;
  /** Safe in the name of a topic, a file or a table, and unique. */
  name: string;
  /** Its tables keep the connector that the script gave them: neither Kafka nor a file could stand in. */
  keepsConnector: boolean;
  /** Metadata that its tables read. Kafka is given the timestamp, and files hold each as a column. */
  metadata: (Field & { key: MetadataKey })[];
  isWrittenByJob: boolean;
}

const OWN_CONNECTORS: Table['connector'][] = ['datagen', 'print', 'blackhole'];
const STORABLE: MetadataKey[] = ['partition', 'offset', 'timestamp'];

export function planStores({ program, declarations }: Analysis, target: FlinkTarget, hiddenUse: HiddenUses): Store[] {
  const lookedUpTopics = program.jobs.flatMap(nodesOf).flatMap((node) => {
    if (node.kind === 'faker-lookup') return [node.table.topic];
    return node.kind === 'lookup-join' ? topicsUnder(node.inputs[1]) : [];
  });
  const taken = new Set<string>();
  return program.topics.map((topic, index) => {
    const base = topic.name.replace(/\W+/g, '_').slice(0, 100);
    const name = taken.has(base.toLowerCase()) ? `${base}_${index}` : base;
    taken.add(name.toLowerCase());
    const own = declarations.filter(({ table }) => table.topic === index);
    if (own.length === 0 && topic.table.connector === 'faker') {
      const message = `The export writes out one set of rows for ${topic.name}, but a hint or ALTER gives it another. Declare a second table.`;
      throw scriptFault('unsupported', message, topic.table.span);
    }
    const store: Store = {
      topic,
      name,
      keepsConnector: OWN_CONNECTORS.includes(topic.table.connector) || lookedUpTopics.includes(index),
      metadata: metadataOf(own, target, hiddenUse),
      isWrittenByJob: program.jobs.some(({ sinks }) => sinks.some(({ table }) => table?.topic === index)),
    };
    if (target.connector === 'filesystem' && !store.keepsConnector) checkFitsFiles(store, own, hiddenUse);
    return store;
  });
}

function topicsUnder(node: PlanNode): number[] {
  return node.kind === 'scan' ? [node.table.topic] : node.inputs.flatMap(topicsUnder);
}

function metadataOf(declarations: Declaration[], { connector }: FlinkTarget, hiddenUse: HiddenUses): Store['metadata'] {
  const read = declarations
    .flatMap(({ table }) => [...table.columns.filter(({ hidden }) => !hidden), ...hiddenUse(table).columns])
    .flatMap((column) => (column.kind === 'metadata' ? [column] : []));
  if (connector === 'filesystem') return [...new Map(read.map((column) => [column.name, column])).values()];
  const readsTimestamp = read.some(({ key }) => key === 'timestamp');
  return readsTimestamp ? [{ name: 'record_timestamp', key: 'timestamp', type: timestampLtzType(3) }] : [];
}

function checkFitsFiles(
  { topic, metadata, isWrittenByJob }: Store,
  declarations: Declaration[],
  hiddenUse: HiddenUses,
): void {
  const { name, table } = topic;
  const meetsStar = declarations.some((each) => hiddenUse(each.table).meetsStar);
  const lacking = metadata.find(({ key }) => isWrittenByJob || meetsStar || !STORABLE.includes(key));
  if (lacking) {
    throw scriptFault(
      'unsupported',
      `Files cannot give ${name} its metadata column ${lacking.name}. Choose Kafka.`,
      table.span,
    );
  }
  if (!isWrittenByJob && declarations.some((each) => each.table.changelog === 'upsert')) {
    throw scriptFault(
      'unsupported',
      `Files cannot hold ${name}, whose rows replace each other by key. Choose Kafka.`,
      table.span,
    );
  }
}

/** A topic or a folder. It is never the script's own, which may be in production. */
export function locationOf({ name }: Store, { connector, folder }: FlinkTarget): string {
  return connector === 'kafka' ? `tidemark-${name}` : `${folder}/${name}`;
}

export function isUpsertKafka({ changelog, primaryKey }: Table, { connector }: FlinkTarget): boolean {
  return connector === 'kafka' && changelog === 'upsert' && primaryKey !== undefined;
}

/** The options that reach the store's rows, for reading and writing alike. */
export function storageOptions(store: Store, table: Table, target: FlinkTarget): Options {
  const format = table.changelog === 'append' ? 'json' : 'debezium-json';
  const location = locationOf(store, target);
  if (target.connector === 'filesystem') {
    return [
      ['connector', 'filesystem'],
      ['path', location],
      ['format', format],
    ];
  }
  const address: Options = [
    ['topic', location],
    ['properties.bootstrap.servers', target.brokers],
  ];
  return isUpsertKafka(table, target)
    ? [['connector', 'upsert-kafka'], ...address, ['key.format', 'json'], ['value.format', 'json']]
    : [['connector', 'kafka'], ...address, ['format', format]];
}
