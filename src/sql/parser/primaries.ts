import type { Expression } from '../ast';
import { BARE_FUNCTIONS, CLAUSE_WORDS, CONTEXT_WORDS, RESERVED_FUNCTIONS } from '../keywords';
import { parseCall } from './calls';
import { type Cursor, spanOf } from './cursor';
import { parseInterval } from './intervals';
import { isName, parseIdentifier, parseString, reservedWordFault } from './names';
import { parseExpression } from './operators';
import { continuesQuery, parseBracketedQuery, parseQuery, startsQuery } from './queries';
import { parseCastType } from './types';

const DIFFERENCE_UNITS = ['YEAR', 'MONTH', 'DAY', 'HOUR', 'MINUTE', 'SECOND'];

/** What a pair of brackets holds: a list of expressions, or one subquery. */
export function parseBracketed(cursor: Cursor): Expression[] {
  const { start } = cursor.token;
  if (cursor.at('(') && startsQuery(cursor.peek(1))) {
    return [{ kind: 'subquery', query: parseBracketedQuery(cursor), span: cursor.spanFrom(start) }];
  }
  return cursor.bracketedList((): Expression => {
    const item = parseExpression(cursor);
    if (item.kind !== 'subquery' || !continuesQuery(cursor.token)) return item;
    return { kind: 'subquery', query: parseQuery(cursor, item.query), span: cursor.spanFrom(item.span.start) };
  });
}

function parseCase(cursor: Cursor): Expression {
  const { start } = cursor.take();
  const operand = cursor.at('WHEN') ? undefined : parseExpression(cursor);
  const branches = [];
  do {
    cursor.expect('WHEN');
    const tests = operand ? cursor.list(parseExpression) : [parseExpression(cursor)];
    cursor.expect('THEN');
    const then = parseExpression(cursor);
    for (const when of tests) branches.push({ when, then });
  } while (cursor.at('WHEN'));
  const otherwise = cursor.accept('ELSE') ? parseExpression(cursor) : undefined;
  if (!cursor.accept('END')) throw cursor.unexpected(otherwise ? 'END' : 'WHEN, ELSE or END');
  return { kind: 'case', operand, branches, otherwise, span: cursor.spanFrom(start) };
}

function parseCast(cursor: Cursor): Expression {
  const { key, start } = cursor.take();
  cursor.expect('(');
  const operand = parseExpression(cursor);
  cursor.expect('AS');
  const to = parseCastType(cursor);
  cursor.expect(')');
  return { kind: 'cast', operand, to, safe: key === 'TRY_CAST', span: cursor.spanFrom(start) };
}

function parseConstructor(cursor: Cursor, kind: 'array' | 'map'): Expression {
  const { start } = cursor.take();
  cursor.expect('[');
  const items = cursor.at(']') ? [] : cursor.list(parseExpression);
  cursor.expect(']');
  return { kind, items, span: cursor.spanFrom(start) };
}

function acceptDatetime(cursor: Cursor, written: 'DATE' | 'TIME' | 'TIMESTAMP'): Expression | undefined {
  const { start } = cursor.token;
  const isInstant = cursor.accept('TIMESTAMP', 'WITH', 'LOCAL', 'TIME', 'ZONE');
  if (!isInstant && cursor.peek(1).kind !== 'string') return undefined;
  if (!isInstant) cursor.take();
  const { text } = parseString(cursor);
  return { kind: 'datetime', type: isInstant ? 'TIMESTAMP_LTZ' : written, text, span: cursor.spanFrom(start) };
}

function acceptKeywordForm(cursor: Cursor): Expression | undefined {
  const { key, start } = cursor.token;
  const next = cursor.peek(1);
  switch (key) {
    case 'NULL':
      return { kind: 'null', span: spanOf(cursor.take()) };
    case 'TRUE':
    case 'FALSE':
      return { kind: 'boolean', value: key === 'TRUE', span: spanOf(cursor.take()) };
    case 'UNKNOWN': {
      const span = spanOf(cursor.take());
      const to = { type: { kind: 'BOOLEAN', nullable: true } as const, span };
      return { kind: 'cast', operand: { kind: 'null', span }, to, safe: false, span };
    }
    case 'DATE':
    case 'TIME':
    case 'TIMESTAMP':
      return acceptDatetime(cursor, key);
    case 'INTERVAL':
      return next.key === ',' || next.key === 'FROM' ? undefined : parseInterval(cursor);
    case '{':
      if (['FN', 'D', 'T', 'TS'].includes(next.key))
        throw cursor.unsupported('JDBC escapes, such as {fn …} and {ts …}');
      return undefined;
    case 'PERIOD':
      if (next.key === '(') throw cursor.unsupported('PERIOD. Write (start, end) without the word');
      return undefined;
    case 'DECIMAL':
      if (next.kind === 'string') throw cursor.unsupported("DECIMAL '…'. Write the number by itself");
      return undefined;
    case 'CASE':
      return parseCase(cursor);
    case 'CAST':
    case 'TRY_CAST':
      return parseCast(cursor);
    case 'EXISTS':
      cursor.take();
      return { kind: 'exists', query: parseBracketedQuery(cursor), span: cursor.spanFrom(start) };
    case 'ARRAY':
      return parseConstructor(cursor, 'array');
    case 'MAP':
      return next.key === '[' ? parseConstructor(cursor, 'map') : undefined;
    case 'ROW':
      if (next.key !== '(') return undefined;
      cursor.take();
      return { kind: 'row', items: cursor.bracketedList(parseExpression), span: cursor.spanFrom(start) };
  }
  return undefined;
}

function parseNameOrCall(cursor: Cursor): Expression {
  const { token } = cursor;
  const next = cursor.peek(1);
  if (next.key === '(' && (isName(token) || RESERVED_FUNCTIONS.has(token.key) || BARE_FUNCTIONS.has(token.key))) {
    return parseCall(cursor);
  }
  if (BARE_FUNCTIONS.has(token.key)) {
    const span = spanOf(cursor.take());
    return { kind: 'call', name: token.key, nameSpan: span, args: [], span };
  }
  if (CONTEXT_WORDS.has(token.key) && next.key !== '.') {
    const span = spanOf(cursor.take());
    return { kind: 'name', parts: [{ name: token.text, span }], span };
  }
  if (!isName(token)) {
    const isMeantAsName = token.kind === 'word' && (!CLAUSE_WORDS.has(token.key) || next.key === ',');
    throw isMeantAsName ? reservedWordFault(token) : cursor.unexpected('an expression');
  }
  const parts = [parseIdentifier(cursor)];
  while (!cursor.at('.', '*') && cursor.accept('.')) {
    if (cursor.peek(1).key === '(') {
      const call = parseCall(cursor);
      const name = [...parts.map((part) => part.name.toUpperCase()), call.name].join('.');
      return { ...call, name, span: cursor.spanFrom(token.start) };
    }
    parts.push(parseIdentifier(cursor, 'a column name'));
  }
  return { kind: 'name', parts, span: cursor.spanFrom(token.start) };
}

/** Literals on successive lines are one literal. */
function parseStringLiteral(cursor: Cursor): Expression {
  const { start, text } = cursor.take();
  let value = text;
  while (cursor.token.kind === 'string' && cursor.startsLine()) value += cursor.take().text;
  return { kind: 'string', value, span: cursor.spanFrom(start) };
}

export function parsePrimary(cursor: Cursor): Expression {
  const { kind, key, text, start } = cursor.token;
  if (kind === 'number') return { kind, text, span: spanOf(cursor.take()) };
  if (kind === 'string') return parseStringLiteral(cursor);
  if (kind === 'bytes') {
    const value = Uint8Array.from(text.match(/../g) ?? [], (pair) => parseInt(pair, 16));
    return { kind, value, span: spanOf(cursor.take()) };
  }
  if (key !== '(') return acceptKeywordForm(cursor) ?? parseNameOrCall(cursor);
  const items = parseBracketed(cursor);
  const [first] = items;
  if (
    first.kind === 'binary' &&
    first.operator === '-' &&
    DIFFERENCE_UNITS.includes(cursor.token.key) &&
    cursor.peek(1).key !== '('
  )
    throw cursor.unsupported('a difference of times as an interval. It has TIMESTAMPDIFF', start);
  const span = cursor.spanFrom(start);
  return items.length === 1 ? { ...items[0], span } : { kind: 'row', items, span };
}
