import type { Expression } from '../ast';
import type { Statement } from '../statements';
import { Cursor } from './cursor';
import { parseExpression as readExpression } from './operators';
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

/** One expression, with nothing after it. */
export function parseExpression(text: string): Expression {
  const cursor = new Cursor(text);
  const expression = readExpression(cursor);
  if (cursor.token.kind !== 'end') throw cursor.unexpected('nothing more');
  return expression;
}
