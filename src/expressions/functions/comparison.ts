import { isFreeCast } from '../../values/cast';
import { commonType, mergedType } from '../../values/common-type';
import { comparatorFor } from '../../values/compare';
import { UnplacedError } from '../../values/fault';
import { bareTypeName } from '../../values/type-names';
import {
  BIGINT,
  BOOLEAN,
  isBinary,
  isComposite,
  isDateTime,
  isNumeric,
  isText,
  nullable,
  type SqlType,
} from '../../values/types';
import type { Row, Value } from '../../values/value';
import { typedCall } from '../build';
import { castTo, unify } from '../coerce';
import { firstType, neverNull, strictly, type FunctionDefinition } from '../definition';
import type { Evaluator, Expr } from '../expr';

/** Casts the two sides until their values have one form. */
function comparable(args: Expr[], use: 'equality' | 'order'): Expr[] {
  const [a, b] = args.map((arg) => arg.type);
  const type =
    textComparedAs(a, b, use) ?? textComparedAs(b, a, use) ?? (isNumeric(a) ? mergedType : commonType)([a, b]);
  if (!type || (use === 'order' && isComposite(type))) {
    throw new UnplacedError(`${bareTypeName(a)} cannot be compared with ${bareTypeName(b)}. Use CAST.`, 'invalid');
  }
  return args.map((arg) => {
    if (arg.type.kind !== 'NULL' && isFreeCast(arg.type, type)) return arg;
    const forgiving = use === 'equality' && isText(arg.type) && arg.kind !== 'literal';
    return forgiving ? typedCall('TRY_CAST', [arg], nullable(type), arg.span) : castTo(arg, type);
  });
}

function textComparedAs(a: SqlType, b: SqlType, use: 'equality' | 'order'): SqlType | undefined {
  if (!isText(a)) return undefined;
  if (isNumeric(b)) return use === 'order' ? commonType([b, BIGINT]) : undefined;
  return isDateTime(b) || b.kind === 'BOOLEAN' ? b : undefined;
}

/** For two values of a type, neither of them NULL. */
function equalityFor(type: SqlType): (a: Value, b: Value) => boolean {
  if (!isComposite(type) && !isBinary(type)) return (a, b) => a === b;
  const compare = comparatorFor(type);
  return (a, b) => compare(a, b) === 0;
}

type Operand = (row: Row) => number | null;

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
    coerce: (args) => unify(args, mergedType),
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
