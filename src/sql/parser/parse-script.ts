import { type Fault, FaultError, type Span } from '../../values/fault';
import type { Expression } from '../ast';
import type { Token } from '../lexer';
import { createdName } from '../outline';
import type { Statement } from '../statements';
import { Cursor } from './cursor';
import { otherDialect } from './dialects';
import { parseExpression as readExpression } from './operators';
import { expectSemicolon, parseStatement } from './statements';
import { unclosedQuote } from './unclosed-quote';

/** A statement that does not parse. */
export interface Unparsed {
  kind: 'unparsed';
  fault: Fault;
  /** The table or view that it was to create. */
  creates?: string;
  holdsQuery?: boolean;
  span: Span;
}

export interface ParsedScript {
  statements: (Statement | Unparsed)[];
  /** Each at the token that a semicolon should follow. The statements are read as if it were there. */
  missingSemicolons: Fault[];
}

/** Moves past a statement that failed, to where the next one starts. */
function skipStatement(cursor: Cursor, from: number): void {
  const isSet = cursor.tokensFrom(from).some(({ key }, at) => at === 1 && key === 'STATEMENT');
  const atEnd = (): boolean => cursor.token.kind === 'end';
  const atNext = (): boolean => cursor.position > from && cursor.at('CREATE') && cursor.startsLine();
  while (isSet && !atEnd() && !atNext() && cursor.previous.key !== 'END') {
    while (!atEnd() && !cursor.accept(';')) cursor.take();
    cursor.accept('END');
  }
  while (!atEnd() && !cursor.at(';') && !atNext()) cursor.take();
}

function recover(cursor: Cursor, from: number, error: FaultError): Unparsed {
  const unclosed = unclosedQuote([...cursor.tokensFrom(from), cursor.token], cursor.script);
  cursor.leaveNesting();
  // Past an unclosed quote, text and SQL have changed places, and every further fault would be an echo.
  if (unclosed) while (cursor.token.kind !== 'end') cursor.take();
  else skipStatement(cursor, from);
  const tokens = cursor.tokensFrom(from);
  const { fault } = unclosed ?? (error.fault.kind === 'invalid' ? otherDialect(tokens) : undefined) ?? error;
  const holdsQuery = tokens.some(({ key }) => key === 'SELECT');
  return { kind: 'unparsed', fault, creates: createdName(tokens), holdsQuery, span: cursor.spanFrom(tokens[0].start) };
}

/** Reads every statement, going on after those that fail. The tokens' places must be in `script`. */
export function parseStatements(script: string, tokens?: Token[]): ParsedScript {
  const cursor = new Cursor(script, tokens);
  const statements = [];
  while (cursor.token.kind !== 'end') {
    if (cursor.accept(';')) continue;
    const from = cursor.position;
    try {
      const statement = parseStatement(cursor);
      expectSemicolon(cursor);
      statements.push(statement);
    } catch (error) {
      if (!(error instanceof FaultError)) throw error;
      statements.push(recover(cursor, from, error));
    }
  }
  return { statements, missingSemicolons: cursor.missingSemicolons };
}

/** Throws a FaultError at a mistake. The last statement needs no semicolon. */
export function parseScript(script: string): Statement[] {
  const { statements, missingSemicolons } = parseStatements(script);
  if (missingSemicolons.length > 0) throw new FaultError(missingSemicolons[0]);
  return statements.map((statement) => {
    if (statement.kind === 'unparsed') throw new FaultError(statement.fault);
    return statement;
  });
}

/** One expression, with nothing after it. */
export function parseExpression(text: string): Expression {
  const cursor = new Cursor(text);
  const expression = readExpression(cursor);
  if (cursor.token.kind !== 'end') throw cursor.unexpected('nothing more');
  return expression;
}
