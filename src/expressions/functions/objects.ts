import { UnplacedError } from '../../values/fault';
import { type Field, isText, nullable, rowType } from '../../values/types';
import type { Row } from '../../values/value';
import type { FunctionDefinition } from '../definition';
import type { Expr } from '../expr';

function constantText(arg: Expr, what: string): string {
  if (arg.kind === 'literal' && isText(arg.type) && typeof arg.value === 'string') return arg.value;
  throw new UnplacedError(`${what} must be a literal text.`, 'invalid');
}

/** From the arguments after the first, which are names and values in turn. Undefined if one lacks its value. */
function fieldsOf([, ...pairs]: Expr[]): Field[] | undefined {
  if (pairs.length % 2 !== 0) return undefined;
  const fields: Field[] = [];
  for (let at = 0; at < pairs.length; at += 2) {
    const name = constantText(pairs[at], 'The name of a field');
    if (fields.some((field) => field.name === name))
      throw new UnplacedError(`The field ${name} is given twice.`, 'invalid');
    fields.push({ name, type: pairs[at + 1].type });
  }
  return fields;
}

export const OBJECTS: FunctionDefinition[] = [
  {
    name: 'OBJECT_OF',
    takes: ['string, value?...'],
    written: 'OBJECT_OF(class[, name, value, ...])',
    returns(args) {
      const fields = fieldsOf(args);
      return fields && { ...rowType(fields), className: constantText(args[0], 'The name of a class') };
    },
    compile(inputs) {
      const values = inputs.filter((_, at) => at > 0 && at % 2 === 0);
      return (row) => values.map((value) => value(row));
    },
  },
  {
    name: 'OBJECT_UPDATE',
    takes: ['value, string, value...'],
    written: 'OBJECT_UPDATE(object, name, value, ...)',
    returns(args) {
      const [{ type }] = args;
      const updates = fieldsOf(args);
      if (type.kind !== 'ROW' || type.className === undefined || !updates) return undefined;
      const unknown = updates.find(({ name }) => !type.fields.some((field) => field.name === name));
      if (unknown) throw new UnplacedError(`This object has no field ${unknown.name}.`, 'invalid');
      const fields = type.fields.map((field) => updates.find(({ name }) => name === field.name) ?? field);
      return nullable({ ...type, fields });
    },
    compile(inputs, { args, type }) {
      const names = fieldsOf(args)?.map(({ name }) => name) ?? [];
      const places = type.kind === 'ROW' ? type.fields.map(({ name }) => names.indexOf(name)) : [];
      return (row) => {
        const object = inputs[0](row) as Row | null;
        return object && places.map((place, at) => (place < 0 ? object[at] : inputs[2 + 2 * place](row)));
      };
    },
  },
];
