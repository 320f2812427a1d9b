/** Values that look like their column's name. */
import { DAY, floorMod, MINUTE, SECOND } from '../../values/calendar';
import { casterFor } from '../../values/cast';
import { formatTimestamp } from '../../values/format';
import {
  DOUBLE,
  INT,
  isBinary,
  isInteger,
  isNumeric,
  isText,
  isTimestamp,
  STRING,
  type SqlType,
} from '../../values/types';
import type { Value } from '../../values/value';
import { toInstant } from '../../values/zone';
import { fromLocalTime, fromNumber } from './numbers';
import { PEOPLE, RANGES, WORDS } from './vocabulary';

/** The row that a value is for. */
export interface Occasion {
  table: string;
  /** By the session zone's clocks. */
  time: number;
  zone: string;
  key: number;
  /** Counts the table's rows. */
  serial: number;
  /** The row describes its key, as in a lookup table, so its words stay with that key. */
  describesKey: boolean;
  random(): number;
}

const ID = /^(id|no|key|uuid|guid|number|ref|sku|rowkey)$/;
const TIME = /^(ts|time|timestamp|datetime|at|epoch|rowtime|created|updated)$/;
const DATE = /^(date|dt|day|ds)$/;
const END = /^(end|until|to|expir.*|due|deadline|dropoff)$/;
const GOLDEN_RATIO = 0.618034;

/** What a column's name suggests. */
interface Meaning {
  words: string[];
  last: string;
  texts?: string[];
  range?: [least: number, most: number];
}

const meanings = new Map<string, Meaning>();

function entryFor<Entry extends [RegExp, ...unknown[]]>(entries: Entry[], words: string[]): Entry | undefined {
  return words.flatMap((word) => entries.filter(([pattern]) => pattern.test(word)).slice(0, 1)).at(-1);
}

/** `userId`, `user_id` and `userid` all have the words user and id. */
function meaningOf(name: string): Meaning {
  const known = meanings.get(name);
  if (known) return known;
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .replace(/([a-z]{4})(id|key|(?<!date)time|name|status|number|price|type)$/, '$1_$2')
    .split(/[^\p{L}]+/u)
    .filter(Boolean);
  const texts = (entryFor(WORDS, words)?.[1] ?? (words.includes('name') ? PEOPLE : undefined))?.split(' ');
  const entry = entryFor(RANGES, words);
  const meaning: Meaning = { words, last: words.at(-1) ?? 'text', texts, range: entry && [entry[1], entry[2]] };
  meanings.set(name, meaning);
  return meaning;
}

function wordsOf(name: string): string[] {
  return meaningOf(name).words;
}

function lastWordIs(pattern: RegExp, name: string): boolean {
  return pattern.test(meaningOf(name).last);
}

/** `id`, or `order_id` in `orders`: each row has its own. */
export function isOwnId(name: string, table: string): boolean {
  if (!lastWordIs(ID, name)) return false;
  const noun = wordsOf(name).at(-2);
  if (noun === undefined) return name.toLowerCase() !== 'key';
  return (
    /^(event|txn|tx|transaction|message|request|order|invoice|trade|trip|ride|booking)$/.test(noun) ||
    wordsOf(table).some((word) => word === `${noun}s` || (word === noun && wordsOf(table).length === 1))
  );
}

function nthText(name: string, n: number, time: number): string {
  const { words, last, texts: list, range } = meaningOf(name);
  if (lastWordIs(TIME, name)) return formatTimestamp(time, 0);
  if (lastWordIs(DATE, name)) return formatTimestamp(time, 0).slice(0, 10);
  if (lastWordIs(ID, name)) return `${words.at(-2) ?? words[0]}-${n + 1}`;

  if (!list && range && last !== 'type')
    return String(nthNumber(name, range[1] - range[0] > 2 ? INT : DOUBLE, n, time));
  if (!list) return `${last}-${n + 1}`;
  return list[n % list.length].replaceAll('_', ' ') + (n < list.length ? '' : Math.floor(n / list.length) + 1);
}

function nthNumber(name: string, type: SqlType, n: number, instant: number): number {
  const isEpoch = lastWordIs(TIME, name) || (lastWordIs(/^(ms|millis)$/, name) && /time|ts/i.test(name));
  if (isEpoch && type.kind === 'BIGINT' && !/response|elapsed|wait|load|stay/i.test(name)) return instant;
  if (lastWordIs(ID, name)) return n + 1;
  if (/status_?code|http_?status/i.test(name)) return [200, 404, 500, 302][n % 4];
  const [least, most] = meaningOf(name).range ?? [1, 50];
  const share = ((n + 1) * GOLDEN_RATIO) % 1;
  if (isInteger(type)) return Math.floor(least + share * (Math.ceil(most) - least + 1));
  return Math.round((least + share * (most - least)) * 100) / 100;
}

/** Different numbers give different values, as far as the name and type have them. Times are at or soon after `time`. */
export function nthValue(name: string, type: SqlType, n: number, time: number, zone: string, table = ''): Value {
  if (isText(type) || isBinary(type)) {
    // The `name` of `products` is a product's.
    const text = nthText(
      /^(\w_)?(name|id)$/i.test(name) ? `${table.replace(/s$/i, '')}_${name.replace(/^\w_/, '')}` : name,
      n,
      time,
    );
    // Cut short, `user-1` and `user-2` would be one key.
    return casterFor(STRING, type, zone)(text.length > type.length && /-\d+$/.test(text) ? String(n + 1) : text);
  }
  if (isNumeric(type)) return fromNumber(nthNumber(name, type, n, toInstant(time, zone)), type) ?? 0;
  if (isTimestamp(type)) {
    const isEnd = wordsOf(name).some((word) => END.test(word));
    return fromLocalTime(time + (isEnd ? (10 + 5 * (n % 4)) * MINUTE : 0), type, zone) ?? null;
  }
  const inner = (part: SqlType, by = 0): Value => nthValue(name.replace(/s$/, ''), part, n + by, time, zone);
  switch (type.kind) {
    case 'BOOLEAN':
      return n % 2 === 0;
    case 'DATE':
      return Math.floor(time / DAY) - (/birth|dob/i.test(name) ? 9000 + 777 * (n % 12) : 0);
    case 'TIME':
      return Math.floor(floorMod(time, DAY) / SECOND) * SECOND;
    case 'ROW':
      return type.fields.map((field) => nthValue(field.name, field.type, n, time, zone));
    case 'ARRAY':
      return [inner(type.element), inner(type.element, 1)];
    case 'MULTISET':
      return [[inner(type.element), 1]];
    case 'MAP':
      return [[nthValue('key', type.key, 0, time, zone), inner(type.value)]];
    default:
      return type.kind === 'NULL' ? null : (n + 1) * (type.kind === 'INTERVAL_DAY_TIME' ? SECOND : 1);
  }
}

/** For a column that the query asks nothing of: ids and names go with the row's key, and the rest by chance. */
export function plausibleValue(name: string, type: SqlType, occasion: Occasion): Value {
  const { table, time, zone, key, serial, describesKey, random } = occasion;
  if (type.kind === 'ROW') return type.fields.map((field) => plausibleValue(field.name, field.type, occasion));
  const nth = (n: number): Value => nthValue(name, type, n, time, zone, table);
  if (isOwnId(name, table)) return nth(serial);
  if (lastWordIs(ID, name) || lastWordIs(/^(name|e?mail)$/, name)) return nth(key);
  if (isNumeric(type)) return nth(Math.floor(random() * 1000));
  return nth(describesKey ? key : Math.floor(random() * 3));
}
