import { commonType, mergedType } from '../../values/common-type';
import { UnplacedError } from '../../values/fault';
import { bareTypeName } from '../../values/type-names';
import { isBinary, isComposite, isNumeric, isText, notNull, withNullable, type SqlType } from '../../values/types';
import { nullLiteral } from '../build';
import { castTo, unify } from '../coerce';
import { strictly, type FunctionDefinition } from '../definition';
import type { Evaluator, Expr } from '../expr';
import { sameExpr } from '../walk';

/** The arguments of CASE are each condition and its result, then the ELSE result. */
function isResult(args: Expr[], index: number): boolean {
  return index % 2 === 1 || index === args.length - 1;
}

function resultType(args: Expr[]): SqlType {
  const types = args.flatMap((arg, at) => {
    if (!isResult(args, at)) return [];
    const guard = at % 2 === 1 ? args[at - 1] : undefined;
    const guarded = guard?.kind === 'call' && guard.name === 'IS NOT NULL' && sameExpr(guard.args[0], arg);
    return [guarded ? notNull(arg.type) : arg.type];
  });
  const common = commonType(types);
  if (common?.kind === 'NULL') throw new UnplacedError('At least one result of CASE must not be NULL.', 'invalid');
  if (common) return common;
  const names = new Set(types.filter((type) => type.kind !== 'NULL').map(bareTypeName));
  throw new UnplacedError(`The results of CASE have no common type: ${[...names].join(', ')}.`, 'invalid');
}

function choose(inputs: Evaluator[]): Evaluator {
  const last = inputs.length - 1;
  return (row) => {
    for (let index = 0; index < last; index += 2) if (inputs[index](row) === true) return inputs[index + 1](row);
    return inputs[last](row);
  };
}

const COALESCE: FunctionDefinition = {
  name: 'COALESCE',
  takes: ['any...'],
  coerce: (args) => unify(args, mergedType),
  returns: (args) => {
    const common = commonType(args.map((arg) => arg.type));
    const allNullable = args.every((arg) => arg.type.nullable);
    return common && withNullable(common, allNullable);
  },
  compile: (inputs) => (row) => {
    for (const input of inputs) {
      const value = input(row);
      if (value !== null) return value;
    }
    return null;
  },
};

export const CONDITIONAL: FunctionDefinition[] = [
  {
    name: 'CASE',
    takes: ['boolean, any, any...'],
    written: 'CASE [any] WHEN any THEN any ... [ELSE any] END',
    coerce: (args) => {
      const type = resultType(args);
      return args.map((arg, at) => (isResult(args, at) ? castTo(arg, type) : arg));
    },
    returns: resultType,
    compile: choose,
  },
  {
    name: 'IF',
    takes: ['boolean, value, value'],
    coerce: ([condition, a, b]) => {
      if (isComposite(a.type) || !commonType([a.type, b.type])) return undefined;
      const widens = isNumeric(a.type) || isText(a.type) || isBinary(a.type);
      const results = widens ? unify([a, b]) : [a, castTo(b, a.type)];
      return results && [condition, ...results];
    },
    returns: strictly((args) => args[1].type),
    compile: choose,
  },
  COALESCE,
  {
    name: 'IFNULL',
    takes: ['any, any'],
    rewrite: ([value, fallback], call) =>
      isText(value.type) && isText(fallback.type) && !value.type.nullable ? value : call('COALESCE', value, fallback),
  },
  {
    name: 'NULLIF',
    takes: ['value, any'],
    rewrite: ([a, b], call, span) => call('CASE', call('=', a, b), nullLiteral(span), a),
  },
];
