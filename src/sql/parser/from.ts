import { scriptFault } from '../../values/fault';
import type {
  Alias,
  DerivedTable,
  Expression,
  Join,
  NamedTable,
  TableArgument,
  TableFunction,
  TableReference,
} from '../ast';
import { type Cursor, spanOf } from './cursor';
import { acceptHints } from './hints';
import { parseMatchRecognize } from './match';
import { acceptAliasName, isName, parseColumnList, parseIdentifier, parseQualifiedName } from './names';
import { parseExpression } from './operators';
import { continuesQuery, parseBracketedQuery, parseQuery, startsQuery } from './queries';

function acceptAlias(cursor: Cursor): Alias | undefined {
  const name = acceptAliasName(cursor);
  return name && { name, columns: cursor.at('(') ? parseColumnList(cursor) : undefined };
}

function acceptAsOf(cursor: Cursor): Expression | undefined {
  if (!cursor.accept('FOR')) return undefined;
  cursor.expect('SYSTEM_TIME', 'AS', 'OF');
  return parseExpression(cursor);
}

function parseNamedTable(cursor: Cursor): NamedTable {
  const name = parseQualifiedName(cursor);
  return { kind: 'table', name, hints: acceptHints(cursor), span: cursor.spanFrom(name.span.start) };
}

function parseDerivedTable(cursor: Cursor, lateral: boolean): DerivedTable {
  const query = parseBracketedQuery(cursor);
  return { kind: 'derived', query, lateral, span: query.span };
}

/** Keys need no brackets, so the list ends at the comma before the next argument. */
function acceptPartitionKeys(cursor: Cursor): Expression[] {
  if (!cursor.accept('PARTITION', 'BY')) return [];
  if (cursor.at('(')) return cursor.bracketedList(parseExpression);
  const keys = [parseExpression(cursor)];
  while (isName(cursor.peek(1)) && cursor.peek(2).key === ',' && cursor.accept(',')) keys.push(parseExpression(cursor));
  return keys;
}

function parseTableArgument(cursor: Cursor): TableArgument {
  const { start } = cursor.token;
  const name = cursor.peek(1).key === '=>' ? parseIdentifier(cursor) : undefined;
  if (name) cursor.take();
  if (cursor.at('MODEL') && isName(cursor.peek(1))) throw cursor.unsupported('models');
  if (cursor.accept('DESCRIPTOR')) {
    return { kind: 'descriptor', name, columns: parseColumnList(cursor), span: cursor.spanFrom(start) };
  }
  if (cursor.at('TABLE', '(') && startsQuery(cursor.peek(2))) {
    const span = { start: cursor.token.start, end: cursor.peek(1).end };
    throw scriptFault('invalid', 'TABLE goes before a name. A query stands here in brackets alone.', span, '(');
  }
  if (cursor.accept('TABLE') || (cursor.at('(') && startsQuery(cursor.peek(1)))) {
    const table = cursor.at('(') ? parseDerivedTable(cursor, false) : parseNamedTable(cursor);
    return { kind: 'table', name, table, partitionBy: acceptPartitionKeys(cursor), span: cursor.spanFrom(start) };
  }
  return { kind: 'expression', name, expression: parseExpression(cursor), span: cursor.spanFrom(start) };
}

function parseTableFunction(cursor: Cursor, lateral: boolean): TableFunction {
  const { start } = cursor.token;
  const isWrapped = cursor.accept('TABLE');
  if (isWrapped) cursor.expect('(');
  const { name, span: nameSpan } = parseIdentifier(cursor, 'a table function, such as TUMBLE');
  const args = cursor.bracketedList(parseTableArgument, true);
  if (isWrapped && !cursor.accept(')')) throw cursor.unexpected('the ) that closes TABLE(');
  return { kind: 'function', name: name.toUpperCase(), nameSpan, args, lateral, span: cursor.spanFrom(start) };
}

/** A bracket may open a query or a group of joins, and `((SELECT …) UNION …)` shows which only later. */
function parseBracketedTable(cursor: Cursor, lateral: boolean): TableReference {
  if (startsQuery(cursor.peek(1)) && !cursor.at('(', 'TABLE', '(')) return parseDerivedTable(cursor, lateral);
  const { start } = cursor.take();
  let table = parseFrom(cursor);
  if (table.kind === 'derived' && !table.alias && continuesQuery(cursor.token)) {
    table = { ...table, lateral, query: parseQuery(cursor, table.query) };
  }
  cursor.expect(')');
  if (table.kind === 'table') throw scriptFault('invalid', "A table's name takes no brackets.", cursor.spanFrom(start));
  return { ...table, span: cursor.spanFrom(start) };
}

function parseBareTable(cursor: Cursor): TableReference {
  const { start } = cursor.token;
  const lateral = cursor.accept('LATERAL');
  if (cursor.at('(')) return parseBracketedTable(cursor, lateral);
  if (cursor.accept('UNNEST')) {
    const args = cursor.bracketedList(parseExpression);
    return { kind: 'unnest', args, ordinality: cursor.accept('WITH', 'ORDINALITY'), span: cursor.spanFrom(start) };
  }
  const isFunction = cursor.peek(1).key === '(' && (cursor.at('TABLE') || isName(cursor.token));
  return isFunction ? parseTableFunction(cursor, lateral) : parseNamedTable(cursor);
}

function withAlias(cursor: Cursor, table: TableReference): TableReference {
  if (table.kind === 'join') return table;
  const alias = acceptAlias(cursor);
  return alias ? { ...table, alias, span: cursor.spanFrom(table.span.start) } : table;
}

function parseTable(cursor: Cursor): TableReference {
  return cursor.nested(() => {
    let table = parseBareTable(cursor);
    if ((table.kind === 'table' || table.kind === 'derived') && cursor.at('FOR')) {
      table = { ...table, asOf: acceptAsOf(cursor), span: cursor.spanFrom(table.span.start) };
    }
    table = withAlias(cursor, table);
    if (cursor.at('/*+'))
      throw scriptFault(
        'invalid',
        "A hint comes straight after SELECT or a table's name, before any alias.",
        spanOf(cursor.token),
      );
    if (cursor.at('FOR', 'SYSTEM_TIME'))
      throw scriptFault(
        'invalid',
        'FOR SYSTEM_TIME AS OF comes straight after the table, and the alias after that.',
        spanOf(cursor.token),
      );
    if (['TABLESAMPLE', 'PIVOT', 'UNPIVOT'].includes(cursor.token.key)) throw cursor.unsupported(cursor.token.key);
    return cursor.at('MATCH_RECOGNIZE') ? withAlias(cursor, parseMatchRecognize(cursor, table)) : table;
  });
}

const JOIN_TYPES = { INNER: 'inner', LEFT: 'left', RIGHT: 'right', FULL: 'full', CROSS: 'cross' } as const;

function acceptJoinType(cursor: Cursor): Join['type'] | undefined {
  if (cursor.accept(',')) return 'cross';
  if (cursor.accept('JOIN')) return 'inner';
  const word = cursor.acceptOneOf('INNER', 'LEFT', 'RIGHT', 'FULL', 'CROSS');
  if (!word) return undefined;
  if (word !== 'INNER' && word !== 'CROSS') cursor.accept('OUTER');
  cursor.expect('JOIN');
  return JOIN_TYPES[word];
}

export function parseFrom(cursor: Cursor): TableReference {
  let left = parseTable(cursor);
  for (;;) {
    const { start } = cursor.token;
    const natural = cursor.accept('NATURAL');
    const type = acceptJoinType(cursor);
    if (!type && natural) throw cursor.unexpected('JOIN');
    if (!type) return left;
    cursor.deepen();
    const right = parseTable(cursor);
    const takesCondition = type !== 'cross' && !natural;
    const on = takesCondition && cursor.accept('ON') ? parseExpression(cursor) : undefined;
    const using = takesCondition && !on && cursor.accept('USING') ? parseColumnList(cursor) : undefined;
    if (takesCondition && !on && !using) throw cursor.unexpected('ON and the condition of this join', ['USING']);
    const span = cursor.spanFrom(left.span.start);
    left = { kind: 'join', type, natural, left, right, on, using, clauseSpan: cursor.spanFrom(start), span };
  }
}
