import type { Call, Expression } from '../../sql/ast';
import { placed, scriptFault, type Span } from '../../values/fault';
import { isComposite } from '../../values/types';
import { bindCondition, bindExpression, type Scope } from '../bind';
import type { AggregateCall, Expr } from '../expr';
import { jsonClauseArguments } from '../json/clauses';
import { makeCall } from '../make-call';
import { matchSignature, mismatch } from '../signature';
import { planName } from '../user-functions';
import { aggregateOf } from './registry';

/**
 * Ignores the call's OVER. `mayBeEmpty` says that a result can be due for no rows, as without GROUP BY; it makes most
 * results nullable.
 */
export function bindAggregate(ast: Call, scope: Scope, mayBeEmpty = false): AggregateCall {
  const { name, span } = ast;
  if (ast.star && name !== 'COUNT') throw scriptFault('invalid', `Only COUNT takes *; ${name} needs a value.`, span);
  if (!ast.star && ast.args.length === 0) throw mismatch(aggregateOf(ast), [], span);
  if (ast.distinct && aggregateOf(ast).lacks?.includes('distinct')) {
    throw scriptFault('invalid', `${name} takes no DISTINCT.`, span);
  }
  if (ast.nulls && name !== 'ARRAY_AGG' && name !== 'LAG') {
    throw scriptFault('invalid', `${name} takes no ${ast.nulls} NULLS. It always skips NULLs.`, span);
  }
  if (name === 'LAG' && !ast.over) throw scriptFault('invalid', 'LAG needs an OVER clause.', span);
  const bind = (inner: Expression): Expr => bindExpression(inner, scope);
  const args = jsonClauseArguments(ast, ast.args.map(bind), bind);
  if (ast.distinct && args.some(({ type }) => isComposite(type) && type.kind !== 'ARRAY')) {
    throw scriptFault('invalid', 'DISTINCT in an aggregate takes no ROW, MAP or MULTISET.', span);
  }
  let filter = ast.filter && bindCondition(ast.filter, scope, 'FILTER');
  if (name === 'ARRAY_AGG' && ast.nulls === 'IGNORE') {
    filter = makeCall('AND', [makeCall('IS NOT NULL', [args[0]], span), ...(filter ? [filter] : [])], span);
  }
  const { user } = ast;
  const call = user
    ? { name: planName(user), user, args, type: user.returns, span }
    : makeAggregate(name, args, span, mayBeEmpty || ast.filter !== undefined);
  return { ...call, distinct: ast.distinct === true, ...(filter && { filter }) };
}

/** Checks the arguments and derives the type. COUNT without arguments is COUNT(*). */
export function makeAggregate(name: string, args: Expr[], span: Span, mayBeEmpty = false): AggregateCall {
  const definition = aggregateOf({ name });
  try {
    const matched = matchSignature(definition, args);
    const coerced = matched && definition.coerce ? definition.coerce(matched) : matched;
    const type = coerced && definition.returns(coerced, mayBeEmpty);
    if (type) return { name: definition.name, args: coerced, distinct: false, type, span };
  } catch (error) {
    throw placed(error, span);
  }
  throw mismatch(definition, args, span);
}
