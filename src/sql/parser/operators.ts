/** Expressions, by Pratt's method: an operator takes what stands on its left only if it binds tighter than `least`. */
import { scriptFault } from '../../values/fault';
import type { BinaryOperator, Expression, UnaryOperator } from '../ast';
import { type Cursor, spanOf } from './cursor';
import { parseIdentifier } from './names';
import { parseBracketed, parsePrimary } from './primaries';

const POWER = { or: 1, and: 2, not: 3, is: 4, compare: 5, test: 6, add: 7, multiply: 8, sign: 9, access: 10 };

function each(power: number, ...keys: string[]): [string, number][] {
  return keys.map((key) => [key, power]);
}

const TESTS = ['BETWEEN', 'IN', 'LIKE', 'SIMILAR', 'ILIKE', 'RLIKE'];

const INFIX_POWERS = new Map([
  ...each(POWER.or, 'OR'),
  ...each(POWER.and, 'AND'),
  ...each(POWER.is, 'IS'),
  ...each(POWER.compare, '=', '<>', '!=', '<', '<=', '>', '>=', 'OVERLAPS'),
  ...each(POWER.test, ...TESTS),
  ...each(POWER.add, '+', '-'),
  ...each(POWER.multiply, '*', '/', '%', '||'),
  ...each(POWER.access, '[', '.', '::'),
]);

function infixPower(cursor: Cursor): number {
  const { key } = cursor.token;
  if (key === 'NOT') return TESTS.includes(cursor.peek(1).key) ? POWER.test : 0;
  if (key === 'IS' && (cursor.at('IS', 'DISTINCT') || cursor.at('IS', 'NOT', 'DISTINCT'))) return POWER.compare;
  if (key === '.' && cursor.peek(1).key === '*') return 0;
  return INFIX_POWERS.get(key) ?? 0;
}

function parsePrefix(cursor: Cursor): Expression {
  const { key, start } = cursor.token;
  if (key !== 'NOT' && key !== '-' && key !== '+') return parsePrimary(cursor);
  cursor.take();
  if (key === '-' && cursor.token.kind === 'number') {
    return { kind: 'number', text: `-${cursor.take().text}`, span: cursor.spanFrom(start) };
  }
  const operand = parseAbove(cursor, key === 'NOT' ? POWER.not : POWER.sign);
  return { kind: 'unary', operator: key, operand, span: cursor.spanFrom(start) };
}

function parseIs(cursor: Cursor, operand: Expression): Expression {
  const { start } = operand.span;
  const not = cursor.accept('NOT') ? 'NOT ' : '';
  const word = cursor.expectOneOf('NULL', 'TRUE', 'FALSE', 'UNKNOWN', 'DISTINCT', 'JSON');
  if (word === 'DISTINCT') {
    cursor.expect('FROM');
    const right = parseAbove(cursor, POWER.compare);
    return { kind: 'binary', operator: `IS ${not}DISTINCT FROM`, left: operand, right, span: cursor.spanFrom(start) };
  }
  if (word === 'JSON') {
    const nameSpan = spanOf(cursor.previous);
    const name = cursor.acceptOneOf('VALUE', 'OBJECT', 'ARRAY', 'SCALAR') ?? 'VALUE';
    const span = cursor.spanFrom(start);
    const call: Expression = {
      kind: 'call',
      name: 'IS JSON',
      nameSpan,
      args: [operand, { kind: 'symbol', name, span }],
      span,
    };
    return not ? { kind: 'unary', operator: 'NOT', operand: call, span } : call;
  }
  const operator: UnaryOperator = `IS ${not}${word === 'UNKNOWN' ? 'NULL' : word}`;
  return { kind: 'unary', operator, operand, span: cursor.spanFrom(start) };
}

function parseIn(cursor: Cursor, operand: Expression, negated: boolean): Expression {
  const list = parseBracketed(cursor);
  const span = cursor.spanFrom(operand.span.start);
  return list.length === 1 && list[0].kind === 'subquery'
    ? { kind: 'in-query', operand, query: list[0].query, negated, span }
    : { kind: 'in-list', operand, list, negated, span };
}

function parseTest(cursor: Cursor, operand: Expression): Expression {
  const { start } = operand.span;
  const negated = cursor.accept('NOT');
  const word = cursor.take();
  if (word.key === 'IN') return parseIn(cursor, operand, negated);
  if (word.key === 'BETWEEN') {
    const symmetric = cursor.acceptOneOf('SYMMETRIC', 'ASYMMETRIC') === 'SYMMETRIC';
    const low = parseAbove(cursor, POWER.test);
    cursor.expect('AND');
    const high = parseAbove(cursor, POWER.test);
    return { kind: 'between', operand, low, high, negated, symmetric, span: cursor.spanFrom(start) };
  }
  if (word.key === 'ILIKE' || word.key === 'RLIKE') {
    const instead = word.key === 'ILIKE' ? 'LOWER(…) LIKE …' : 'REGEXP(text, pattern)';
    throw scriptFault('invalid', `Flink has no ${word.key}. Write ${instead} instead.`, spanOf(word));
  }
  if (word.key === 'SIMILAR') cursor.expect('TO');
  const pattern = parseAbove(cursor, POWER.test);
  const escape = cursor.accept('ESCAPE') ? parseAbove(cursor, POWER.test) : undefined;
  const operator = word.key === 'LIKE' ? 'LIKE' : 'SIMILAR TO';
  return { kind: 'like', operator, operand, pattern, escape, negated, span: cursor.spanFrom(start) };
}

function parseAccess(cursor: Cursor, operand: Expression): Expression {
  const { start } = operand.span;
  const mark = cursor.take();
  if (mark.key === '::')
    throw scriptFault('invalid', 'Flink has no :: operator. Write CAST(value AS type).', spanOf(mark));
  if (mark.key === '.') {
    return { kind: 'field', operand, field: parseIdentifier(cursor, 'a field name'), span: cursor.spanFrom(start) };
  }
  const index = parseExpression(cursor);
  cursor.expect(']');
  return { kind: 'index', operand, index, span: cursor.spanFrom(start) };
}

function parseInfix(cursor: Cursor, left: Expression, power: number): Expression {
  const { start } = left.span;
  const { key } = cursor.token;
  if (power === POWER.test) return parseTest(cursor, left);
  if (power === POWER.access) return parseAccess(cursor, left);
  if (cursor.accept('IS')) return parseIs(cursor, left);
  if (key === 'AND' || key === 'OR') {
    const operands = [left];
    while (cursor.accept(key)) operands.push(parseAbove(cursor, power));
    return { kind: 'logical', operator: key, operands, span: cursor.spanFrom(start) };
  }
  const mark = cursor.take();
  if (key === '=' && cursor.at('=') && cursor.token.start === mark.end) {
    throw scriptFault('invalid', 'SQL compares with a single =.', { start: mark.start, end: cursor.token.end }, '=');
  }
  if (power === POWER.compare && ['ANY', 'SOME', 'ALL'].includes(cursor.token.key) && key !== '!=') {
    const negated = cursor.at('ALL');
    if (key !== (negated ? '<>' : '='))
      throw cursor.unsupported(`${key} ${cursor.token.key}. It has = ANY and <> ALL`, mark.start);
    cursor.take();
    return parseIn(cursor, left, negated);
  }
  if (key === '!=') throw scriptFault('invalid', 'Flink does not take !=. Write <> instead.', spanOf(mark), '<>');
  const operator = key as BinaryOperator;
  return { kind: 'binary', operator, left, right: parseAbove(cursor, power), span: cursor.spanFrom(start) };
}

function parseAbove(cursor: Cursor, least: number): Expression {
  return cursor.nested(() => {
    let left = parsePrefix(cursor);
    for (let power = infixPower(cursor); power > least; power = infixPower(cursor)) {
      cursor.deepen();
      left = parseInfix(cursor, left, power);
    }
    return left;
  });
}

export function parseExpression(cursor: Cursor): Expression {
  return parseAbove(cursor, 0);
}

/** Stops before a comparison or IN, which `POSITION(a IN b)` needs. */
export function parseArithmetic(cursor: Cursor): Expression {
  return parseAbove(cursor, POWER.test);
}
