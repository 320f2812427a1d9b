import { range } from '../exprs';
import { keysThrough } from '../keys';
import { emitsRight, type Relation } from './relation';

/** Sets of columns in which no two rows agree. Flink does not yet know a Top-N's keys while it simplifies aggregates. */
export function uniqueKeys(relation: Relation, knowsRanks: boolean): number[][] {
  const ofInput = (side = 0): number[][] => uniqueKeys(relation.inputs[side], knowsRanks);
  switch (relation.kind) {
    case 'scan':
      return relation.table.primaryKey ? [relation.table.primaryKey] : [];
    case 'project':
      return keysThrough(ofInput(), relation.projection);
    case 'filter':
    case 'sort':
    case 'over':
      return ofInput();
    case 'aggregate':
      return relation.groupingSets || relation.groupWindow ? [] : [range(relation.keys.length)];
    case 'rank': {
      const partition = relation.partitionBy.flatMap((key) => (key.kind === 'column' ? [key.index] : []));
      const onePerPartition = relation.lastRank === 1 && partition.length === relation.partitionBy.length;
      return knowsRanks && onePerPartition ? [partition] : ofInput();
    }
    case 'join': {
      if (!emitsRight(relation.joinType)) return ofInput();
      const width = relation.inputs[0].columns.length;
      const [left, right] = [ofInput(0).at(0), ofInput(1).at(0)];
      return left && right ? [[...left, ...right.map((index) => index + width)]] : [];
    }
    default:
      return [];
  }
}
