import { checkLength } from '../../values/limits';
import { parseDouble } from '../../values/parse-text';
import {
  BOOLEAN,
  INT,
  MAX_LENGTH,
  STRING,
  arrayType,
  charType,
  isInteger,
  isText,
  varcharType,
  withNullable,
  type SqlType,
} from '../../values/types';
import { characterCount, sliceCharacters } from '../../values/utf8';
import type { Value } from '../../values/value';
import { unify } from '../coerce';
import {
  firstType,
  neverNull,
  orNull,
  plain,
  preparedEarly,
  strictly,
  type FunctionDefinition,
  type ReturnRule,
} from '../definition';
import type { Expr } from '../expr';
import { checkedFormat, printf } from './printf';
import { reverse } from './text-search';

const lengthOf = ({ type }: Expr): number => ('length' in type ? type.length : 0);
const varying: ReturnRule = ([text]) => varcharType(lengthOf(text));

function joinedType([a, b]: Expr[]): SqlType {
  const length = Math.min(MAX_LENGTH, lengthOf(a) + lengthOf(b));
  return a.type.kind === 'CHAR' && b.type.kind === 'CHAR' ? charType(length) : varcharType(length);
}

/** `join`, within the limit on a value's length. */
export function joinTexts(texts: readonly string[], separator: string): string {
  checkLength(texts.reduce((sum, text) => sum + text.length + separator.length, -separator.length));
  return texts.join(separator);
}

/** From 1; 0 counts as 1, and a negative start counts from the end. */
function substring(text: string, start: number, length = Infinity): string | null {
  if (length < 0) return null;
  const from = start > 0 ? start - 1 : start < 0 ? characterCount(text) + start : 0;
  return from < 0 ? '' : sliceCharacters(text, from, from + length);
}

function trim(side: string, characters: string, text: string): string {
  const [all, unwanted] = [[...text], new Set(characters)];
  let [start, end] = [0, all.length];
  if (side !== 'TRAILING') while (start < end && unwanted.has(all[start])) start++;
  if (side !== 'LEADING') while (end > start && unwanted.has(all[end - 1])) end--;
  return all.slice(start, end).join('');
}

function padder(side: 'padStart' | 'padEnd'): (text: string, length: number, padding: string) => string | null {
  return (text, length, padding) =>
    length < 0 || padding === '' ? null : text.slice(0, length)[side](checkLength(length), padding);
}

/** Flink drops the last character when the replaced part ends just before it or later. */
function overlay(text: string, replacement: string, start: number, length = replacement.length): string {
  if (start <= 0 || start > text.length) return text;
  const tail = length > 0 && start + length <= text.length ? text.slice(start - 1 + length) : '';
  return joinTexts([text.slice(0, start - 1), replacement, tail], '');
}

function splitIndex(text: string, separator: string | number, index: number): string | null {
  if (text === '' || (typeof separator === 'number' && (separator < 1 || separator > 255))) return null;
  return text.split(typeof separator === 'number' ? String.fromCharCode(separator) : separator || /\s/)[index] ?? null;
}

function translate(text: string | null, from: string | null, to: string | null): string | null {
  if (text === null || from === null) return text;
  const targets = [...(to ?? '')];
  const pairs = new Map([...from].map((character, at): [string, string] => [character, targets[at] ?? '']).reverse());
  return [...text].map((character) => pairs.get(character) ?? character).join('');
}

function textTest(
  name: string,
  ofText: (text: string) => boolean,
  ofNumber: (type: SqlType) => boolean,
): FunctionDefinition {
  return {
    name,
    takes: ['string', 'numeric'],
    returns: neverNull(BOOLEAN),
    seesNulls: true,
    run:
      ({ args: [{ type }] }) =>
      (value: Value) =>
        value !== null && (isText(type) ? ofText(value as string) : ofNumber(type)),
  };
}

export const STRINGS: FunctionDefinition[] = [
  {
    ...plain('||', 'string, string', strictly(joinedType), (a: string, b: string) => joinTexts([a, b], '')),
    written: 'string || string',
  },
  plain('CONCAT', 'string...', strictly(STRING), (...texts: string[]) => joinTexts(texts, '')),
  {
    name: 'CONCAT_WS',
    takes: ['string, string?...'],
    returns: strictly(STRING),
    seesNulls: true,
    run:
      () =>
      (separator: string | null, ...texts: (string | null)[]) => {
        const present = texts.filter((text) => text !== null);
        return separator === null ? null : joinTexts(present, separator);
      },
  },
  { ...plain('CHAR_LENGTH', 'string', strictly(INT), characterCount), aliases: ['CHARACTER_LENGTH'] },
  plain('UPPER', 'string', firstType, (text: string) => text.toUpperCase()),
  plain('LOWER', 'string', firstType, (text: string) => text.toLowerCase()),
  plain('INITCAP', 'string', firstType, (text: string) =>
    text.replace(/[A-Za-z\d]+/g, (word) => word[0].toUpperCase() + word.slice(1).toLowerCase()),
  ),
  { ...plain('SUBSTRING', 'string, int, int?', orNull(varying), substring), aliases: ['SUBSTR'] },
  plain('LEFT', 'string, int', orNull(varying), (text: string, count: number) =>
    sliceCharacters(text, 0, Math.max(0, count)),
  ),
  plain('RIGHT', 'string, int', orNull(varying), (text: string, count: number) =>
    count > 0 ? sliceCharacters(text, -count) : '',
  ),
  {
    ...plain(
      'TRIM',
      'unit, string, string',
      strictly((args) => varying(args.slice(2))),
      trim,
    ),
    written: 'TRIM([BOTH | LEADING | TRAILING] [string] [FROM] string)',
  },
  plain('LTRIM', 'string, string?', strictly(varying), (text: string, characters = ' ') =>
    trim('LEADING', characters, text),
  ),
  plain('RTRIM', 'string, string?', strictly(varying), (text: string, characters = ' ') =>
    trim('TRAILING', characters, text),
  ),
  plain('BTRIM', 'string, string?', strictly(STRING), (text: string, characters = ' ') =>
    trim('BOTH', characters, text),
  ),
  plain('LPAD', 'string, int, string', strictly(STRING), padder('padStart')),
  plain('RPAD', 'string, int, string', strictly(STRING), padder('padEnd')),
  plain('REPEAT', 'string, int', strictly(STRING), (text: string, times: number) => {
    checkLength(text.length * times);
    return text.repeat(Math.max(0, times));
  }),
  plain('REVERSE', 'string', orNull(STRING), reverse),
  plain('REPLACE', 'string, string, string', strictly(STRING), (text: string, sought: string, replacement: string) =>
    joinTexts(sought === '' ? ['', ...text, ''] : text.split(sought), replacement),
  ),
  {
    ...plain(
      'OVERLAY',
      'string, string, int, int?',
      strictly((args) => varcharType(Math.min(MAX_LENGTH, lengthOf(args[0]) + lengthOf(args[1])))),
      overlay,
    ),
    written: 'OVERLAY(string PLACING string FROM int [FOR int])',
  },
  {
    name: 'TRANSLATE',
    takes: ['string, string, string'],
    returns: ([text]) => withNullable(STRING, text.type.nullable),
    seesNulls: true,
    run: () => translate,
  },
  plain('SPLIT', 'string, string', strictly(arrayType(STRING)), (text: string, separator: string) =>
    text === '' ? [] : text.split(separator),
  ),
  {
    name: 'SPLIT_INDEX',
    takes: ['string, string, int', 'string, int, int'],
    returns: orNull(STRING),
    run: () => splitIndex,
  },
  {
    name: 'ELT',
    takes: ['int, string...', 'int, binary...'],
    coerce: ([index, ...choices]) => [index, ...(unify(choices) ?? choices)],
    returns: orNull((args) => args[1].type),
    seesNulls: true,
    run:
      () =>
      (index: number | null, ...choices: Value[]) =>
        choices[(index ?? 0) - 1] ?? null,
  },
  {
    name: 'PRINTF',
    takes: ['string, any?...'],
    returns: orNull(STRING),
    seesNulls: true,
    run: ({ args, zone }) => {
      const checked = preparedEarly(checkedFormat, args[0]);
      return (format: string | null, ...values: Value[]) =>
        format && printf(checked(format), values, args.slice(1), zone);
    },
  },
  textTest(
    'IS_ALPHA',
    (text) => /^\p{L}+$/u.test(text),
    () => false,
  ),
  textTest('IS_DIGIT', (text) => /^\p{Nd}+$/u.test(text), isInteger),
  textTest(
    'IS_DECIMAL',
    (text) => parseDouble(text.trim()) !== undefined,
    (type) => type.kind !== 'DECIMAL',
  ),
];
