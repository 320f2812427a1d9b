import { compileExpr } from '../expressions/compile';
import type { UnnestNode } from '../plan/nodes';
import type { Operator, OperatorContext } from '../runtime/operator';
import { DiscardReason } from '../trace/vocabulary';
import type { SqlType } from '../values/types';
import type { Row, Value } from '../values/value';
import { joinRows } from './support/rows';

export function createUnnest(node: UnnestNode, context: OperatorContext): Operator {
  const collectionOf = compileExpr(node.collection, context.surroundings);
  const { type } = node.collection;
  const padding = new Array<Value>(node.columns.length - node.inputs[0].columns.length).fill(null);

  return {
    label: 'unnest',
    onRow(row, change, origin) {
      const elements = elementsOf((collectionOf(row) ?? []) as Row, type);
      elements.forEach((cells, index) => {
        const joined = joinRows(row, cells);
        if (node.ordinality) joined.push(index + 1);
        context.emit(joined, change, origin);
      });
      if (elements.length > 0) return;
      if (node.outer) context.emit(joinRows(row, padding), change, origin);
      else context.report.discard(origin, DiscardReason.unmatched);
    },
  };
}

/** The cells that each element adds. A NULL in place of a ROW adds no row at all. */
function elementsOf(collection: Row, type: SqlType): readonly Row[] {
  if (type.kind !== 'ARRAY' && type.kind !== 'MULTISET') return collection as Row[];
  const elements =
    type.kind === 'ARRAY'
      ? collection
      : (collection as Row[]).flatMap(([element, count]) => new Array<Value>(Number(count)).fill(element));
  if (type.element.kind === 'ROW') return elements.filter((element) => element !== null) as Row[];
  return elements.map((element) => [element]);
}
