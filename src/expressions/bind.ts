import type { Call, Expression, Identifier } from '../sql/ast';
import { didYouMean, nearName } from '../sql/near-name';
import { FaultError, scriptFault, type Span } from '../values/fault';
import { bareTypeName } from '../values/type-names';
import { BOOLEAN, isNumeric, isText, notNull, nullable, STRING } from '../values/types';
import { literal, nullLiteral, textLiteral, typedCall } from './build';
import { castCall, castTo, requireCastable } from './coerce';
import type { Expr } from './expr';
import { fieldAt } from './functions/rows';
import { jsonClauseArguments } from './json/clauses';
import { dateTimeLiteral, numberLiteral } from './literals';
import { makeCall } from './make-call';
import { checkScalarCall } from './unknown-call';
import { planName } from './user-functions';

/** What the names in an expression mean. */
export interface Scope {
  /** A dotted name. The scope finds the column and passes the parts left over to `fieldOf`. */
  resolve(parts: Identifier[], span: Span): Expr;
  /** Asked first about every node: for aggregates, OVER, subqueries, group keys, pattern variables… */
  intercept?(ast: Expression): Expr | undefined;
  /** For CURRENT_WATERMARK, which is refused without it. */
  isRowtime?(expr: Expr): boolean;
  /** For CURRENT_DATABASE, likewise. */
  database?: string;
}

export function bindExpression(ast: Expression, scope: Scope): Expr {
  const intercepted = scope.intercept?.(ast);
  if (intercepted) return intercepted;
  const { span } = ast;
  const bind = (inner: Expression): Expr => bindExpression(inner, scope);
  const call = (name: string, ...args: Expr[]): Expr => makeCall(name, args, span);
  const negatedIf = (negated: boolean, expr: Expr): Expr => (negated ? call('NOT', expr) : expr);
  switch (ast.kind) {
    case 'null':
      return nullLiteral(span);
    case 'boolean':
      return literal(ast.value, BOOLEAN, span);
    case 'number':
      return numberLiteral(ast.text, span);
    case 'string':
      return textLiteral(ast.value, span);
    case 'symbol':
      return textLiteral(ast.name, span);
    case 'bytes':
      return literal(ast.value, { kind: 'BINARY', length: ast.value.length, nullable: false }, span);
    case 'datetime':
      return dateTimeLiteral(ast);
    case 'interval':
      return literal(ast.value, { kind: ast.type, nullable: false }, span);
    case 'name':
      return ast.parts.length === 1 && ast.parts[0].name.toUpperCase() === 'PI'
        ? piOrColumn(ast.parts, scope, span)
        : scope.resolve(ast.parts, span);
    case 'field':
      return fieldOf(bind(ast.operand), ast.field);
    case 'index':
      return call('[]', bind(ast.operand), bind(ast.index));
    case 'unary':
      return call(ast.operator.length === 1 ? `UNARY ${ast.operator}` : ast.operator, bind(ast.operand));
    case 'binary':
      return call(ast.operator, bind(ast.left), bind(ast.right));
    case 'logical':
      return makeCall(ast.operator, ast.operands.map(bind), span);
    case 'between': {
      const [operand, low, high] = [ast.operand, ast.low, ast.high].map(bind);
      const within = (from: Expr, to: Expr): Expr => call('AND', call('>=', operand, from), call('<=', operand, to));
      return negatedIf(
        ast.negated,
        ast.symmetric ? call('OR', within(low, high), within(high, low)) : within(low, high),
      );
    }
    case 'like': {
      const args = [ast.operand, ast.pattern, ...(ast.escape ? [ast.escape] : [])].map(bind);
      return negatedIf(ast.negated, call(ast.operator, ...args));
    }
    case 'in-list': {
      const operand = bind(ast.operand);
      const tests = ast.list.map((item) => membership(operand, bind(item)));
      return negatedIf(ast.negated, tests.length === 1 ? { ...tests[0], span } : makeCall('OR', tests, span));
    }
    case 'in-query':
    case 'exists':
    case 'subquery':
      throw scriptFault('invalid', 'A subquery cannot stand here.', span);
    case 'case': {
      const operand = ast.operand && bind(ast.operand);
      const condition = (when: Expression): Expr =>
        operand ? makeCall('=', [operand, bind(when)], when.span) : bindCondition(when, scope, 'WHEN');
      const branches = ast.branches.flatMap(({ when, then }) => [condition(when), bind(then)]);
      return makeCall('CASE', [...branches, ast.otherwise ? bind(ast.otherwise) : nullLiteral(span)], span);
    }
    case 'cast': {
      const operand = bind(ast.operand);
      if (!ast.safe) return castCall(operand, ast.to.type, span);
      requireCastable(operand.type, ast.to.type, span);
      return typedCall('TRY_CAST', [operand], nullable(ast.to.type), span);
    }
    case 'array':
    case 'map':
    case 'row':
      return makeCall(ast.kind.toUpperCase(), ast.items.map(bind), span);
    case 'call':
      return bindCall(ast, scope);
  }
}

/** An expression that must be BOOLEAN; `clause` names its place in the refusal. */
export function bindCondition(ast: Expression, scope: Scope, clause: string): Expr {
  const condition = bindExpression(ast, scope);
  if (condition.type.kind === 'BOOLEAN' || condition.type.kind === 'NULL') return castTo(condition, BOOLEAN);
  throw scriptFault('invalid', `${clause} needs a condition, but this is ${bareTypeName(condition.type)}.`, ast.span);
}

/** A field of a ROW. */
export function fieldOf(row: Expr, field: Identifier): Expr {
  if (row.type.kind !== 'ROW') {
    const message = `Only a ROW has fields, and what stands before ${field.name} is ${bareTypeName(row.type)}.`;
    throw scriptFault('invalid', message, field.span);
  }
  const names = row.type.fields.map(({ name }) => name);
  const index = names.indexOf(field.name);
  if (index < 0) {
    const near = nearName(field.name, names);
    throw scriptFault('invalid', `This ROW has no field ${field.name}.${didYouMean(near)}`, field.span, near);
  }
  return fieldAt(row, index, { start: Math.min(row.span.start, field.span.start), end: field.span.end });
}

/** PI needs no brackets, but a column of that name comes first. */
function piOrColumn(parts: Identifier[], scope: Scope, span: Span): Expr {
  try {
    return scope.resolve(parts, span);
  } catch (error) {
    if (error instanceof FaultError) return makeCall('PI', [], span);
    throw error;
  }
}

/** One test of an IN list. Unlike `=`, it reads text as a number, and compares written rows field by field. */
function membership(operand: Expr, item: Expr): Expr {
  const { span } = item;
  if (
    operand.kind === 'call' &&
    item.kind === 'call' &&
    operand.name === 'ROW' &&
    item.name === 'ROW' &&
    operand.args.length === item.args.length
  ) {
    return makeCall(
      'AND',
      operand.args.map((field, at) => membership(field, item.args[at])),
      span,
    );
  }
  return makeCall(
    '=',
    [operand, isNumeric(operand.type) && isText(item.type) ? castTo(item, operand.type) : item],
    span,
  );
}

function bindCall(ast: Call, scope: Scope): Expr {
  if (ast.name === 'CURRENT_DATABASE' && ast.args.length === 0 && scope.database !== undefined) {
    return literal(scope.database, notNull(STRING), ast.span);
  }
  checkScalarCall(ast);
  const bind = (inner: Expression): Expr => bindExpression(inner, scope);
  const args = ast.args.map(bind);
  if (ast.user) return typedCall(planName(ast.user), args, ast.user.returns, ast.span, ast.user);
  const call = makeCall(ast.name, jsonClauseArguments(ast, args, bind), ast.span);
  if (ast.name === 'CURRENT_WATERMARK' && !scope.isRowtime?.(args[0])) {
    const message = 'CURRENT_WATERMARK needs an event-time attribute: the column that a WATERMARK clause names.';
    throw scriptFault('invalid', message, args[0].span);
  }
  return call;
}
