import { range } from '../exprs';
import { keysThrough } from '../keys';
import { emitsRight, type Relation } from './relation';

/**
 * Sets of columns in which Flink takes it that no two rows agree. Only `late` in its planning does it know the keys of
 * a Top-N, or of a table with a watermark.
 */
export function uniqueKeys(relation: Relation, late: boolean): number[][] {
  const ofInput = (side = 0): number[][] => uniqueKeys(relation.inputs[side], late);
  switch (relation.kind) {
    case 'scan':
      return relation.table.primaryKey && (late || !relation.table.watermark) ? [relation.table.primaryKey] : [];
    case 'project':
      return keysThrough(ofInput(), relation.projection);
    case 'filter':
    case 'sort':
    case 'over':
      return ofInput();
    case 'aggregate': {
      const keys = range(relation.keys.length);
      return relation.groupWindow ? range(3, relation.columns.length - 3).map((bound) => [...keys, bound]) : [keys];
    }
    case 'rank': {
      const partition = relation.partitionBy.flatMap((key) => (key.kind === 'column' ? [key.index] : []));
      const onePerPartition = relation.lastRank === 1 && partition.length === relation.partitionBy.length;
      if (!late) return ofInput();
      if (onePerPartition) return [partition];
      return relation.emitsRank ? [[...partition, relation.columns.length - 1], ...ofInput()] : ofInput();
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
