import { scriptFault } from '../../values/fault';
import type { Call, Expression } from '../ast';
import { type Cursor, spanOf } from './cursor';
import { JSON_FORMS } from './json-calls';
import { isName, parseIdentifier } from './names';
import { parseArithmetic, parseExpression } from './operators';
import { parseQuery, startsQuery } from './queries';
import { parseWindowSpecification } from './windows';

/** Reads what stands between a call's brackets. */
export type CallForm = (cursor: Cursor) => Pick<Call, 'args' | 'star' | 'starOf' | 'distinct' | 'nulls' | 'json'>;

const TIME_UNITS = (
  'MILLENNIUM CENTURY DECADE YEAR ISOYEAR QUARTER MONTH WEEK DAY DOY DOW ISODOW HOUR MINUTE SECOND MILLISECOND ' +
  'MICROSECOND NANOSECOND EPOCH'
).split(' ');

const UNIT_SYNONYMS = new Map([
  ['DAYOFWEEK', 'DOW'],
  ['DAYOFYEAR', 'DOY'],
  ['FRAC_SECOND', 'NANOSECOND'],
]);

function parseTimeUnit(cursor: Cursor): Expression {
  const word = cursor.token.key.replace(/^SQL_TSI_/, '');
  const name = UNIT_SYNONYMS.get(word) ?? word;
  if (!TIME_UNITS.includes(name)) throw cursor.unexpected('a time unit, such as SECOND or DAY', TIME_UNITS);
  return { kind: 'symbol', name, span: spanOf(cursor.take()) };
}

function acceptNullTreatment(cursor: Cursor): Call['nulls'] {
  return (['IGNORE', 'RESPECT'] as const).find((word) => cursor.accept(word, 'NULLS'));
}

function parseArgument(cursor: Cursor): Expression {
  const { start } = cursor.token;
  if (cursor.peek(1).key === '=>')
    throw scriptFault('invalid', 'Only a table function takes named arguments.', spanOf(cursor.token));
  if (!startsQuery(cursor.token)) return parseExpression(cursor);
  return { kind: 'subquery', query: parseQuery(cursor), span: cursor.spanFrom(start) };
}

const ordinaryForm: CallForm = (cursor) => {
  if (cursor.at(')')) return { args: [] };
  if (cursor.accept('*')) return { args: [], star: true };
  if (isName(cursor.token) && cursor.peek(1).key === '.' && cursor.peek(2).key === '*') {
    const starOf = parseIdentifier(cursor);
    cursor.expect('.', '*');
    return { args: [], star: true, starOf };
  }
  const distinct = cursor.acceptOneOf('DISTINCT', 'ALL') === 'DISTINCT';
  const args = cursor.list(parseArgument);
  if (cursor.at('ORDER', 'BY')) throw cursor.unsupported('ORDER BY inside an aggregate');
  return { args, distinct, nulls: acceptNullTreatment(cursor) };
};

/** Arguments that follow the first, each after one of its own separators. */
function keywordForm(readFirst: (cursor: Cursor) => Expression, ...separators: string[][]): CallForm {
  return (cursor) => {
    const args = [readFirst(cursor)];
    for (const choices of separators) {
      if (cursor.at(')')) break;
      if (!cursor.acceptOneOf(...choices))
        throw cursor.unexpected(choices[0] === ',' ? 'a comma' : choices[0], choices);
      args.push(parseExpression(cursor));
    }
    return { args };
  };
}

/** What POSITION looks for. */
function parseSought(cursor: Cursor): Expression {
  const isBracketed = cursor.at('(');
  const sought = parseArithmetic(cursor);
  if (!isBracketed && !['binary', 'unary', 'index', 'field'].includes(sought.kind)) return sought;
  const message = 'Before IN, POSITION takes no operator or bracket. LOCATE(sought, text) takes any expression.';
  throw scriptFault('invalid', message, sought.span);
}

const roundingForm: CallForm = (cursor) => {
  const value = parseExpression(cursor);
  return { args: cursor.accept('TO') ? [value, parseTimeUnit(cursor)] : [value] };
};

const trimForm: CallForm = (cursor) => {
  const span = spanOf(cursor.token);
  const side = cursor.acceptOneOf('BOTH', 'LEADING', 'TRAILING');
  const symbol: Expression = { kind: 'symbol', name: side ?? 'BOTH', span };
  const space: Expression = { kind: 'string', value: ' ', span };
  const first = cursor.at('FROM') ? space : parseExpression(cursor);
  return { args: cursor.accept('FROM') ? [symbol, first, parseExpression(cursor)] : [symbol, space, first] };
};

function formOf(name: string): CallForm {
  switch (name) {
    case 'EXTRACT':
      return keywordForm(parseTimeUnit, ['FROM']);
    case 'TIMESTAMPADD':
    case 'TIMESTAMPDIFF':
      return keywordForm(parseTimeUnit, [','], [',']);
    case 'SUBSTRING':
      return keywordForm(parseExpression, ['FROM', ','], ['FOR', ',']);
    case 'POSITION':
      return keywordForm(parseSought, ['IN'], ['FROM']);
    case 'OVERLAY':
      return keywordForm(parseExpression, ['PLACING'], ['FROM'], ['FOR']);
    case 'FLOOR':
    case 'CEIL':
    case 'CEILING':
      return roundingForm;
    case 'TRIM':
      return trimForm;
    default:
      return JSON_FORMS.get(name) ?? ordinaryForm;
  }
}

export function parseCall(cursor: Cursor): Call {
  const word = cursor.take();
  const name = word.text.toUpperCase();
  const nameSpan = spanOf(word);
  cursor.expect('(');
  const call: Call = { kind: 'call', name, nameSpan, ...formOf(name)(cursor), span: nameSpan };
  if (!cursor.accept(')')) throw cursor.unexpected(`a comma or the ) that closes ${name}`);
  call.nulls ??= acceptNullTreatment(cursor);
  if (cursor.at('WITHIN', 'GROUP')) throw scriptFault('invalid', 'Flink has no WITHIN GROUP.', spanOf(cursor.token));
  if (cursor.accept('FILTER')) {
    cursor.expect('(', 'WHERE');
    call.filter = parseExpression(cursor);
    cursor.expect(')');
  }
  if (cursor.accept('OVER')) {
    const base = cursor.at('(') ? undefined : parseIdentifier(cursor, 'a window in brackets, or the name of one');
    call.over = base ? { base, partitionBy: [], orderBy: [], span: base.span } : parseWindowSpecification(cursor);
  }
  call.span = cursor.spanFrom(word.start);
  return call;
}
