import { literal, typedCall } from '../../expressions/build';
import type { Expr } from '../../expressions/expr';
import { columnsOf } from '../../expressions/walk';
import { INT, isText } from '../../values/types';
import { jsonSteps } from './invert';
import { holdsCell, RECORD_TIME, type Source } from './source';

const MEMBERS = ['.', '[]', 'JSON_VALUE', 'JSON_QUERY', 'SPLIT_INDEX', 'REGEXP_EXTRACT'];
const TIME_READERS = ['TO_TIMESTAMP', 'TO_TIMESTAMP_LTZ', 'TO_DATE'];

/**
 * The places in a row that an expression reads, each with the type that it is read as: a column, a field, a map's entry,
 * a JSON member, or text that is parsed as a number or a time.
 */
export function placesIn(expr: Expr): Expr[] {
  if (expr.kind !== 'call') return expr.kind === 'column' ? [expr] : [];
  if (columnsOf(expr).size === 0) return [];
  const { name, args, span } = expr;
  const asTime = (reader: string, inputs: Expr[]): Expr[] => [typedCall(reader, inputs, RECORD_TIME, span)];
  if (name === 'FROM_UNIXTIME') return asTime('TO_TIMESTAMP_LTZ', [args[0], literal(0, INT, span)]);
  if (name === 'UNIX_TIMESTAMP' && args[0].kind === 'column') return asTime('TO_TIMESTAMP', args);
  const parses = name.endsWith('CAST') && isText(args[0].type) && !isText(expr.type);
  return parses || MEMBERS.includes(name) || TIME_READERS.includes(name) ? [expr] : args.flatMap(placesIn);
}

export function nameOfPlace(place: Expr, source: Source): string {
  if (place.kind === 'literal') return 'value';
  if (place.kind === 'column')
    return holdsCell(source, place.index) ? source.fields[place.index - source.first].name : 'value';
  const [whole, member] = place.args;
  if (member?.kind === 'literal') {
    if (place.name === '.' && whole.type.kind === 'ROW') return whole.type.fields[Number(member.value)].name;
    if (place.name === '[]' && typeof member.value === 'string') return member.value;
    if (place.name.startsWith('JSON_')) return jsonSteps(String(member.value)).at(-1) ?? 'value';
  }
  return whole ? nameOfPlace(whole, source) : 'value';
}
