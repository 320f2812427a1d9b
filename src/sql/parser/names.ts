import { type FaultError, scriptFault, type Span } from '../../values/fault';
import type { Identifier, Option, QualifiedName } from '../ast';
import { CLAUSE_WORDS, RESERVED } from '../keywords';
import type { Token } from '../lexer';
import { type Cursor, spanOf } from './cursor';

export function isName(token: Token): boolean {
  return token.kind === 'quoted' || (token.kind === 'word' && !RESERVED.has(token.key));
}

export function reservedWordFault(token: Token): FaultError {
  const quoted = `\`${token.text}\``;
  const message = `${token.key} is a reserved word in Flink. To use it as a name, write ${quoted}, in backticks.`;
  return scriptFault('invalid', message, spanOf(token), quoted);
}

export function parseIdentifier(cursor: Cursor, what = 'a name'): Identifier {
  const { token } = cursor;
  if (isName(token)) return { name: cursor.take().text, span: spanOf(token) };
  const isMeantAsName = !CLAUSE_WORDS.has(token.key) || [',', ')', '.', ';'].includes(cursor.peek(1).key);
  throw token.kind === 'word' && isMeantAsName ? reservedWordFault(token) : cursor.unexpected(what, []);
}

export function parseColumnList(cursor: Cursor): Identifier[] {
  return cursor.bracketedList(() => parseIdentifier(cursor, 'a column name'));
}

export function parseQualifiedName(cursor: Cursor, what = 'a table name'): QualifiedName {
  const parts = [parseIdentifier(cursor, what)];
  while (cursor.accept('.')) parts.push(parseIdentifier(cursor, what));
  const span = cursor.spanFrom(parts[0].span.start);
  if (parts.length > 3) throw scriptFault('invalid', 'A name has at most three parts: catalog.database.table.', span);
  return { parts, span };
}

/** `AS name`, or just the name. */
export function acceptAliasName(cursor: Cursor): Identifier | undefined {
  if (cursor.accept('AS')) return parseIdentifier(cursor, 'a name after AS');
  if (!isName(cursor.token)) return undefined;
  const name = parseIdentifier(cursor);
  cursor.noteBareAlias();
  return name;
}

export function parseString(cursor: Cursor, what = 'text in single quotes'): { text: string; span: Span } {
  if (cursor.token.kind !== 'string') throw cursor.unexpected(what, []);
  const token = cursor.take();
  return { text: token.text, span: spanOf(token) };
}

export function parseWholeNumber(cursor: Cursor): number {
  const { kind, text } = cursor.token;
  if (kind !== 'number' || !/^\d+$/.test(text)) throw cursor.unexpected('a whole number', []);
  if (!Number.isSafeInteger(Number(text)))
    throw scriptFault('invalid', 'This number is too large.', spanOf(cursor.token));
  return Number(cursor.take().text);
}

export function parseOption(cursor: Cursor): Option {
  const key = parseString(cursor, "an option in single quotes, as in 'key' = 'value'");
  cursor.expect('=');
  const value = parseString(cursor, "the option's value in single quotes");
  return { key: key.text, value: value.text, keySpan: key.span, valueSpan: value.span };
}
