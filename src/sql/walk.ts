import type { Call, Expression, GroupItem } from './ast';

function callChildren({ args, filter, over, json }: Call): (Expression | undefined)[] {
  const bounds = over?.frame ? [over.frame.start, over.frame.end] : [];
  return [
    ...args,
    filter,
    ...(over?.partitionBy ?? []),
    ...(over?.orderBy.map((item) => item.expression) ?? []),
    ...bounds.map((bound) => ('distance' in bound ? bound.distance : undefined)),
    ...[json?.onEmpty, json?.onError].map((behaviour) => (behaviour?.kind === 'DEFAULT' ? behaviour.value : undefined)),
  ];
}

function possibleChildren(expression: Expression): (Expression | undefined)[] {
  switch (expression.kind) {
    case 'field':
    case 'unary':
    case 'cast':
    case 'in-query':
      return [expression.operand];
    case 'index':
      return [expression.operand, expression.index];
    case 'binary':
      return [expression.left, expression.right];
    case 'logical':
      return expression.operands;
    case 'between':
      return [expression.operand, expression.low, expression.high];
    case 'like':
      return [expression.operand, expression.pattern, expression.escape];
    case 'in-list':
      return [expression.operand, ...expression.list];
    case 'case':
      return [
        expression.operand,
        ...expression.branches.flatMap(({ when, then }) => [when, then]),
        expression.otherwise,
      ];
    case 'array':
    case 'map':
    case 'row':
      return expression.items;
    case 'call':
      return callChildren(expression);
    default:
      return [];
  }
}

/** The expressions directly inside one, FILTER and OVER included. It does not enter subqueries. */
export function childExpressions(expression: Expression): Expression[] {
  return possibleChildren(expression).filter((child) => child !== undefined);
}

/** The expression and all that it holds, parents first. */
export function allExpressions(expression: Expression): Expression[] {
  return [expression, ...childExpressions(expression).flatMap(allExpressions)];
}

export function groupedExpressions(items: GroupItem[]): Expression[] {
  return items.flatMap((item) => {
    if (item.kind === 'expression') return [item.expression];
    return item.kind === 'list' ? item.expressions : groupedExpressions(item.items);
  });
}
