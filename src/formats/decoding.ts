import type { Table } from '../plan/table';
import type { Decoding } from './sheet';

/** Reads the options by which Flink's Kafka connectors decode a record. `readers` are all the tables over its topic. */
export function decodingOf(table: Table, readers: Table[] = [table]): Decoding {
  const { options, columns, primaryKey = [], changelog } = table;
  const listed = options.get('key.fields')?.split(';');
  const delimiter = options.get('value.csv.field-delimiter') ?? options.get('csv.field-delimiter') ?? ',';
  return {
    changelog,
    format: options.get('value.format') ?? options.get('format'),
    keyFields: listed?.map((name) => name.trim()) ?? primaryKey.map((column) => columns[column].name),
    keyFormat: options.get('key.format'),
    keyPrefix: options.get('key.fields-prefix') ?? '',
    exceptKey: options.get('value.fields-include')?.toUpperCase() === 'EXCEPT_KEY',
    csvDelimiter: delimiter === '\\t' ? '\t' : delimiter,
    readsHeaders: readers.some((reader) =>
      reader.columns.some((column) => column.kind === 'metadata' && column.key === 'headers'),
    ),
  };
}
