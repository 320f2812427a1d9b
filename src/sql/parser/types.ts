import { scriptFault } from '../../values/fault';
import { type Field, MAX_DECIMAL_PRECISION, MAX_LENGTH, notNull, type SqlType } from '../../values/types';
import type { TypeSyntax } from '../ast';
import { TYPE_WORDS } from '../keywords';
import { didYouMean, nearName } from '../near-name';
import { type Cursor, spanOf } from './cursor';
import { intervalType, parseIntervalQualifier } from './intervals';
import { parseIdentifier, parseWholeNumber } from './names';

const nullable = true;

const PLAIN_TYPES = new Map<string, SqlType>([
  ['BOOLEAN', { kind: 'BOOLEAN', nullable }],
  ['TINYINT', { kind: 'TINYINT', nullable }],
  ['SMALLINT', { kind: 'SMALLINT', nullable }],
  ['INT', { kind: 'INT', nullable }],
  ['INTEGER', { kind: 'INT', nullable }],
  ['BIGINT', { kind: 'BIGINT', nullable }],
  ['FLOAT', { kind: 'FLOAT', nullable }],
  ['DATE', { kind: 'DATE', nullable }],
  ['STRING', { kind: 'VARCHAR', length: MAX_LENGTH, nullable }],
  ['BYTES', { kind: 'VARBINARY', length: MAX_LENGTH, nullable }],
]);

/** What other databases call Flink's types. */
const FOREIGN_TYPES = new Map([
  ['TEXT', 'STRING'],
  ['LONG', 'BIGINT'],
  ['BOOL', 'BOOLEAN'],
  ['DATETIME', 'TIMESTAMP(3)'],
  ['TIMESTAMPTZ', 'TIMESTAMP_LTZ(3)'],
  ['STRUCT', 'ROW'],
  ['REAL', 'FLOAT'],
  ['UUID', 'STRING'],
  ['NUMBER', 'DECIMAL'],
]);

/** Flink takes these, and stores all text alike. */
const CHARACTER_SET = /^(?:UTF-?8|UTF-?16(?:LE|BE)?|LATIN1|ISO-8859-1|BIG5|GB2312|GBK)$/i;

/** Like Flink, this lowers a size that is too large to the largest there is. */
function acceptSize(cursor: Cursor, most: number): number | undefined {
  if (!cursor.accept('(')) return undefined;
  const size = parseWholeNumber(cursor);
  cursor.expect(')');
  return Math.min(size, most);
}

function parseText(cursor: Cursor, kind: 'CHAR' | 'VARCHAR' | 'BINARY' | 'VARBINARY'): SqlType {
  const length = acceptSize(cursor, MAX_LENGTH) ?? (kind.startsWith('VAR') ? MAX_LENGTH : 1);
  if (kind.endsWith('CHAR') && cursor.accept('CHARACTER', 'SET')) {
    const { name, span } = parseIdentifier(cursor, 'a character set, such as `UTF-16LE`');
    if (!CHARACTER_SET.test(name))
      throw scriptFault('invalid', `Flink has no character set ${name}.`, span, '`UTF-16LE`');
  }
  return { kind, length, nullable };
}

function parseDecimal(cursor: Cursor): SqlType {
  const { start } = cursor.previous;
  const [written = 10, scale = 0, extra] = cursor.at('(') ? cursor.bracketedList(parseWholeNumber) : [];
  const precision = Math.min(written, MAX_DECIMAL_PRECISION);
  if (precision > 0 && scale <= precision && extra === undefined)
    return { kind: 'DECIMAL', precision, scale, nullable };
  const message = `DECIMAL(p, s) has p digits, from 1 to ${MAX_DECIMAL_PRECISION}, and s of them follow the point.`;
  throw scriptFault('invalid', message, cursor.spanFrom(start));
}

function parseTemporal(cursor: Cursor, kind: 'TIME' | 'TIMESTAMP' | 'TIMESTAMP_LTZ'): SqlType {
  // Flink reads the precision of a TIME and then ignores it.
  const precision = acceptSize(cursor, kind === 'TIME' ? 0 : 9) ?? (kind === 'TIME' ? 0 : 6);
  if (kind === 'TIMESTAMP' && cursor.accept('WITH', 'LOCAL', 'TIME', 'ZONE')) {
    return { kind: 'TIMESTAMP_LTZ', precision, nullable };
  }
  const { start } = cursor.token;
  if (cursor.accept('WITH', 'TIME', 'ZONE')) {
    const message = 'Flink has no WITH TIME ZONE type. An instant is a TIMESTAMP WITH LOCAL TIME ZONE.';
    throw scriptFault('invalid', message, cursor.spanFrom(start), 'WITH LOCAL TIME ZONE');
  }
  cursor.accept('WITHOUT', 'TIME', 'ZONE');
  return { kind, precision, nullable };
}

function parseRow(cursor: Cursor): SqlType {
  if (cursor.accept('<>')) return { kind: 'ROW', fields: [], nullable };
  const close = cursor.expectOneOf('<', '(') === '<' ? '>' : ')';
  const seen = new Set<string>();
  const fields = cursor.list((): Field => {
    const { name, span } = parseIdentifier(cursor, 'a field name');
    if (seen.has(name)) throw scriptFault('invalid', `This ROW has two fields named ${name}.`, span);
    seen.add(name);
    const { type } = parseType(cursor);
    if (cursor.token.kind === 'string') cursor.take();
    return { name, type };
  });
  cursor.expect(close);
  return { kind: 'ROW', fields, nullable };
}

function parseCollection(cursor: Cursor, kind: 'ARRAY' | 'MULTISET' | 'MAP'): SqlType {
  cursor.expect('<');
  const first = parseType(cursor).type;
  if (kind === 'MAP') cursor.expect(',');
  const type: SqlType =
    kind === 'MAP' ? { kind, key: first, value: parseType(cursor).type, nullable } : { kind, element: first, nullable };
  cursor.expect('>');
  return type;
}

function parseBaseType(cursor: Cursor): SqlType {
  if (cursor.token.kind !== 'word') throw cursor.unexpected('a type, such as STRING or TIMESTAMP(3)');
  if (['RAW', 'VARIANT', 'STRUCTURED'].includes(cursor.token.key))
    throw cursor.unsupported(`the ${cursor.token.key} type`);
  const word = cursor.take();
  const { key } = word;
  switch (key) {
    case 'DOUBLE':
      cursor.accept('PRECISION');
      return { kind: 'DOUBLE', nullable };
    case 'DECIMAL':
    case 'DEC':
    case 'NUMERIC':
      return parseDecimal(cursor);
    case 'CHAR':
    case 'CHARACTER':
      return parseText(cursor, cursor.accept('VARYING') ? 'VARCHAR' : 'CHAR');
    case 'BINARY':
      return parseText(cursor, cursor.accept('VARYING') ? 'VARBINARY' : 'BINARY');
    case 'VARCHAR':
    case 'VARBINARY':
      return parseText(cursor, key);
    case 'TIME':
    case 'TIMESTAMP':
    case 'TIMESTAMP_LTZ':
      return parseTemporal(cursor, key);
    case 'ARRAY':
    case 'MULTISET':
    case 'MAP':
      return parseCollection(cursor, key);
    case 'ROW':
      return parseRow(cursor);
    case 'INTERVAL':
      throw scriptFault(
        'invalid',
        'Flink takes an INTERVAL type only in a CAST. Store a BIGINT of milliseconds.',
        spanOf(word),
      );
  }
  const plain = PLAIN_TYPES.get(key);
  if (plain) return plain;
  const near = FOREIGN_TYPES.get(key) ?? nearName(key, TYPE_WORDS);
  throw scriptFault('invalid', `Flink has no type named ${word.text}.${didYouMean(near)}`, spanOf(word), near);
}

function withNullability(cursor: Cursor, type: SqlType): SqlType {
  if (cursor.accept('NOT', 'NULL')) return { ...type, nullable: false };
  cursor.accept('NULL');
  return type;
}

export function parseType(cursor: Cursor, asElement = (type: SqlType): SqlType => type): TypeSyntax {
  return cursor.nested(() => {
    const { start } = cursor.token;
    let type = withNullability(cursor, parseBaseType(cursor));
    for (let kind; (kind = cursor.acceptOneOf('ARRAY', 'MULTISET'));) {
      cursor.deepen();
      type = withNullability(cursor, { kind, element: asElement(type), nullable });
    }
    return { type, span: cursor.spanFrom(start) };
  });
}

/** In a CAST, unlike a table, the elements of `INT ARRAY` are NOT NULL. */
export function parseCastType(cursor: Cursor): TypeSyntax {
  const { start } = cursor.token;
  const from = cursor.position;
  if (!cursor.accept('INTERVAL')) {
    const type = parseType(cursor, notNull);
    const named = cursor.tokensFrom(from).find((_, at, tokens) => tokens[at - 1]?.key === 'SET');
    if (!named || /^UTF-?16(?:LE)?$/i.test(named.text)) return type;
    const message = "Flink's text is UTF-16LE, and it casts to no other character set.";
    throw scriptFault('invalid', message, spanOf(named), '`UTF-16LE`');
  }
  return { type: { kind: intervalType(parseIntervalQualifier(cursor)), nullable }, span: cursor.spanFrom(start) };
}
