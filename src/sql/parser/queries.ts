import { scriptFault, type Span } from '../../values/fault';
import type { Identifier, Query, SetOperation, ValuesRow, WithQuery } from '../ast';
import { type Token, tokenize } from '../lexer';
import { type Cursor, spanOf } from './cursor';
import { parseColumnList, parseIdentifier, parseQualifiedName, parseWholeNumber } from './names';
import { parseExpression } from './operators';
import { parseSelect } from './select';
import { acceptOrderBy } from './windows';

export function startsQuery({ key }: Token): boolean {
  return key === 'SELECT' || key === 'WITH' || key === 'VALUES' || key === 'TABLE';
}

/** After a query in brackets, these words show that it was only the start of a longer one. */
export function continuesQuery({ key }: Token): boolean {
  return ['UNION', 'INTERSECT', 'EXCEPT', 'ORDER', 'LIMIT', 'OFFSET', 'FETCH'].includes(key);
}

export function parseBracketedQuery(cursor: Cursor): Query {
  const { start } = cursor.token;
  cursor.expect('(');
  const query = parseQuery(cursor);
  if (!cursor.accept(')')) throw cursor.unexpected('the ) that closes this query');
  return { ...query, span: cursor.spanFrom(start) };
}

function parseValuesRow(cursor: Cursor): ValuesRow {
  const { start } = cursor.token;
  // Flink reads (ROW(a, b)) as the row (a, b), and so cannot take a ROW as the first of several values.
  if (cursor.at('(', 'ROW', '(')) {
    cursor.take();
    const { values, span } = parseValuesRow(cursor);
    const message = 'Flink takes this ROW for the whole row. For a first value that is a ROW, write ROW(ROW(…), …).';
    if (!cursor.accept(')')) throw scriptFault('invalid', message, span);
    return { values, span: cursor.spanFrom(start) };
  }
  const isBracketed = cursor.accept('ROW') || cursor.at('(');
  const values = isBracketed ? cursor.bracketedList(parseExpression) : [parseExpression(cursor)];
  if (cursor.at('(')) throw cursor.unexpected('a comma between the rows');
  return { values, span: cursor.spanFrom(start) };
}

function parseTableQuery(cursor: Cursor): Query {
  const { start } = cursor.take();
  const name = parseQualifiedName(cursor);
  const span = cursor.spanFrom(start);
  if (cursor.at('(')) {
    const message = 'A table is declared with CREATE TABLE.';
    throw scriptFault('invalid', message, { start, end: start + 'TABLE'.length }, 'CREATE TABLE');
  }
  const from = { kind: 'table' as const, name, hints: [], span: name.span };
  return {
    kind: 'select',
    hints: [],
    distinct: false,
    items: [{ kind: 'star', qualifier: [], span }],
    from,
    windows: [],
    span,
  };
}

function parseTerm(cursor: Cursor): Query {
  const { start } = cursor.token;
  if (cursor.at('SELECT')) return parseSelect(cursor);
  if (cursor.at('(')) return parseBracketedQuery(cursor);
  if (cursor.at('TABLE')) return parseTableQuery(cursor);
  if (cursor.at('INSERT') && cursor.previous.key === ')')
    throw scriptFault('invalid', 'INSERT INTO t comes first, and WITH after it.', spanOf(cursor.token));
  if (!cursor.accept('VALUES')) throw cursor.unexpected('SELECT or VALUES', ['SELECT', 'VALUES', 'WITH']);
  return { kind: 'values', rows: cursor.list(parseValuesRow), span: cursor.spanFrom(start) };
}

function parseSetOperations(
  cursor: Cursor,
  first: Query,
  operators: SetOperation['operator'][],
  readOperand: () => Query,
): Query {
  let query = first;
  let run: SetOperation | undefined;
  for (let operator; (operator = cursor.acceptOneOf(...operators));) {
    const all = cursor.acceptOneOf('ALL', 'DISTINCT') === 'ALL';
    if (run?.operator !== operator || run.all !== all) {
      cursor.deepen();
      run = { kind: 'set-operation', operator, all, operands: [query], span: query.span };
      query = run;
    }
    run.operands.push(cursor.nested(readOperand));
    run.span = cursor.spanFrom(first.span.start);
  }
  return query;
}

function parseIntersections(cursor: Cursor, first = parseTerm(cursor)): Query {
  return parseSetOperations(cursor, first, ['INTERSECT'], () => parseTerm(cursor));
}

function withOrdering(cursor: Cursor, body: Query): Query {
  const { start } = cursor.token;
  const orderBy = acceptOrderBy(cursor);
  let limit = cursor.accept('LIMIT') && !cursor.accept('ALL') ? parseWholeNumber(cursor) : undefined;
  const offset = cursor.accept('OFFSET') ? parseWholeNumber(cursor) : undefined;
  if (offset !== undefined) cursor.acceptOneOf('ROW', 'ROWS');
  if (limit === undefined && cursor.accept('FETCH')) {
    cursor.expectOneOf('FIRST', 'NEXT');
    limit = parseWholeNumber(cursor);
    cursor.expectOneOf('ROW', 'ROWS');
    cursor.expect('ONLY');
  }
  if (orderBy.length === 0 && limit === undefined && offset === undefined) return body;
  return {
    kind: 'ordered',
    body,
    orderBy,
    limit,
    offset,
    clauseSpan: cursor.spanFrom(start),
    span: cursor.spanFrom(body.span.start),
  };
}

function refuseRecursion({ name, span }: Identifier, script: string, body: Span): void {
  const tokens = tokenize(script.slice(body.start, body.end));
  if (tokens.some(({ text }, at) => text === name && ['FROM', 'JOIN', ','].includes(tokens[at - 1]?.key))) {
    throw scriptFault('invalid', `${name} reads itself, and Flink has no recursive queries.`, span);
  }
}

function parseWith(cursor: Cursor): WithQuery {
  const { start } = cursor.take();
  // Flink reads the word and then ignores it.
  const isRecursive = cursor.accept('RECURSIVE');
  const tables = cursor.list(() => {
    const name = parseIdentifier(cursor, 'a name for the WITH query');
    const columns = cursor.at('(') ? parseColumnList(cursor) : undefined;
    cursor.expect('AS');
    // Each may read the one before, so a long list is as deep as nested queries.
    cursor.deepen();
    const query = parseBracketedQuery(cursor);
    if (isRecursive && query.kind === 'set-operation') refuseRecursion(name, cursor.script, query.span);
    return { name, columns, query, span: cursor.spanFrom(name.span.start) };
  });
  return { kind: 'with', tables, body: parseQuery(cursor), span: cursor.spanFrom(start) };
}

/** `first` is a leading query in brackets that the caller has already read. */
export function parseQuery(cursor: Cursor, first?: Query): Query {
  if (first) cursor.deepen();
  return cursor.nested(() => {
    if (!first && cursor.at('WITH')) return parseWith(cursor);
    const left = parseIntersections(cursor, first);
    return withOrdering(
      cursor,
      parseSetOperations(cursor, left, ['UNION', 'EXCEPT'], () => parseIntersections(cursor)),
    );
  });
}
