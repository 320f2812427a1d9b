import { scriptFault } from '../../../values/fault';
import type { Relation } from './relation';

/** A view's ORDER BY holds only while what reads it keeps rows in order. Under anything else it is gone, late rule and all. */
export function dropInnerSorts(relation: Relation, orderShows = true): Relation {
  if (isPlainSort(relation) && !orderShows) return dropInnerSorts(relation.inputs[0], false);
  if (relation.kind === 'over' && relation.partitionBy.length > 0 && orderShows && isSorted(relation.inputs[0])) {
    throw scriptFault(
      'invalid',
      "Flink cannot plan PARTITION BY over a view with ORDER BY. OVER sorts by itself, so remove the view's.",
      relation.span,
    );
  }
  const keepsOrder = orderShows && ['project', 'filter', 'over'].includes(relation.kind);
  return { ...relation, inputs: relation.inputs.map((input) => dropInnerSorts(input, keepsOrder)) };
}

function isPlainSort(relation: Relation): boolean {
  return relation.kind === 'sort' && relation.limit === undefined && relation.offset === undefined;
}

function isSorted(relation: Relation): boolean {
  return relation.kind === 'project' || relation.kind === 'filter'
    ? isSorted(relation.inputs[0])
    : isPlainSort(relation);
}
