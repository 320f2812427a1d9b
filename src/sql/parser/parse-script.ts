import type { Expression, Query } from '../ast';
import type { Statement } from '../statements';
import { Cursor } from './cursor';
import { parseExpression as readExpression } from './operators';
import { parseQuery as readQuery } from './queries';
import { expectSemicolon, parseStatement } from './statements';

/** Throws a FaultError at the first mistake. The last statement needs no semicolon. */
export function parseScript(script: string): Statement[] {
  const cursor = new Cursor(script);
  const statements = [];
  while (cursor.token.kind !== 'end') {
    if (cursor.accept(';')) continue;
    statements.push(parseStatement(cursor));
    expectSemicolon(cursor);
  }
  return statements;
}

function parseWhole<Part>(text: string, readPart: (cursor: Cursor) => Part): Part {
  const cursor = new Cursor(text);
  const part = readPart(cursor);
  if (cursor.token.kind !== 'end') throw cursor.unexpected('nothing more');
  return part;
}

export function parseQuery(text: string): Query {
  return parseWhole(text, readQuery);
}

export function parseExpression(text: string): Expression {
  return parseWhole(text, readExpression);
}
