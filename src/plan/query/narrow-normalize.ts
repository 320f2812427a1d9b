import { remapColumns } from '../../expressions/walk';
import type { CalcNode, NormalizeNode, PlanNode } from '../nodes';
import type { Table } from '../table';
import { columnOf, columnsRead, conjunction, conjuncts, namesOf } from './exprs';
import { includesAll } from './keys';
import { calc } from './physical/calc';

/**
 * Narrows and filters upserts before they are turned into a changelog, as Flink does for a table that a statement reads once.
 * Then an update of unread columns is no change, and a row that stops meeting the condition is deleted.
 */
export function narrowNormalizes(root: PlanNode): PlanNode {
  const reads = new Map<Table, number>();
  const count = (node: PlanNode): void => {
    if (node.kind === 'scan') reads.set(node.table, (reads.get(node.table) ?? 0) + 1);
    node.inputs.forEach(count);
  };
  count(root);
  const visit = (node: PlanNode): PlanNode => {
    const [input] = node.inputs;
    if (node.kind !== 'calc' || input.kind !== 'normalize') return { ...node, inputs: node.inputs.map(visit) };
    const [scan] = input.inputs;
    return scan.kind === 'scan' && reads.get(scan.table) === 1 ? pushBelow(node, input) : node;
  };
  return visit(root);
}

function pushBelow(top: CalcNode, normalize: NormalizeNode): PlanNode {
  const [scan] = normalize.inputs;
  const conditions = conjuncts(top.filter);
  const used = [...new Set([...normalize.keys, ...columnsRead(...top.projection, ...conditions)])].sort(
    (a, b) => a - b,
  );
  const onKey = conditions.filter((condition) => includesAll(normalize.keys, columnsRead(condition)));
  const place = (index: number): number => used.indexOf(index);
  const picked = used.map((index) => columnOf(scan.columns, index, top.span));
  const names = used.map((index) => scan.columns[index].name);
  const narrowed = calc(scan, picked, names, top.span, conjunction(onKey));
  const others = conditions.filter((condition) => !onKey.includes(condition));
  const filter = conjunction(others.map((condition) => remapColumns(condition, place)));
  const node = { ...normalize, inputs: [narrowed], columns: narrowed.columns, keys: normalize.keys.map(place), filter };
  const projection = top.projection.map((expr) => remapColumns(expr, place));
  return { ...calc(node, projection, namesOf(top.columns), top.span), columns: top.columns };
}
