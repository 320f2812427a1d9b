import { nullLiteral } from '../../../expressions/build';
import { castTo } from '../../../expressions/coerce';
import type { Expr } from '../../../expressions/expr';

import { makeCall } from '../../../expressions/make-call';
import { remapColumns } from '../../../expressions/walk';
import type { PlanNode, ScanNode } from '../../nodes';
import { comparisonOf } from '../comparisons';
import { allColumns, argsOf, columnsRead, conjunction, conjuncts, inline, isCall, namesOf } from '../exprs';
import type { Join } from '../logical/relation';
import { calc, nodeBase } from './calc';
import { withoutWindow } from './time-attributes';

/**
 * A faker table has no rows to look up: it makes one for each request, with the values that were asked for. The rest of
 * the join's condition is then tested on that row. `right` is the scan, or a calc of it.
 */
export function chooseFakerLookup(join: Join, left: PlanNode, right: PlanNode, { table }: ScanNode): PlanNode {
  const { span } = join;
  const width = left.columns.length;
  const columns = [...left.columns.map(withoutWindow), ...table.columns.map(({ name, type }) => ({ name, type }))];
  const cells = allColumns(columns, span);
  const made = table.columns.map((column, at) =>
    column.kind === 'computed' ? remapColumns(column.expr, (index) => index + width) : cells[width + at],
  );
  const [ours, theirs] = [
    cells.slice(0, width),
    right.kind === 'calc' ? right.projection.map((expr) => inline(expr, made)) : made,
  ];
  const conditions = [
    ...join.conditions.map((condition) => inline(condition, [...ours, ...theirs])),
    ...conjuncts(right.kind === 'calc' ? right.filter : undefined).map((condition) => inline(condition, made)),
  ];
  const keys = table.columns.map(({ type }, at) => {
    const asked = conditions.map((condition) => askedValue(condition, width + at, width)).find((value) => value);
    return asked && castTo(asked, type);
  });
  const node: PlanNode = { kind: 'faker-lookup', ...nodeBase([left], columns, left.updating, span), table, keys };

  const condition = conjunction(conditions);
  const names = namesOf(join.columns);
  if (join.joinType === 'inner' || !condition) return calc(node, [...ours, ...theirs], names, span, condition);
  const padded = theirs.map((value) => makeCall('CASE', [condition, value, nullLiteral(span, value.type)], span));
  return calc(node, [...ours, ...padded], names, span);
}

/** The value over the left row that the condition sets a column equal to. */
function askedValue(condition: Expr, column: number, leftWidth: number): Expr | undefined {
  const isColumn = (side: Expr): boolean =>
    isCall(side, 'CAST') ? isColumn(argsOf(side)[0]) : side.kind === 'column' && side.index === column;
  const comparison = comparisonOf(condition, isColumn);
  const asks = comparison?.operator === '=' && columnsRead(comparison.other).every((index) => index < leftWidth);
  return asks ? comparison.other : undefined;
}
