/**
 * Records as kafka-console-consumer prints them, one to a line. Each field before the value is optional, and a tab or
 * the user's `key.separator` follows it:
 *
 *     CreateTime:1741946500000  Partition:0  Offset:7  trace:abc,retry:1  k1  {"id":1}
 *
 * `kcat -K` prints the last two fields in the same way.
 */
import { valueEnd } from '../json/json-text';
import type { JsonRecord, Message, TimestampType, Wanted } from '../sheet';
import type { SkippedLines } from '../skipped-lines';
import {
  countMatches,
  keysInside,
  objectIn,
  unlessDamaged,
  type MessageReader,
  type MessageSource,
} from './message-source';
import { TOOL_OUTPUT, toolOutputEnd } from './tool-output';

interface LineLayout {
  separator: string;
  hasHeaders: boolean;
  hasKey: boolean;
}

const LABEL =
  /(CreateTime|LogAppendTime|Partition|Offset|Delivery|Epoch):(-?\d+|NOT_PRESENT)|NO_TIMESTAMP|(?=NO_HEADERS)/y;
const NEXT_LINE = /[\r\n]*([^\r\n]*)/y;
const NULL_LITERAL = /^(?:null|NULL)?$/;
const HEADER_LIST = /^[\w.-]+:/;
const SAMPLE_LINES = 50;

function labelOf(line: string): string | undefined {
  LABEL.lastIndex = 0;
  return LABEL.exec(line.trimStart())?.[0];
}

/** Walks the lines that hold records. Where records have labels, a line without one is no record. */
class Lines {
  start = 0;
  end = 0;

  constructor(
    private readonly text: string,
    private readonly hasLabels = false,
    private readonly skipped?: SkippedLines,
  ) {}

  next(): string | undefined {
    while (this.end < this.text.length) {
      NEXT_LINE.lastIndex = this.end;
      const line = NEXT_LINE.exec(this.text)?.[1] ?? '';
      this.end = NEXT_LINE.lastIndex;
      this.start = this.end - line.length;
      if (line.trim() === '') continue;
      if (this.hasLabels && labelOf(line)) return this.whole(line);
      if (toolOutputEnd(line, 0) > 0) this.skipped?.add(TOOL_OUTPUT, this.start);
      else if (this.hasLabels) this.skipped?.add('without a record', this.start);
      else return this.whole(line);
    }
    return undefined;
  }

  /** A producer may have written its JSON over several lines. */
  private whole(line: string): string {
    if (!line.endsWith('{')) return line;
    this.end = unlessDamaged(() => valueEnd(this.text, this.end - 1)) ?? this.end;
    return this.text.slice(this.start, this.end);
  }
}

/** Reads the labelled fields into the message, and gives the rest of the line. */
function readLabels(line: string, separator: string, message: Message): string {
  let at = (LABEL.lastIndex = line.startsWith(' ') ? line.search(/\S/) : 0);
  for (let match = LABEL.exec(line); match?.[0]; match = LABEL.exec(line)) {
    if (!line.startsWith(separator, LABEL.lastIndex) && LABEL.lastIndex < line.length) break;
    const [, label, digits] = match;
    const count = Number(digits) >= 0 ? Number(digits) : undefined;
    if (label === 'Partition') message.partition = count;
    else if (label === 'Offset') message.offset = count;
    else if (label === undefined) message.timestampType = 'NoTimestampType';
    else if (label.endsWith('Time')) [message.timestampType, message.timestamp] = [label as TimestampType, count];
    at = LABEL.lastIndex += separator.length;
  }
  return line.slice(at);
}

/** Where the JSON object that ends the line starts, or -1. Keys and headers may hold objects too. */
function lastObjectStart(line: string): number {
  const end = line.trimEnd().length;
  if (line[end - 1] !== '}') return -1;
  for (let at = line.indexOf('{'); at >= 0;) {
    const after = unlessDamaged(() => valueEnd(line, at)) ?? at + 1;
    if (after === end) return at;
    // Inside a damaged object, a later one is only a part of it.
    at = after > at + 1 ? line.indexOf('{', after) : -1;
  }
  return -1;
}

/** The text before the value, without its last separator, and the value. */
function splitAtValue(rest: string, { separator, hasHeaders, hasKey }: LineLayout): [lead: string, value: string] {
  if (!hasHeaders && !hasKey) return ['', rest];
  const object = lastObjectStart(rest);
  // An object with only a separator after it is the key of a tombstone.
  if (object > 0 || (object === 0 && !rest.endsWith(separator)))
    return [rest.slice(0, Math.max(0, object - separator.length)), rest.slice(object)];
  const last = rest.lastIndexOf(separator);
  if (last >= 0 && NULL_LITERAL.test(rest.slice(last + separator.length).trim())) return [rest.slice(0, last), ''];
  let at = rest.indexOf(separator, rest[0] === '{' ? unlessDamaged(() => valueEnd(rest, 0)) : 0);
  if (hasHeaders && hasKey && at >= 0) at = rest.indexOf(separator, at + separator.length);
  return at < 0 ? ['', rest] : [rest.slice(0, at), rest.slice(at + separator.length)];
}

function readLine(line: string, layout: LineLayout): Message {
  const { separator, hasHeaders, hasKey } = layout;
  const message: Message = { value: null };
  const [lead, value] = splitAtValue(readLabels(line, separator, message), layout);
  const headersEnd = !hasHeaders ? 0 : hasKey ? Math.max(0, lead.lastIndexOf(separator)) : lead.length;
  const key = headersEnd > 0 ? lead.slice(headersEnd + separator.length) : lead;
  if (hasHeaders) message.headers = lead.slice(0, headersEnd);
  if (!NULL_LITERAL.test(key)) message.key = key;
  if (!NULL_LITERAL.test(value.trim())) message.value = value;
  return message;
}

/** The marks or spaces just before a line's last object. */
function separatorBeforeObject(line: string): string | undefined {
  const object = lastObjectStart(line);
  return /\t$|[^\p{L}\p{N}"}\]\t]{1,8}$/u.exec(line.slice(Math.max(0, object - 8), Math.max(0, object)))?.[0];
}

/** What the first lines hold between their labels and their values. */
function layoutOf(lines: string[], separator: string, { decoding }: Wanted): LineLayout {
  const rests = lines.map((line) => readLabels(line, separator, { value: null }));
  const leads = rests.flatMap((rest) => {
    const object = lastObjectStart(rest);
    const end = object >= 0 ? object - separator.length : separator === '\t' ? rest.lastIndexOf('\t') : -1;
    return end >= 0 ? [rest.slice(0, end)] : [];
  });
  if (leads.length === 0) return { separator, hasHeaders: false, hasKey: false };
  const allHaveTwo = leads.every((lead) => lead.includes(separator));
  // Alone, user:7 could be a key or a header.
  const hasHeaders =
    leads.some((lead) => lead.startsWith('NO_HEADERS')) ||
    (leads.every((lead) => HEADER_LIST.test(lead)) &&
      ((allHaveTwo && !separator.includes(':')) || decoding?.readsHeaders === true));
  return { separator, hasHeaders, hasKey: !hasHeaders || allHaveTwo };
}

/** Without labels, such lines could also be delimited text with JSON in its last column, or objects in a row. */
function holdsKeysAndValues(lines: string[], layout: LineLayout, { names, tableWidth, decoding }: Wanted): boolean {
  const messages = lines.map((line) => readLine(line, layout));
  const objects = (part: 'key' | 'value'): (JsonRecord | undefined)[] =>
    messages.map((message) => unlessDamaged(() => objectIn(message[part], 0)));
  const [keys, values] = [objects('key'), objects('value')];
  // kcat prints nothing for a missing key, which looks like indented JSON.
  const isKeyless = (at: number): boolean => lines[at].startsWith(layout.separator);
  const first = values.findIndex((value, at) => value && !isKeyless(at));
  const [key, value] = [keys[first], values[first]];
  if (!value || /^\s*(?:\/\/|#)/.test(lines[first])) return false;
  if (messages.some((message) => typeof message.value === 'string' && !message.value.startsWith('{'))) return false;
  if (messages.slice(0, first).some((message, at) => message.value !== null && !values[at])) return false;
  if (/^\s*[{[]/.test(lines[first])) {
    if (!key) return false;
    const hasTwo = lines.every((line, at) => !values[at] || lastObjectStart(line) > 0);
    const isNarrower = keys.every((each, at) => !each || !values[at] || !sameKeys(each, values[at]));
    return hasTwo && (!/^[ ,]+$/.test(layout.separator) || isNarrower);
  }
  const around = lines[first].replace(/\{.*\}/s, '{}');
  const cellsBy = (delimiter: string): number => around.split(delimiter).length;
  const cells = cellsBy(layout.separator);
  if (names.length === 0) return cells <= (layout.hasHeaders ? 3 : 2) || !/^[\t,;|]$/.test(layout.separator);
  const named = countMatches(names, [...Object.keys(value), ...keysInside(value)]);
  const fromKey = decoding?.keyFields.length || names.includes('key') ? 1 : 0;
  return named > 0 && (![...'\t,;|'].map(cellsBy).includes(tableWidth) || (named + fromKey) * 2 > tableWidth);
}

function sameKeys(a: JsonRecord, b: JsonRecord): boolean {
  return Object.keys(a).join() === Object.keys(b).join();
}

/** Undefined when the text is something else, values alone included: those are JSON Lines. */
export function consoleSource(text: string, wanted: Wanted): MessageSource | undefined {
  const head = new Lines(text.slice(0, 2 ** 20));
  const written = Array.from({ length: SAMPLE_LINES }, () => head.next()).filter((line) => line !== undefined);
  if (written.length === 0) return undefined;
  const labelled = written.filter(labelOf);
  const hasLabels = labelled[0] === written[0] || labelled.length > written.length / 2;
  const lines = hasLabels ? labelled : written;
  const firstLine = lines[0].trimStart();
  const label = labelOf(firstLine);
  const afterLabel = firstLine.slice(label === '' ? 'NO_HEADERS'.length : label?.length);
  const separator =
    label === undefined
      ? lines.map(separatorBeforeObject).find(Boolean)
      : /^\t|^[^\p{L}\p{N}"{[]+/u.exec(afterLabel)?.[0];
  if (separator === undefined) return undefined;
  const layout = layoutOf(lines, separator, wanted);
  if (label === undefined && !holdsKeysAndValues(lines, layout, wanted)) return undefined;
  return {
    description: label === undefined && !layout.hasHeaders ? 'Keys and values' : 'kafka-console-consumer output',
    isDump: true,
    open: (skipped) => new LineReader(new Lines(text, hasLabels, skipped), layout),
  };
}

class LineReader implements MessageReader {
  constructor(
    private readonly lines: Lines,
    private readonly layout: LineLayout,
  ) {}

  get start(): number {
    return this.lines.start;
  }

  get end(): number {
    return this.lines.end;
  }

  next(): Message | undefined {
    const line = this.lines.next();
    return line === undefined ? undefined : readLine(line, this.layout);
  }
}
