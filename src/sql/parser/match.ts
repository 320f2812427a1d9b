import { scriptFault } from '../../values/fault';
import type { AfterMatch, MatchRecognize, Pattern, TableReference } from '../ast';
import type { Cursor } from './cursor';
import { isName, parseIdentifier, parseWholeNumber } from './names';
import { parseExpression } from './operators';
import { acceptOrderBy, acceptPartitionBy } from './windows';

function acceptQuantifier(cursor: Cursor): { min: number; max: number } | undefined {
  if (cursor.accept('*')) return { min: 0, max: Infinity };
  if (cursor.accept('+')) return { min: 1, max: Infinity };
  if (cursor.accept('?')) return { min: 0, max: 1 };
  if (!cursor.accept('{')) return undefined;
  if (cursor.at(','))
    throw scriptFault('invalid', 'Flink needs the least count too, as in {0,3}.', {
      start: cursor.token.start,
      end: cursor.token.end,
    });
  const min = parseWholeNumber(cursor);
  let max = min;
  if (cursor.accept(',')) max = cursor.at('}') ? Infinity : parseWholeNumber(cursor);
  cursor.expect('}');
  return { min, max };
}

function parseFactor(cursor: Cursor): Pattern {
  const { start, end } = cursor.token;
  if (cursor.at('PERMUTE') || cursor.at('^') || cursor.at('{', '-')) {
    throw scriptFault('invalid', "Flink's patterns have no PERMUTE, anchors or exclusions.", { start, end });
  }
  const pattern: Pattern = cursor.at('(')
    ? parsePattern(cursor)
    : { kind: 'variable', name: parseIdentifier(cursor, 'a pattern variable'), span: { start, end } };
  const quantifier = acceptQuantifier(cursor);
  if (!quantifier) return pattern;
  return { kind: 'repeat', pattern, ...quantifier, reluctant: cursor.accept('?'), span: cursor.spanFrom(start) };
}

function parseSequence(cursor: Cursor): Pattern {
  const { start } = cursor.token;
  const items = [parseFactor(cursor)];
  while (isName(cursor.token) || cursor.at('(') || cursor.at('{')) items.push(parseFactor(cursor));
  return items.length === 1 ? items[0] : { kind: 'sequence', items, span: cursor.spanFrom(start) };
}

function parsePattern(cursor: Cursor): Pattern {
  return cursor.nested(() => {
    const { start } = cursor.token;
    cursor.expect('(');
    const items = [parseSequence(cursor)];
    while (cursor.accept('|')) items.push(parseSequence(cursor));
    cursor.expect(')');
    return items.length === 1 ? items[0] : { kind: 'alternation', items, span: cursor.spanFrom(start) };
  });
}

function acceptAfterMatch(cursor: Cursor): AfterMatch | undefined {
  const { start } = cursor.token;
  if (!cursor.accept('AFTER')) return undefined;
  cursor.expect('MATCH', 'SKIP');
  if (cursor.expectOneOf('PAST', 'TO') === 'PAST') {
    cursor.expect('LAST', 'ROW');
    return { kind: 'past-last-row', span: cursor.spanFrom(start) };
  }
  if (cursor.accept('NEXT', 'ROW')) return { kind: 'to-next-row', span: cursor.spanFrom(start) };
  const kind = cursor.acceptOneOf('FIRST', 'LAST') === 'FIRST' ? 'to-first' : 'to-last';
  return { kind, variable: parseIdentifier(cursor, 'a pattern variable'), span: cursor.spanFrom(start) };
}

function parseMeasure(cursor: Cursor): MatchRecognize['measures'][number] {
  const { start } = cursor.token;
  if (cursor.peek(1).kind === 'word' && cursor.peek(1).key !== 'AS') cursor.acceptOneOf('RUNNING', 'FINAL');
  const expression = parseExpression(cursor);
  cursor.expect('AS');
  return { expression, alias: parseIdentifier(cursor, 'a name for the measure'), span: cursor.spanFrom(start) };
}

function parseDefinition(cursor: Cursor): MatchRecognize['define'][number] {
  const variable = parseIdentifier(cursor, 'a pattern variable');
  cursor.expect('AS');
  return { variable, condition: parseExpression(cursor), span: cursor.spanFrom(variable.span.start) };
}

function acceptAllRows(cursor: Cursor): MatchRecognize['allRows'] {
  const { start } = cursor.token;
  const word = cursor.acceptOneOf('ONE', 'ALL');
  if (word) cursor.expect(word === 'ONE' ? 'ROW' : 'ROWS', 'PER', 'MATCH');
  return word === 'ALL' ? cursor.spanFrom(start) : undefined;
}

export function parseMatchRecognize(cursor: Cursor, input: TableReference): MatchRecognize {
  const { start } = cursor.take();
  cursor.expect('(');
  const partitionBy = acceptPartitionBy(cursor);
  const orderBy = acceptOrderBy(cursor);
  const measures = cursor.accept('MEASURES') ? cursor.list(parseMeasure) : [];
  const allRows = acceptAllRows(cursor);
  const after = acceptAfterMatch(cursor);
  cursor.expect('PATTERN');
  const pattern = parsePattern(cursor);
  const within = cursor.accept('WITHIN') ? parseExpression(cursor) : undefined;
  if (cursor.at('SUBSET')) throw cursor.unsupported('SUBSET');
  cursor.expect('DEFINE');
  const define = cursor.list(parseDefinition);
  if (!cursor.accept(')')) throw cursor.unexpected('a comma or the ) that closes MATCH_RECOGNIZE');
  const spans = { clauseSpan: cursor.spanFrom(start), span: cursor.spanFrom(input.span.start) };
  return { kind: 'match', input, partitionBy, orderBy, measures, allRows, after, pattern, within, define, ...spans };
}
