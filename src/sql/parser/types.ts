import { scriptFault } from '../../values/fault';
import { type Field, MAX_LENGTH, type SqlType } from '../../values/types';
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

function parseBounded(cursor: Cursor, what: string, least: number, most: number): number {
  const number = parseWholeNumber(cursor);
  if (number >= least && number <= most) return number;
  throw scriptFault('invalid', `The ${what} must be from ${least} to ${most}.`, spanOf(cursor.previous));
}

function acceptSize(cursor: Cursor, what: string, least: number, most: number): number | undefined {
  if (!cursor.accept('(')) return undefined;
  const size = parseBounded(cursor, what, least, most);
  cursor.expect(')');
  return size;
}

function parseText(cursor: Cursor, kind: 'CHAR' | 'VARCHAR' | 'BINARY' | 'VARBINARY'): SqlType {
  const length = acceptSize(cursor, 'length', 1, MAX_LENGTH) ?? (kind === 'VARCHAR' ? MAX_LENGTH : 1);
  return { kind, length, nullable };
}

function parseDecimal(cursor: Cursor): SqlType {
  if (!cursor.accept('(')) return { kind: 'DECIMAL', precision: 10, scale: 0, nullable };
  const precision = parseBounded(cursor, 'precision of a DECIMAL', 1, 38);
  const scale = cursor.accept(',') ? parseBounded(cursor, 'scale of this DECIMAL', 0, precision) : 0;
  cursor.expect(')');
  return { kind: 'DECIMAL', precision, scale, nullable };
}

function parseTemporal(cursor: Cursor, kind: 'TIME' | 'TIMESTAMP' | 'TIMESTAMP_LTZ'): SqlType {
  const precision = acceptSize(cursor, `precision of a ${kind}`, 0, 9) ?? (kind === 'TIME' ? 0 : 6);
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
      return { kind: intervalType(parseIntervalQualifier(cursor)), nullable };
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

export function parseType(cursor: Cursor): TypeSyntax {
  return cursor.nested(() => {
    const { start } = cursor.token;
    let type = withNullability(cursor, parseBaseType(cursor));
    for (let kind; (kind = cursor.acceptOneOf('ARRAY', 'MULTISET'));) {
      cursor.deepen();
      type = withNullability(cursor, { kind, element: type, nullable });
    }
    return { type, span: cursor.spanFrom(start) };
  });
}
