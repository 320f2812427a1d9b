import { scriptFault } from '../../values/fault';
import type { Hint, Identifier } from '../ast';
import { didYouMean, nearName } from '../near-name';
import { type Cursor, spanOf } from './cursor';
import { parseIdentifier, parseString } from './names';

const HINTS = ['OPTIONS', 'STATE_TTL', 'LOOKUP', 'BROADCAST', 'SHUFFLE_HASH', 'SHUFFLE_MERGE', 'NEST_LOOP'];

function parseHint(cursor: Cursor): Hint {
  const { name, span } = parseIdentifier(cursor, 'a hint');
  if (!HINTS.includes(name.toUpperCase())) {
    const near = nearName(name, HINTS);
    throw scriptFault('invalid', `Flink has no hint ${name}.${didYouMean(near)}`, span, near);
  }
  const hint: Hint = { name: name.toUpperCase(), options: [], args: [], span };
  const readWord = (): Identifier => {
    const isLiteral = cursor.token.kind === 'string' || cursor.token.kind === 'number';
    return isLiteral ? { span: spanOf(cursor.token), name: cursor.take().text } : parseIdentifier(cursor);
  };
  const readArgument = (): void => {
    const key = readWord();
    if (!cursor.accept('=')) return void hint.args.push(key);
    const value = parseString(cursor, "the option's value in single quotes");
    hint.options.push({ key: key.name, value: value.text, keySpan: key.span, valueSpan: value.span });
  };
  if (cursor.at('(')) cursor.bracketedList(readArgument, true);
  return { ...hint, span: cursor.spanFrom(span.start) };
}

export function acceptHints(cursor: Cursor): Hint[] {
  if (!cursor.accept('/*+')) return [];
  const hints = cursor.list(parseHint);
  cursor.expect('*/');
  return hints;
}
