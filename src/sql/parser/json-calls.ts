import type { Expression, JsonBehaviour, JsonClauses } from '../ast';
import type { CallForm } from './calls';
import type { Cursor } from './cursor';
import { parseExpression } from './operators';
import { parseType } from './types';

function acceptBehaviour(cursor: Cursor): JsonBehaviour | undefined {
  if (cursor.accept('DEFAULT')) return { kind: 'DEFAULT', value: parseExpression(cursor) };
  if (cursor.accept('EMPTY')) return { kind: `EMPTY ${cursor.expectOneOf('ARRAY', 'OBJECT')}` };
  const kind = cursor.acceptOneOf('NULL', 'ERROR', 'TRUE', 'FALSE', 'UNKNOWN');
  return kind && { kind };
}

function acceptWrapper(cursor: Cursor): JsonClauses['wrapper'] {
  const word = cursor.acceptOneOf('WITH', 'WITHOUT');
  if (!word) return undefined;
  const wrapper = word === 'WITHOUT' ? word : (cursor.acceptOneOf('CONDITIONAL', 'UNCONDITIONAL') ?? 'UNCONDITIONAL');
  cursor.accept('ARRAY');
  cursor.expect('WRAPPER');
  return wrapper;
}

const pathForm: CallForm = (cursor) => {
  const args = cursor.list(parseExpression);
  const json: JsonClauses = {};
  if (cursor.accept('RETURNING')) json.returning = parseType(cursor);
  json.wrapper = acceptWrapper(cursor);
  for (let behaviour; (behaviour = acceptBehaviour(cursor));) {
    cursor.expect('ON');
    json[cursor.expectOneOf('EMPTY', 'ERROR') === 'EMPTY' ? 'onEmpty' : 'onError'] = behaviour;
  }
  return { args, json };
};

function parseMember(cursor: Cursor): Expression[] {
  if (cursor.peek(1).key !== 'VALUE' && cursor.peek(1).key !== ':') cursor.accept('KEY');
  const key = parseExpression(cursor);
  cursor.expectOneOf('VALUE', ':');
  return [key, parseExpression(cursor)];
}

function builderForm(readItem: (cursor: Cursor) => Expression[]): CallForm {
  return (cursor) => {
    const args =
      cursor.at(')') || (cursor.peek(1).key === 'ON' && cursor.peek(2).key === 'NULL')
        ? []
        : cursor.list(readItem).flat();
    const onNull = (['NULL', 'ABSENT'] as const).find((word) => cursor.accept(word, 'ON', 'NULL'));
    return { args, json: { onNull } };
  };
}

const objectForm = builderForm(parseMember);
const arrayForm = builderForm((cursor) => [parseExpression(cursor)]);

export const JSON_FORMS = new Map([
  ['JSON_VALUE', pathForm],
  ['JSON_QUERY', pathForm],
  ['JSON_EXISTS', pathForm],
  ['JSON_OBJECT', objectForm],
  ['JSON_OBJECTAGG', objectForm],
  ['JSON_ARRAY', arrayForm],
  ['JSON_ARRAYAGG', arrayForm],
]);
