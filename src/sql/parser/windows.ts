import type { Expression, FrameBound, OrderItem, WindowSpecification } from '../ast';
import type { Cursor } from './cursor';
import { isName, parseIdentifier } from './names';
import { parseArithmetic, parseExpression } from './operators';

function parseOrderItem(cursor: Cursor): OrderItem {
  const expression = parseExpression(cursor);
  const descending = cursor.acceptOneOf('ASC', 'DESC') === 'DESC';
  let nulls: OrderItem['nulls'];
  if (cursor.accept('NULLS')) nulls = cursor.expectOneOf('FIRST', 'LAST') === 'FIRST' ? 'first' : 'last';
  return { expression, descending, nulls, span: cursor.spanFrom(expression.span.start) };
}

export function acceptOrderBy(cursor: Cursor): OrderItem[] {
  if (!cursor.accept('ORDER')) return [];
  cursor.expect('BY');
  return cursor.list(parseOrderItem);
}

export function acceptPartitionBy(cursor: Cursor): Expression[] {
  if (!cursor.accept('PARTITION')) return [];
  cursor.expect('BY');
  return cursor.list(parseExpression).flatMap((key) => (key.kind === 'row' ? key.items : [key]));
}

function parseFrameBound(cursor: Cursor): FrameBound {
  const { start } = cursor.token;
  if (cursor.accept('CURRENT')) {
    cursor.expect('ROW');
    return { kind: 'current-row', span: cursor.spanFrom(start) };
  }
  const distance = cursor.accept('UNBOUNDED') ? undefined : parseArithmetic(cursor);
  const side = cursor.expectOneOf('PRECEDING', 'FOLLOWING') === 'PRECEDING' ? 'preceding' : 'following';
  const span = cursor.spanFrom(start);
  return distance ? { kind: side, distance, span } : { kind: `unbounded-${side}`, span };
}

function acceptFrame(cursor: Cursor): WindowSpecification['frame'] {
  const from = cursor.token.start;
  const word = cursor.acceptOneOf('ROWS', 'RANGE');
  if (!word) return undefined;
  const isBetween = cursor.accept('BETWEEN');
  const start = parseFrameBound(cursor);
  if (isBetween) cursor.expect('AND');
  const end: FrameBound = isBetween ? parseFrameBound(cursor) : { kind: 'current-row', span: start.span };
  return { unit: word === 'ROWS' ? 'rows' : 'range', start, end, span: cursor.spanFrom(from) };
}

export function parseWindowSpecification(cursor: Cursor): WindowSpecification {
  const { start } = cursor.token;
  cursor.expect('(');
  const base = isName(cursor.token) && cursor.peek(1).key !== 'BY' ? parseIdentifier(cursor) : undefined;
  const partitionBy = acceptPartitionBy(cursor);
  const orderBy = acceptOrderBy(cursor);
  const frame = acceptFrame(cursor);
  if (!cursor.accept(')')) throw cursor.unexpected('the ) that closes this window');
  return { base, partitionBy, orderBy, frame, span: cursor.spanFrom(start) };
}
