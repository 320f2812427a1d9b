import { DelimitedScanner } from '../delimited/delimited-scanner';
import { parseEmbeddedJson } from '../json/json-scanner';
import type { JsonRecord, Wanted } from '../sheet';
import { unlessDamaged, type MessageSource } from './message-source';
import { recordFormatOf } from './printed-records';

/** Confluent's download as CSV: a column for each field of a record, with the value as JSON in one of them. */
export function csvDownloadSource(text: string, wanted: Wanted): MessageSource | undefined {
  if (!/^[^\r\n]*\btimestampType\b/.test(text.slice(0, 500).trimStart())) return undefined;
  const openRecords = (): { scanner: DelimitedScanner; next(): JsonRecord | undefined } => {
    const scanner = new DelimitedScanner(text, ',', 0);
    scanner.next();
    const fields = scanner.cells.map((name) => name ?? '');
    const next = (): JsonRecord | undefined => {
      if (!scanner.next()) return undefined;
      const record: JsonRecord = Object.fromEntries(
        fields.map((name, at) => [name, at < scanner.width && scanner.cells[at] !== 'null' ? scanner.cells[at] : null]),
      );
      const { headers } = record;
      if (typeof headers === 'string' && /^[[{]/.test(headers)) {
        record.headers = parseEmbeddedJson(headers, scanner.starts[0]);
      }
      return record;
    };
    return { scanner, next };
  };
  const first = unlessDamaged(() => openRecords().next());
  const format = first && 'value' in first ? recordFormatOf(first, wanted) : undefined;
  if (!format) return undefined;
  return {
    description: format.description,
    isDump: true,
    open() {
      const { scanner, next } = openRecords();
      return {
        next() {
          const record = next();
          return record && format.read(record, scanner.starts[0]);
        },
        get start() {
          return scanner.starts[0];
        },
        get end() {
          return scanner.offset;
        },
      };
    },
  };
}
