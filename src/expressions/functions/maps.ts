import { UnplacedError } from '../../values/fault';
import { keyOf } from '../../values/key';
import { arrayType, isInteger, mapType, notNull, partsOf, rowType, type SqlType } from '../../values/types';
import type { Row, Value } from '../../values/value';
import { literal, literalValue } from '../build';
import { castTo, unify } from '../coerce';
import { orNull, plain, strictly, type FunctionDefinition } from '../definition';
import type { Expr } from '../expr';
import { typeOfAll } from './arrays';

/** Of equal keys the last wins. */
function mapOf(entries: Row[]): Row {
  return [...new Map(entries.map((entry) => [keyOf(entry[0]), entry])).values()];
}

const keysIn = <Item>(items: readonly Item[]): Item[] => items.filter((_, at) => at % 2 === 0);
const valuesIn = <Item>(items: readonly Item[]): Item[] => items.filter((_, at) => at % 2 === 1);
const partOf = (args: Expr[], index: number): SqlType => partsOf(args[0].type)[index];

function coerceIndex([collection, index]: Expr[]): Expr[] | undefined {
  if (collection.type.kind === 'MAP') {
    const { key } = collection.type;
    const common = typeOfAll([index, literal(null, key, index.span)]);
    return common && [castTo(collection, { ...collection.type, key: common }), castTo(index, common)];
  }
  if (!isInteger(index.type)) return undefined;
  if (Number(literalValue(index) ?? 1) < 1)
    throw new UnplacedError('The elements of an array count from 1.', 'invalid');
  return [collection, index];
}

export const MAPS: FunctionDefinition[] = [
  {
    name: '[]',
    takes: ['array, integer', 'map, value'],
    written: 'array[integer] or map[value]',
    coerce: coerceIndex,
    returns: orNull(([{ type }]) => partsOf(type).at(-1)),
    run: ({ args }) => {
      if (args[0].type.kind === 'ARRAY') return (array: Row, index: number) => array[Number(index) - 1] ?? null;
      return (map: Row[], key: Value) => map.find((entry) => keyOf(entry[0]) === keyOf(key))?.[1] ?? null;
    },
  },
  {
    name: 'MAP',
    takes: ['any, any...'],
    written: 'MAP[key, value, ...]',
    coerce: (args) => {
      const [keys, values] = [unify(keysIn(args)), unify(valuesIn(args))];
      return keys && keys.length === values?.length ? keys.flatMap((key, at) => [key, values[at]]) : undefined;
    },
    returns: (args) => {
      const [key, value] = [typeOfAll(keysIn(args)), typeOfAll(valuesIn(args))];
      return key && value && notNull(mapType(key, value));
    },
    compile: (inputs) => {
      const [keys, values] = [keysIn(inputs), valuesIn(inputs)];
      return (row) => mapOf(keys.map((key, at) => [key(row), values[at](row)]));
    },
  },
  plain(
    'MAP_KEYS',
    'map',
    strictly((args) => arrayType(partOf(args, 0))),
    (map: Row[]) => map.map(([key]) => key),
  ),
  plain(
    'MAP_VALUES',
    'map',
    strictly((args) => arrayType(partOf(args, 1))),
    (map: Row[]) => map.map(([, value]) => value),
  ),
  plain(
    'MAP_ENTRIES',
    'map',
    strictly((args) => arrayType(rowType(['key', 'value'].map((name, at) => ({ name, type: partOf(args, at) }))))),
    (map: Row) => map,
  ),
  plain(
    'MAP_FROM_ARRAYS',
    'array, array',
    strictly(([keys, values]) => mapType(partsOf(keys.type)[0], partsOf(values.type)[0])),
    (keys: Row, values: Row) => {
      if (keys.length !== values.length)
        throw new UnplacedError(`There are ${keys.length} keys but ${values.length} values.`);
      return mapOf(keys.map((key, at) => [key, values[at]]));
    },
  ),
  {
    name: 'MAP_UNION',
    takes: ['map...'],
    coerce: unify,
    returns: typeOfAll,
    run:
      () =>
      (...maps: Row[][]) =>
        mapOf(maps.flat()),
  },
];
