import { isFreeCast } from '../../values/cast';
import { commonType } from '../../values/common-type';
import { comparatorFor } from '../../values/compare';
import { UnplacedError } from '../../values/fault';
import { bareTypeName } from '../../values/type-names';
import {
  BOOLEAN,
  isBinary,
  isComposite,
  isDateTime,
  isNumeric,
  isText,
  isTimestamp,
  type SqlType,
} from '../../values/types';
import type { Value } from '../../values/value';
import { castTo, unify } from '../coerce';
import { firstType, neverNull, strictly, type FunctionDefinition } from '../definition';
import type { Evaluator, Expr } from '../expr';

/** Casts the two sides until their values have one form. */
export function comparable(args: Expr[], use: 'equality' | 'order'): Expr[] {
  const [a, b] = args.map((arg) => arg.type);
  const type = comparedAs(a, b, use) ?? comparedAs(b, a, use) ?? commonType([a, b]);
  if (!type || (use === 'order' && isComposite(type))) {
    throw new UnplacedError(`${bareTypeName(a)} cannot be compared with ${bareTypeName(b)}. Use CAST.`, 'invalid');
  }
  return args.map((arg) => (arg.type.kind !== 'NULL' && isFreeCast(arg.type, type) ? arg : castTo(arg, type)));
}

function comparedAs(a: SqlType, b: SqlType, use: 'equality' | 'order'): SqlType | undefined {
  if (isText(a) && (isDateTime(b) || b.kind === 'BOOLEAN' || (isNumeric(b) && use === 'order'))) return b;
  return a.kind === 'DATE' && isTimestamp(b) ? b : undefined;
}

/** For two values of a type, neither of them NULL. */
export function equalityFor(type: SqlType): (a: Value, b: Value) => boolean {
  if (!isComposite(type) && !isBinary(type)) return (a, b) => a === b;
  const compare = comparatorFor(type);
  return (a, b) => compare(a, b) === 0;
}

type Operand = (row: Parameters<Evaluator>[0]) => number | null;

/** Each operator has its own closure, as filters spend most of their time here. */
const NATIVE: Record<string, (left: Operand, right: Operand) => Evaluator> = {
  '=': (left, right) => (row) => {
    const a = left(row);
    const b = right(row);
    return a === null || b === null ? null : a === b;
  },
  '<>': (left, right) => (row) => {
    const a = left(row);
    const b = right(row);
    return a === null || b === null ? null : a !== b;
  },
  '<': (left, right) => (row) => {
    const a = left(row);
    const b = right(row);
    return a === null || b === null ? null : a < b;
  },
  '<=': (left, right) => (row) => {
    const a = left(row);
    const b = right(row);
    return a === null || b === null ? null : a <= b;
  },
  '>': (left, right) => NATIVE['<'](right, left),
  '>=': (left, right) => NATIVE['<='](right, left),
};

function comparison(name: string, use: 'equality' | 'order'): FunctionDefinition {
  return {
    name,
    takes: ['any, any'],
    written: `any ${name} any`,
    coerce: (args) => comparable(args, use),
    returns: strictly(BOOLEAN),
    compile: ([left, right], { args: [{ type }] }) => {
      const native = !isComposite(type) && !isBinary(type) && (use === 'equality' || !isText(type));
      if (native) return NATIVE[name](left as Operand, right as Operand);
      const compare = comparatorFor(type);
      const order: Operand = (row) => {
        const a = left(row);
        const b = right(row);
        return a === null || b === null ? null : compare(a, b);
      };
      return NATIVE[name](order, () => 0);
    },
  };
}

function distinctness(name: string, whenEqual: boolean): FunctionDefinition {
  return {
    name,
    takes: ['any, any'],
    written: `any ${name} any`,
    coerce: (args) => comparable(args, 'equality'),
    returns: neverNull(BOOLEAN),
    seesNulls: true,
    run: ({ args }) => {
      const equal = equalityFor(args[0].type);
      return (a: Value, b: Value) => (a === null || b === null ? a === b : equal(a, b)) === whenEqual;
    },
  };
}

function extreme(name: string, sign: number): FunctionDefinition {
  return {
    name,
    takes: ['any...'],
    coerce: unify,
    returns: strictly(firstType),
    run: ({ type }) => {
      const compare = comparatorFor(type);
      return (...values: Value[]) => values.reduce((best, value) => (sign * compare(value, best) > 0 ? value : best));
    },
  };
}

export const COMPARISON: FunctionDefinition[] = [
  ...['=', '<>'].map((name) => comparison(name, 'equality')),
  ...['<', '<=', '>', '>='].map((name) => comparison(name, 'order')),
  distinctness('IS DISTINCT FROM', false),
  distinctness('IS NOT DISTINCT FROM', true),
  extreme('GREATEST', 1),
  extreme('LEAST', -1),
];
