import { FaultError, placed, type Span } from '../values/fault';
import { mayBeLarge } from '../values/types';
import type { Row, Value } from '../values/value';
import type { FunctionDefinition, Site } from './definition';
import type { Evaluator, Expr, Surroundings } from './expr';
import { definitionOf } from './registry';
import { scalarDefinition } from './user-functions';
import { someExpr } from './walk';

const NO_ROW: Row = [];

/** A failure while evaluating is a FaultError placed at the call that failed. */
export function compileExpr(expr: Expr, surroundings: Surroundings): Evaluator {
  return evaluatorOf(fold(expr, surroundings), surroundings);
}

/** Whether equal rows always give equal results: it reads neither the clock, the watermark nor chance. */
export function isDeterministic(expr: Expr): boolean {
  return !someExpr(expr, isVolatile);
}

function definitionFor({ name, user }: Expr & { kind: 'call' }): FunctionDefinition {
  return user ? scalarDefinition(user) : definitionOf(name);
}

/** A user's function runs only with the job, never while it is planned. */
function isConstant(expr: Expr): boolean {
  return !someExpr(expr, (part) => part.kind === 'column' || 'user' in part || isVolatile(part));
}

/** Undefined when the expression is not constant. */
export function constantValue(expr: Expr, zone = 'UTC'): Value | undefined {
  if (!isConstant(expr)) return undefined;
  return evaluatorOf(expr, { zone, now: unreachable, watermark: unreachable, random: unreachable })(NO_ROW);
}

function unreachable(): never {
  throw new Error('A constant expression asked about its surroundings.');
}

function isVolatile(expr: Expr): boolean {
  if (expr.kind !== 'call') return false;
  const definition = definitionFor(expr);
  return 'volatile' in definition && definition.volatile === true;
}

function fold(expr: Expr, surroundings: Surroundings): Expr {
  if (expr.kind !== 'call') return expr;
  const call = { ...expr, args: expr.args.map((arg) => fold(arg, surroundings)) };
  if (isVolatile(call) || 'nests' in definitionFor(call) || call.args.some((arg) => arg.kind !== 'literal'))
    return call;
  try {
    return { kind: 'literal', value: evaluatorOf(call, surroundings)(NO_ROW), type: expr.type, span: expr.span };
  } catch (error) {
    // As in Flink, a constant that fails does so only when a row reaches it.
    if (error instanceof FaultError) return call;
    throw error;
  }
}

function evaluatorOf(expr: Expr, surroundings: Surroundings): Evaluator {
  if (expr.kind === 'literal') {
    const { value } = expr;
    return () => value;
  }
  if (expr.kind === 'column') {
    const { index } = expr;
    return (row) => row[index];
  }
  const definition = definitionFor(expr);
  if ('rewrite' in definition) throw new Error(`${expr.name} must be built by makeCall.`);
  const inputs = expr.args.map((arg) => charging(evaluatorOf(arg, surroundings), arg, expr.name, surroundings));
  const site: Site = { args: expr.args, type: expr.type, span: expr.span, zone: surroundings.zone, surroundings };
  try {
    if ('compile' in definition) return definition.compile(inputs, site);
    const apply = definition.run(site) as Applied;
    const constant = expr.args.length === 2 && expr.args[1].kind === 'literal' ? expr.args[1].value : null;
    if (constant !== null && !definition.seesNulls) return applyingTo(constant, apply, inputs[0], expr.span);
    return applying(apply, inputs, !definition.seesNulls, expr.span);
  } catch (error) {
    throw placed(error, expr.span);
  }
}

/** Shorter arguments are part of a row's usual work. */
const LONG_VALUE = 4096;

/** Charges a function's work on a long text or collection, by its length. */
function charging(evaluate: Evaluator, arg: Expr, name: string, { chargeWork }: Surroundings): Evaluator {
  if (!chargeWork || arg.kind === 'literal' || !mayBeLarge(arg.type)) return evaluate;
  const lengthOfAnOperation = /^(REGEXP|SIMILAR)/.test(name) ? 1 : 16;
  return (row) => {
    const value = evaluate(row) as string | Row | null;
    if (value !== null && value.length > LONG_VALUE) chargeWork(Math.ceil(value.length / lengthOfAnOperation));
    return value;
  };
}

type Applied = (...values: Value[]) => Value;

/** The commonest call of all, such as `price > 10`. */
function applyingTo(constant: Value, apply: Applied, first: Evaluator, span: Span): Evaluator {
  return (row) => {
    const a = first(row);
    try {
      return a === null ? null : apply(a, constant);
    } catch (error) {
      throw placed(error, span);
    }
  };
}

/** One and two arguments have their own closures, which allocate nothing. */
function applying(apply: Applied, inputs: Evaluator[], strict: boolean, span: Span): Evaluator {
  const [first, second] = inputs;
  if (inputs.length === 1) {
    return (row) => {
      const a = first(row);
      try {
        return strict && a === null ? null : apply(a);
      } catch (error) {
        throw placed(error, span);
      }
    };
  }
  if (inputs.length === 2) {
    return (row) => {
      const a = first(row);
      const b = second(row);
      try {
        return strict && (a === null || b === null) ? null : apply(a, b);
      } catch (error) {
        throw placed(error, span);
      }
    };
  }
  return (row) => {
    const values = inputs.map((input) => input(row));
    try {
      return strict && values.includes(null) ? null : apply(...values);
    } catch (error) {
      throw placed(error, span);
    }
  };
}
