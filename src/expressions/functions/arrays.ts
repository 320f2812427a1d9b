import { commonType } from '../../values/common-type';
import { comparatorFor } from '../../values/compare';
import { UnplacedError } from '../../values/fault';
import { keyOf } from '../../values/key';
import { checkLength } from '../../values/limits';
import { BOOLEAN, INT, STRING, arrayType, isText, partsOf, withNullable, type SqlType } from '../../values/types';
import type { Row, Value } from '../../values/value';
import { canAssign, castTo, unify } from '../coerce';
import {
  firstType,
  orNull,
  plain,
  strictly,
  type FunctionDefinition,
  type Implementation,
  type ReturnRule,
} from '../definition';
import type { Expr } from '../expr';
import { joinTexts } from './strings';

const elementType = ([array]: Expr[]): SqlType => partsOf(array.type)[0];
export const typeOfAll = (args: Expr[]): SqlType | undefined => commonType(args.map((arg) => arg.type));

function distinct(elements: Row): Value[] {
  return [...new Map(elements.map((element) => [keyOf(element), element])).values()];
}

function indexIn(array: Row, element: Value): number {
  const key = keyOf(element);
  return array.findIndex((other) => keyOf(other) === key);
}

function concatenated(...arrays: Row[]): Row {
  checkLength(arrays.reduce((sum, array) => sum + array.length, 0));
  return arrays.flatMap((array) => array);
}

function sifted(a: Row, b: Row, keepShared: boolean): Row {
  const keys = new Set(b.map(keyOf));
  return distinct(a.filter((element) => keys.has(keyOf(element)) === keepShared));
}

/** Both ends count from 1 and are included; a negative one counts from the end. */
function slice(array: Row, start: number, end = array.length): Row {
  const [from, to] = [start, end].map((index) => (index < 0 ? index + array.length + 1 : index));
  return array.slice(Math.max(1, from) - 1, to === 0 ? 1 : Math.max(0, to));
}

/** Takes an array and one element, which may be NULL. */
function withElement(
  name: string,
  returns: ReturnRule,
  apply: (array: Row, element: Value) => Value,
): FunctionDefinition {
  return {
    name,
    takes: ['array, any'],
    coerce: (args) =>
      canAssign(args[1].type, elementType(args)) ? [args[0], castTo(args[1], elementType(args))] : undefined,
    returns,
    seesNulls: true,
    run: () => (array: Row | null, element: Value) => array && apply(array, element),
  };
}

const extended: ReturnRule = strictly((args) =>
  arrayType(withNullable(elementType(args), elementType(args).nullable || args[1].type.nullable)),
);

function ofArrays(name: string, takes: string, implementation: Implementation): FunctionDefinition {
  return { name, takes: [takes], coerce: unify, returns: typeOfAll, run: () => implementation };
}

function extremeElement(name: string, sign: number): FunctionDefinition {
  return {
    name,
    takes: ['array'],
    returns: orNull(elementType),
    run: ({ type }) => {
      const compare = comparatorFor(type);
      return (array: Row) =>
        array.reduce<Value>(
          (best, next) => (next !== null && (best === null || sign * compare(next, best) > 0) ? next : best),
          null,
        );
    },
  };
}

export const ARRAYS: FunctionDefinition[] = [
  {
    name: 'ARRAY',
    takes: ['any...'],
    written: 'ARRAY[any, ...]',
    coerce: unify,
    returns: (args) => {
      const element = typeOfAll(args);
      return element && withNullable(arrayType(element), false);
    },
    compile: (inputs) => (row) => inputs.map((input) => input(row)),
  },
  {
    name: 'CARDINALITY',
    takes: ['array', 'map'],
    returns: strictly(INT),
    run: () => (collection: Row) => collection.length,
  },
  plain('ELEMENT', 'array', orNull(elementType), (array: Row) => {
    if (array.length > 1)
      throw new UnplacedError(`ELEMENT needs an array of one element, but this has ${array.length}.`);
    return array[0] ?? null;
  }),
  withElement(
    'ARRAY_CONTAINS',
    ([array]) => withNullable(BOOLEAN, array.type.nullable),
    (array, element) => indexIn(array, element) >= 0,
  ),
  withElement('ARRAY_POSITION', strictly(INT), (array, element) =>
    element === null ? null : indexIn(array, element) + 1,
  ),
  withElement('ARRAY_APPEND', extended, (array, element) => [...array, element]),
  withElement('ARRAY_PREPEND', extended, (array, element) => [element, ...array]),
  withElement('ARRAY_REMOVE', firstType, (array, element) => array.filter((other) => keyOf(other) !== keyOf(element))),
  plain('ARRAY_DISTINCT', 'array', firstType, distinct),
  plain('ARRAY_REVERSE', 'array', firstType, (array: Row) => array.toReversed()),
  plain('ARRAY_SLICE', 'array, int, int?', strictly(firstType), slice),
  {
    name: 'ARRAY_SORT',
    takes: ['array, boolean?, boolean?'],
    returns: strictly(firstType),
    run: ({ args }) => {
      const compare = comparatorFor(elementType(args));
      return (array: Row, ascending = true, nullsFirst = ascending) =>
        array.toSorted((a, b) => ((a === null || b === null ? nullsFirst : ascending) ? compare(a, b) : compare(b, a)));
    },
  },
  ofArrays('ARRAY_CONCAT', 'array...', concatenated),
  ofArrays('ARRAY_UNION', 'array, array', (a: Row, b: Row) => distinct(concatenated(a, b))),
  ofArrays('ARRAY_INTERSECT', 'array, array', (a: Row, b: Row) => sifted(a, b, true)),
  ofArrays('ARRAY_EXCEPT', 'array, array', (a: Row, b: Row) => sifted(a, b, false)),
  extremeElement('ARRAY_MAX', 1),
  extremeElement('ARRAY_MIN', -1),
  plain(
    'ARRAY_JOIN',
    'array, string, string?',
    strictly((args) => (isText(elementType(args)) ? STRING : undefined)),
    (array: (string | null)[], separator: string, forNull?: string) =>
      joinTexts(
        array.flatMap((text) => text ?? forNull ?? []),
        separator,
      ),
  ),
];
