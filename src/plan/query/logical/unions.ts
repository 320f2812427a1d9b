import { isDeterministic } from '../../../expressions/compile';
import { namesOf } from '../exprs';
import { mergedProjection, type Projection } from './projections';
import { changesNothing, project, type Relation } from './relation';

/** Flink computes a projection in each branch of a union, where CURRENT_WATERMARK is that branch's own. */
export function pushIntoUnions(written: Relation): Relation {
  const relation = { ...written, inputs: written.inputs.map(pushIntoUnions) };
  if (relation.kind !== 'project' || relation.projection.every(isDeterministic)) return relation;
  return intoBranches(relation, { exprs: relation.projection, input: relation.inputs[0] }) ?? relation;
}

function intoBranches(top: Relation, list: Projection): Relation | undefined {
  const { exprs, input } = mergedProjection(list);
  if (input.kind !== 'union') return undefined;
  const inputs = input.inputs.map(
    (branch) => intoBranches(top, { exprs, input: branch }) ?? project(branch, exprs, namesOf(top.columns), top.span),
  );
  return { ...input, inputs, columns: top.columns };
}

/** Under a DISTINCT, a branch of a union need not be made distinct first. */
export function withoutInnerDistincts(relation: Relation, inUnion = false): Relation {
  const { kind, inputs, columns, span } = relation;
  if (changesNothing(relation) || kind === 'union') {
    return { ...relation, inputs: inputs.map((input) => withoutInnerDistincts(input, inUnion || kind === 'union')) };
  }
  const isDistinct = kind === 'aggregate' && relation.keys.length === columns.length;
  return inUnion && isDistinct ? project(inputs[0], relation.keys, namesOf(columns), span) : relation;
}
