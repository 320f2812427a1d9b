import type { Expr } from '../../../expressions/expr';
import { remapColumns } from '../../../expressions/walk';
import { isFreeCast } from '../../../values/cast';
import { commonType } from '../../../values/common-type';
import type { Column, JoinNode, PlanNode } from '../../nodes';
import { argsOf, columnsRead, conjunction, isCall, namesOf } from '../exprs';
import { emitsRight, type Join } from '../logical/relation';
import { selectColumns } from './calc';
import type { OperatorInput } from './operator-input';
import { asValue } from './time-attributes';

/** An equality between the sides; each expression reads its own side's columns. */
interface KeyPair {
  left: Expr;
  right: Expr;
  nullsMatch: boolean;
}

export interface JoinCondition {
  pairs: KeyPair[];
  rest: Expr[];
}

export function splitCondition(conditions: Expr[], leftWidth: number): JoinCondition {
  const split: JoinCondition = { pairs: [], rest: [] };
  for (const condition of conditions) {
    const pair = keyPairOf(condition, leftWidth);
    if (pair) split.pairs.push(pair);
    else split.rest.push(condition);
  }
  return split;
}

function keyPairOf(condition: Expr, leftWidth: number): KeyPair | undefined {
  if (!isCall(condition, '=', 'IS NOT DISTINCT FROM')) return undefined;
  const sideOf = (wantsLeft: boolean): Expr | undefined =>
    argsOf(condition).find((arg) => {
      const read = columnsRead(arg);
      return read.length > 0 && read.every((index) => index < leftWidth === wantsLeft);
    });
  const [left, right] = [sideOf(true), sideOf(false)];
  const type = left && right && commonType([left.type, right.type]);
  if (!left || !right || !type) return undefined;
  const comparable = (key: Expr): Expr => {
    const bare = isCall(key, 'CAST') && isFreeCast(argsOf(key)[0].type, key.type) ? argsOf(key)[0] : key;
    return isFreeCast(bare.type, type) ? bare : { kind: 'call', name: 'CAST', args: [key], type, span: key.span };
  };
  const ownRight = remapColumns(right, (index) => index - leftWidth);
  return { left: comparable(left), right: comparable(ownRight), nullsMatch: !isCall(condition, '=') };
}

export interface JoinSides {
  inputs: [PlanNode, PlanNode];
  joining: Pick<JoinNode, 'joinType' | 'leftKeys' | 'rightKeys' | 'nullsMatch' | 'condition'>;
  /** Gives the relation's columns from the operator's. */
  restore(operator: PlanNode): PlanNode;
}

export function joinSides(
  join: Join,
  { pairs, rest }: JoinCondition,
  left: OperatorInput,
  right: OperatorInput,
): JoinSides {
  const leftKeys = left.keys(pairs.map((pair) => pair.left));
  const rightKeys = right.keys(pairs.map((pair) => pair.right));
  const inputs: JoinSides['inputs'] = [left.node(), right.node()];
  const places = [...left.places, ...right.places.map((index) => index + inputs[0].columns.length)];
  const written: Column[] = [...left.source.columns, ...right.source.columns];
  const condition = conjunction(rest.map((expr) => remapColumns(asValue(expr, written), (index) => places[index])));
  const emitted = emitsRight(join.joinType) ? places : left.places;
  return {
    inputs,
    joining: {
      joinType: join.joinType,
      leftKeys,
      rightKeys,
      nullsMatch: pairs.map((pair) => pair.nullsMatch),
      condition,
    },
    restore: (operator) => selectColumns({ ...operator, carries: places }, emitted, namesOf(join.columns), join.span),
  };
}
