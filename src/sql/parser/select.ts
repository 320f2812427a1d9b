import type { Span } from '../../values/fault';
import type { Expression, GroupItem, Select, SelectItem } from '../ast';
import { CLAUSE_WORDS } from '../keywords';
import type { Cursor } from './cursor';
import { parseFrom } from './from';
import { acceptHints } from './hints';
import { acceptAliasName, parseIdentifier, reservedWordFault } from './names';
import { parseExpression } from './operators';
import { parseWindowSpecification } from './windows';

function parseSelectItem(cursor: Cursor): SelectItem {
  const { start } = cursor.token;
  if (cursor.accept('*')) return { kind: 'star', qualifier: [], span: cursor.spanFrom(start) };
  const expression = parseExpression(cursor);
  if (expression.kind === 'name' && cursor.accept('.', '*')) {
    return { kind: 'star', qualifier: expression.parts, span: cursor.spanFrom(start) };
  }
  const alias = acceptAliasName(cursor);
  const { token } = cursor;
  const endsItem = [',', 'FROM'].includes(cursor.peek(1).key);
  if (!alias && token.kind === 'word' && !CLAUSE_WORDS.has(token.key) && endsItem) throw reservedWordFault(token);
  return { kind: 'expression', expression, alias, span: cursor.spanFrom(start) };
}

function acceptGroupingKind(cursor: Cursor): 'rollup' | 'cube' | 'grouping-sets' | undefined {
  if (cursor.accept('ROLLUP')) return 'rollup';
  if (cursor.accept('CUBE')) return 'cube';
  return cursor.accept('GROUPING', 'SETS') ? 'grouping-sets' : undefined;
}

function parseGroupItem(cursor: Cursor): GroupItem {
  const { start } = cursor.token;
  const kind = acceptGroupingKind(cursor);
  if (kind)
    return { kind, items: cursor.nested(() => cursor.bracketedList(parseGroupItem)), span: cursor.spanFrom(start) };
  if (cursor.accept('(', ')')) return { kind: 'list', expressions: [], span: cursor.spanFrom(start) };
  const isBracketed = cursor.at('(');
  const expression = parseExpression(cursor);
  const { span } = expression;
  return isBracketed && expression.kind === 'row'
    ? { kind: 'list', expressions: expression.items, span }
    : { kind: 'expression', expression, span };
}

function acceptGroupBy(cursor: Cursor): Select['groupBy'] {
  const { start } = cursor.token;
  if (!cursor.accept('GROUP')) return undefined;
  cursor.expect('BY');
  const distinct = cursor.acceptOneOf('DISTINCT', 'ALL') === 'DISTINCT';
  return { items: cursor.list(parseGroupItem), distinct, span: cursor.spanFrom(start) };
}

function acceptCondition(cursor: Cursor, keyword: string): { condition: Expression; span: Span } | undefined {
  const { start } = cursor.token;
  return cursor.accept(keyword) ? { condition: parseExpression(cursor), span: cursor.spanFrom(start) } : undefined;
}

function parseNamedWindow(cursor: Cursor): Select['windows'][number] {
  const name = parseIdentifier(cursor, 'a name for the window');
  cursor.expect('AS');
  return { name, specification: parseWindowSpecification(cursor) };
}

export function parseSelect(cursor: Cursor): Select {
  const { start } = cursor.take();
  return {
    kind: 'select',
    hints: acceptHints(cursor),
    distinct: cursor.acceptOneOf('DISTINCT', 'ALL') === 'DISTINCT',
    items: cursor.list(parseSelectItem),
    from: cursor.accept('FROM') ? parseFrom(cursor) : undefined,
    where: acceptCondition(cursor, 'WHERE'),
    groupBy: acceptGroupBy(cursor),
    having: acceptCondition(cursor, 'HAVING'),
    windows: cursor.accept('WINDOW') ? cursor.list(parseNamedWindow) : [],
    qualify: acceptCondition(cursor, 'QUALIFY'),
    span: cursor.spanFrom(start),
  };
}
