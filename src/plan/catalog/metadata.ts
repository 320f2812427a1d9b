import { didYouMean, nearName } from '../../sql/near-name';
import { quoteString } from '../../sql/quote';
import type { ColumnDefinition } from '../../sql/statements';
import { canCast } from '../../values/cast';
import { type Notice, scriptFault, type Span } from '../../values/fault';
import { bareTypeName } from '../../values/type-names';
import { BIGINT, BYTES, INT, mapType, notNull, type SqlType, STRING, timestampLtzType } from '../../values/types';
import type { Connector, MetadataKey, TableColumn } from '../table';
import { isGenerated, takesPushDown } from './connectors';

export const ROWTIME = '$rowtime';

const METADATA_TYPES: Record<MetadataKey, SqlType> = {
  partition: notNull(INT),
  offset: notNull(BIGINT),
  timestamp: notNull(timestampLtzType(3)),
  topic: notNull(STRING),
  'timestamp-type': notNull(STRING),
  headers: notNull(mapType(STRING, BYTES)),
  'leader-epoch': INT,
};
const METADATA_KEYS = Object.keys(METADATA_TYPES) as MetadataKey[];
export const WRITABLE_METADATA: MetadataKey[] = ['timestamp', 'headers', 'topic'];

/** When a change-capture format or connector says that a row changed. */
const CHANGE_TIME = /^(value\.)?(source\.timestamp|ingestion-timestamp|event-timestamp|op_ts)$/;

type MetadataDefinition = ColumnDefinition & { kind: 'metadata' };

export function writtenKey({ key, name }: MetadataDefinition): { text: string; span: Span } {
  return key ?? { text: name.name, span: name.span };
}

/** Which of a change's times the column reads, if any: when the row changed, or when the change was captured. */
export function changeTimeOf(column: MetadataDefinition): 'changedAt' | 'capturedAt' | undefined {
  const { text } = writtenKey(column);
  if (!CHANGE_TIME.test(text)) return undefined;
  return text.endsWith('ingestion-timestamp') ? 'capturedAt' : 'changedAt';
}

/** Whether the column reads metadata that its connector or format may have, but Tidemark does not make. */
export function isForeignMetadata(column: MetadataDefinition, connector: Connector): boolean {
  const { text } = writtenKey(column);
  const isKnown = CHANGE_TIME.test(text) || METADATA_KEYS.some((known) => known === text);
  return (
    !isKnown &&
    !isGenerated(connector) &&
    (!takesPushDown(connector) || text.startsWith('value.') || (connector === 'cloud' && text.startsWith('raw-')))
  );
}

export function metadataKeyOf(column: MetadataDefinition, connector: Connector, notices: Notice[]): MetadataKey {
  const { text, span } = writtenKey(column);
  if (isGenerated(connector)) throw scriptFault('invalid', `A ${connector} table has no metadata.`, span);
  const key = CHANGE_TIME.test(text) ? 'timestamp' : METADATA_KEYS.find((known) => known === text);
  if (isForeignMetadata(column, connector)) {
    throw scriptFault('unsupported', `Tidemark does not support the metadata '${text}'.`, span);
  }
  if (!key) {
    const near = nearName(text, [...METADATA_KEYS, 'value.source.timestamp']);
    const suggestion = column.key && near && quoteString(near);
    const hint = near ? didYouMean(`METADATA FROM '${near}'`) : ` It has ${METADATA_KEYS.map(quoteString).join(', ')}.`;
    throw scriptFault('invalid', `A Kafka record has no metadata '${text}'.${hint}`, span, suggestion);
  }
  if (key !== text)
    notices.push({
      message: `Tidemark reads '${text}' as the record's timestamp, unless a file of changes gives it.`,
      span,
    });
  if (!canCast(METADATA_TYPES[key], column.type.type)) {
    const message = `'${text}' is ${bareTypeName(METADATA_TYPES[key])}, which cannot be cast to ${bareTypeName(column.type.type)}.`;
    throw scriptFault('invalid', message, column.type.span);
  }
  return key;
}

/** What a Confluent Cloud table has without declaring it. */
export function undeclaredColumns(declared: string[], span: Span): TableColumn[] {
  const keys: [string, MetadataKey][] = [
    [ROWTIME, 'timestamp'],
    ['partition', 'partition'],
    ['offset', 'offset'],
  ];
  return keys
    .filter(([name]) => !declared.includes(name))
    .map(([name, key]) => ({
      kind: 'metadata',
      name,
      key,
      type: METADATA_TYPES[key],
      virtual: true,
      hidden: true,
      span,
    }));
}
