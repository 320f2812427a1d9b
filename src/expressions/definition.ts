import type { Span } from '../values/fault';
import { notNull, nullable, withNullable, type SqlType } from '../values/types';
import type { Value } from '../values/value';
import type { Evaluator, Expr, Surroundings } from './expr';
import type { Signature } from './signature';

/** One call, as it is compiled. Its constant arguments are literals by now. */
export interface Site {
  args: Expr[];
  type: SqlType;
  span: Span;
  zone: string;
  surroundings: Surroundings;
}

/** Takes the arguments' values in the forms that its signature promises, and may throw an UnplacedError. */
export type Implementation = (...values: never[]) => Value;

/** Undefined refuses the arguments; so does an UnplacedError, with a message of its own. */
export type ReturnRule = (args: Expr[]) => SqlType | undefined;

interface Typed {
  /** Adds implicit casts; undefined refuses the arguments. */
  coerce?(args: Expr[]): Expr[] | undefined;
  returns: ReturnRule;
  /** The result depends on more than the arguments: on the clock, the watermark or chance. */
  volatile?: boolean;
  /** Its callers treat its result differently from equal text, so it is never folded into a literal. */
  nests?: boolean;
}

export type FunctionDefinition = Signature & {
  /** Flink lets a bare NULL stand for an argument, which most of its older functions refuse. */
  bareNulls?: boolean;
} & (
    | (Typed & {
        /** A NULL argument gives NULL without a call, unless `seesNulls`. */
        run(site: Site): Implementation;
        seesNulls?: boolean;
      })
    | (Typed & {
        /** For those that skip arguments, or are hot enough to read the row themselves. */
        compile(inputs: Evaluator[], site: Site): Evaluator;
      })
    | {
        /** For those that are short for other calls. */
        rewrite(args: Expr[], call: (name: string, ...args: Expr[]) => Expr, span: Span): Expr;
      }
  );

/** Nullable when an argument is. */
export function strictly(rule: SqlType | ReturnRule): ReturnRule {
  return (args) => {
    const type = typeof rule === 'function' ? rule(args) : rule;
    const anyNullable = args.some((arg) => arg.type.nullable);
    return type && withNullable(type, anyNullable);
  };
}

export function orNull(rule: SqlType | ReturnRule): ReturnRule {
  return (args) => {
    const type = typeof rule === 'function' ? rule(args) : rule;
    return type && nullable(type);
  };
}

export function neverNull(type: SqlType): ReturnRule {
  return () => notNull(type);
}

export const firstType: ReturnRule = (args) => args[0].type;

/** The usual function: one argument list, and an implementation that needs nothing of its site. */
export function plain(
  name: string,
  takes: string,
  returns: ReturnRule,
  implementation: Implementation,
): FunctionDefinition {
  return { name, takes: [takes], returns, run: () => implementation };
}

/** Remembers the last answer, for arguments such as patterns that seldom change from row to row. */
export function rememberLast<Result>(prepare: (text: string) => Result): (text: string) => Result {
  let last: { text: string; result: Result } | undefined;
  return (text) => {
    if (last?.text !== text) last = { text, result: prepare(text) };
    return last.result;
  };
}

/** As `rememberLast`, but a literal is prepared at once, so that what Tidemark lacks is refused before any row comes. */
export function preparedEarly<Result>(prepare: (text: string) => Result, arg: Expr): (text: string) => Result {
  const prepared = rememberLast(prepare);
  if (arg.kind === 'literal' && typeof arg.value === 'string') prepared(arg.value);
  return prepared;
}
