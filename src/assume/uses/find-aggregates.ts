import { isAggregateName } from '../../expressions/aggregates/registry';
import type { Call, Expression, Select } from '../../sql/ast';
import type { UserFunction } from '../../sql/user-function';
import { allExpressions, childExpressions, groupedExpressions } from '../../sql/walk';

const AGGREGATE_NAME = /agg|udaf|count|sum|avg|mean|median|top|percentile|quantile|^p\d\d|collect/i;

function columnsIn(expression: Expression): string[] {
  return allExpressions(expression).flatMap((part) =>
    part.kind === 'name' ? part.parts.slice(-1).map(({ name }) => name) : [],
  );
}

function isBuiltInAggregate(part: Expression): boolean {
  return part.kind === 'call' && (isAggregateName(part.name) || /^(?:TUMBLE|HOP|SESSION)_/.test(part.name));
}

/**
 * In a query that groups, a stand-in over a column that is no key can only be an aggregate. Of `f(g(x))` that is `g`,
 * unless `f` is named like one.
 */
export function findAggregates(
  { items, groupBy, having }: Select,
  standIn: (call: Call) => Pick<UserFunction, 'kind'> | undefined,
): void {
  const keys = new Set(groupedExpressions(groupBy?.items ?? []).flatMap(columnsIn));
  /** Whether its value can still differ within a group. */
  const varies = (part: Expression): boolean => {
    if (part.kind === 'name') return !keys.has(columnsIn(part)[0]);
    if (isBuiltInAggregate(part)) return false;
    const use = part.kind === 'call' ? standIn(part) : undefined;
    if (
      use &&
      part.kind === 'call' &&
      AGGREGATE_NAME.test(part.name) &&
      !allExpressions(part).some(isBuiltInAggregate)
    ) {
      if (columnsIn(part).some((column) => !keys.has(column))) use.kind = 'aggregate';
    }
    if (use?.kind === 'aggregate') return false;
    const holdsVarying = childExpressions(part).map(varies).includes(true);
    if (use && holdsVarying) use.kind = 'aggregate';
    return holdsVarying && !use;
  };
  for (const item of items) if (item.kind === 'expression') varies(item.expression);
  if (having) varies(having.condition);
}
