import { commonType } from '../../values/common-type';
import {
  addExact,
  divideExact,
  multiplyExact,
  negateExact,
  remainderExact,
  wrapperFor,
  type Exact,
} from '../../values/exact';
import { UnplacedError } from '../../values/fault';
import {
  DOUBLE,
  isApproximate,
  isDateTime,
  isExact,
  isInteger,
  isInterval,
  isNumeric,
  type SqlType,
} from '../../values/types';
import { literalValue } from '../build';
import { castTo, unify } from '../coerce';
import { firstType, strictly, type FunctionDefinition, type Implementation, type Site } from '../definition';
import type { Expr } from '../expr';
import { decimalOperation, decimalResultType, nonZero, type ArithmeticOperator } from './decimal-arithmetic';
import { shifterFor } from './time-arithmetic';

const ON_DOUBLES: Record<ArithmeticOperator, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

const ON_INTEGERS: Record<ArithmeticOperator, (a: Exact, b: Exact) => Exact> = {
  '+': addExact,
  '-': (a, b) => addExact(a, negateExact(b)),
  '*': multiplyExact,
  '/': (a, b) => divideExact(a, nonZero(b)),
  '%': (a, b) => remainderExact(a, nonZero(b)),
};

function coerceOperands(operator: ArithmeticOperator, [a, b]: Expr[]): Expr[] | undefined {
  if (operator === '/' && isExact(a.type) && isExact(b.type) && a.kind === 'literal' && literalValue(b) === 0) {
    throw new UnplacedError('Division by zero.', 'invalid');
  }
  if (isExact(a.type) && isExact(b.type)) return [a, b];
  if (isNumeric(a.type) && isNumeric(b.type)) return unify([a, b]);
  if (isInterval(a.type) && isInterval(b.type)) return a.type.kind === b.type.kind ? [a, b] : undefined;
  // The time, or the interval that is scaled, always comes first.
  if (operator === '*') return isInterval(a.type) ? [a, castTo(b, DOUBLE)] : [b, castTo(a, DOUBLE)];
  return isDateTime(a.type) ? [a, b] : [b, a];
}

function resultType(operator: ArithmeticOperator, a: SqlType, b: SqlType): SqlType | undefined {
  if (!isNumeric(a)) return a;
  if (a.kind === 'DECIMAL' || b.kind === 'DECIMAL') return decimalResultType(operator, a, b);
  return operator === '%' ? b : commonType([a, b]);
}

function operation(operator: ArithmeticOperator, { args, type }: Site): Implementation {
  const types = args.map((arg) => arg.type);
  if (isDateTime(type)) return shifterFor(type, types[1], operator === '+' ? 1 : -1);
  if (types.some(({ kind }) => kind === 'DECIMAL')) return decimalOperation(operator, types, type);
  if (isInteger(type)) {
    const [apply, wrap] = [ON_INTEGERS[operator], wrapperFor(type.kind)];
    return (a: Exact, b: Exact) => wrap(apply(a, b));
  }
  const apply = ON_DOUBLES[operator];
  if (type.kind === 'DOUBLE') return apply;
  if (type.kind === 'FLOAT') return (a: number, b: number) => Math.fround(apply(a, b));
  return (a: number, b: number) => {
    const interval = apply(a, b) + 0;
    if (!Number.isSafeInteger(interval)) throw new UnplacedError('This interval is too long.');
    return interval;
  };
}

function binary(name: ArithmeticOperator, takes: string[]): FunctionDefinition {
  return {
    name,
    takes,
    written: takes.map((list) => list.replace(', ', ` ${name} `)).join(' or '),

    coerce: (args) => coerceOperands(name, args),
    returns: strictly(([a, b]) => resultType(name, a.type, b.type)),
    run: (site) => operation(name, site),
  };
}

/** Negating an integer type's smallest value wraps round to itself, as in Java. */
export function negatorFor(type: SqlType): (value: Exact) => Exact {
  if (isApproximate(type)) return (value) => -value;
  if (!isInteger(type)) return negateExact;
  const wrap = wrapperFor(type.kind);
  return (value) => wrap(negateExact(value));
}

export const ARITHMETIC: FunctionDefinition[] = [
  binary('+', ['numeric, numeric', 'datetime, interval', 'interval, datetime', 'interval, interval']),
  binary('-', ['numeric, numeric', 'datetime, interval', 'interval, interval']),
  binary('*', ['numeric, numeric', 'interval, integer', 'integer, interval']),
  binary('/', ['numeric, numeric']),
  binary('%', ['exact, exact']),
  { name: 'MOD', takes: ['exact, exact'], rewrite: (args, call) => call('%', ...args) },
  { name: 'UNARY +', takes: ['numeric', 'interval'], written: '+numeric or +interval', rewrite: ([arg]) => arg },
  {
    name: 'UNARY -',
    takes: ['numeric', 'interval'],
    written: '-numeric or -interval',
    returns: firstType,
    run: ({ type }) => negatorFor(type),
  },
];
