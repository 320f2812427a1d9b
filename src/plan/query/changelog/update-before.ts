/** Settles, from a sink towards the sources, which operators must send -U before each +U. */
import type { PlanNode, RankNode } from '../../nodes';
import { allColumns, columnsRead, range } from '../exprs';
import { includesAll } from '../keys';
import { trendsOf } from './monotonicity';
import { upsertKeys } from './upsert-keys';

/** Its rows are still right without -U, for a reader that replaces rows by key. */
export function canOmitUpdateBefore(node: PlanNode): boolean {
  if (!node.updating) return true;
  const [input] = node.inputs;
  switch (node.kind) {
    case 'calc': {
      // A row that stops meeting a condition is taken back only by its -U.
      const key = upsertKeys(input).at(0);
      if (node.filter && !(key && includesAll(key, columnsRead(node.filter)))) return false;
      return canOmitUpdateBefore(input);
    }
    case 'join':
      return node.inputs.every((side, at) => {
        const joinKeys = at === 0 ? node.leftKeys : node.rightKeys;
        return (
          !side.updating || (upsertKeys(side).some((key) => includesAll(key, joinKeys)) && canOmitUpdateBefore(side))
        );
      });
    case 'union':
      return node.inputs.every(canOmitUpdateBefore);
    case 'expand':
    case 'unnest':
    case 'faker-lookup':
    case 'window-table':
    case 'temporal-join':
    case 'lookup-join':
      return canOmitUpdateBefore(input);
    default:
      return true;
  }
}

/** `wanted` may be false only where `canOmitUpdateBefore`. */
export function settleUpdateBefore(node: PlanNode, wanted: boolean): PlanNode {
  const updateBefore = node.updating && wanted;
  const settled = (from: PlanNode, ...wantedOf: boolean[]): PlanNode => {
    const inputs = from.inputs.map((input, at) => settleUpdateBefore(input, wantedOf[at] ?? wantedOf[0]));
    return { ...from, inputs, updateBefore };
  };
  // An OVER or a legacy window sends its -U even when that is not wanted, and nothing on the way takes it out.
  const passedOn = (passing: PlanNode, from = passing.inputs): PlanNode => ({
    ...passing,
    updateBefore: updateBefore || from.some((input) => input.updateBefore),
  });
  switch (node.kind) {
    case 'scan':
      if (node.table.changelog !== 'retract') return { ...node, updateBefore: false };
      if (wanted) return node;
      return { ...node, kind: 'calc', inputs: [node], projection: allColumns(node.columns, node.span), updateBefore };
    case 'normalize':
      return wanted || node.filter || readsMetadata(node.inputs[0])
        ? settled(node, false)
        : settleUpdateBefore(node.inputs[0], false);
    case 'calc':
    case 'union':
    case 'expand':
    case 'unnest':
    case 'faker-lookup':
    case 'window-table':
    case 'join':
      return passedOn(settled(node, wanted));
    case 'over':
    case 'group-window':
      return { ...settled(node, true), updateBefore: node.updating };
    case 'temporal-join':
    case 'lookup-join': {
      const join = settled(node, wanted, !canOmitUpdateBefore(node.inputs[1]));
      return passedOn(join, [join.inputs[0]]);
    }
    case 'rank': {
      const strategy = strategyOf(node);
      return settled({ ...node, strategy }, strategy.kind === 'retract');
    }
    default:
      return settled(node, true);
  }
}

function readsMetadata(upserts: PlanNode): boolean {
  const scan = upserts.kind === 'calc' ? upserts.inputs[0] : upserts;
  const read = upserts.kind === 'calc' ? columnsRead(...upserts.projection) : range(scan.columns.length);
  return scan.kind === 'scan' && read.some((index) => scan.table.columns[index].kind === 'metadata');
}

/** Rows that can only climb are ranked by their key, with no need for -U. */
function strategyOf(rank: RankNode): RankNode['strategy'] {
  const [input] = rank.inputs;
  const trends = input.updating ? trendsOf(input) : undefined;
  const uniqueKey = upsertKeys(input).find((key) => includesAll(key, rank.partitionBy));
  if (!trends || !uniqueKey || rank.orderBy.length === 0) return rank.strategy;
  const onlyClimbs = rank.orderBy.every(({ index, descending }) =>
    ['constant', descending ? 'rising' : 'falling'].includes(trends[index]),
  );
  return onlyClimbs && canOmitUpdateBefore(input) ? { kind: 'update-fast', uniqueKey } : rank.strategy;
}
