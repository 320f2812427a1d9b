import { changelogFormatIn } from '../dumps/changelogs';
import { unlessDamaged, type MessageReader, type MessageSource } from '../dumps/message-source';
import { recordFormatOf, type RecordFormat } from '../dumps/printed-records';
import { toolOutputEnd } from '../dumps/tool-output';
import { matchNames } from '../names';
import { NOTHING_WANTED, isObjectCell, type JsonRecord, type Message, type Wanted } from '../sheet';
import { JsonScanner, skipBetweenRecords } from './json-scanner';
import { arrayOffset } from './json-text';

/** Past comments, and past what a consumer printed before its first record. */
function firstRecordStart(text: string): number {
  let at = skipBetweenRecords(text, 0);
  for (;;) {
    const end = /^(?:null|NULL)[\r\n]/.test(text.slice(at, at + 5)) ? at + 4 : toolOutputEnd(text, at);
    if (end === at) return at;
    at = skipBetweenRecords(text, end);
  }
}

/** Undefined when the text is not JSON. */
export function jsonSource(text: string, wanted: Wanted): MessageSource | undefined {
  const start = firstRecordStart(text);
  if (!/^(?:\{|\[\s*(?:[{[\]]|\/\/))/.test(text.slice(start, start + 1000))) return undefined;
  const probe = new JsonScanner(text, start);
  const only = probe.next();
  const onlyStart = probe.start;
  const wrapper = isObjectCell(only) && probe.next() === undefined ? wrapperKey(only, wanted) : undefined;
  const from = wrapper === undefined ? 0 : arrayOffset(text, onlyStart, wrapper);
  const first = wrapper === undefined ? only : unlessDamaged(() => new JsonScanner(text, from).next());
  const format = isObjectCell(first) ? recordFormatOf(first, wanted) : undefined;
  return {
    description: format?.description ?? (wrapper !== undefined || text[start] === '[' ? 'JSON' : 'JSON Lines'),
    isDump: format !== undefined,
    notes: wrapper === undefined ? [] : [`The records were taken from the array "${wrapper}".`],
    open: (skipped) => new JsonMessages(new JsonScanner(text, from, skipped, wrapper !== undefined), format),
  };
}

/** An API response such as `{"events": […]}`, unless the table has a column for that array itself. */
function wrapperKey(object: JsonRecord, wanted: Wanted): string | undefined {
  if (recordFormatOf(object, wanted) || changelogFormatIn([object], NOTHING_WANTED)) return undefined;
  const lists = Object.keys(object).filter((key) => {
    const value = object[key];
    return Array.isArray(value) && isObjectCell(value[0]);
  });
  return lists.length === 1 && matchNames(lists, wanted.names)[0] < 0 ? lists[0] : undefined;
}

class JsonMessages implements MessageReader {
  constructor(
    private readonly scanner: JsonScanner,
    private readonly format: RecordFormat | undefined,
  ) {}

  get start(): number {
    return this.scanner.start;
  }

  get end(): number {
    return this.scanner.end;
  }

  next(): Message | undefined {
    const value = this.scanner.next();
    if (value === undefined) return undefined;
    return this.format && isObjectCell(value) ? this.format.read(value, this.scanner.start) : { value };
  }
}
