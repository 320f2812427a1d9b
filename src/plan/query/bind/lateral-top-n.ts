import { sameExpr } from '../../../expressions/walk';
import { comparisonOf } from '../comparisons';
import { columnOf, digest, inline, namesOf } from '../exprs';
import { project, type Rank, type Relation } from '../logical/relation';
import { isCorrelated, isOuterColumn } from './correlation';

/**
 * Flink runs this one shape of LATERAL subquery with a LIMIT, as a Top-N for each key and with no join:
 *
 *     FROM (SELECT DISTINCT k FROM t) keys, LATERAL (SELECT … FROM t WHERE k = keys.k ORDER BY … LIMIT n)
 */
export function lateralTopN(left: Relation, subquery: Relation): Relation | undefined {
  if (left.kind !== 'aggregate' || left.columns.length !== 1 || left.keys.length !== 1) return undefined;
  const [keyList] = left.inputs;
  const [sort] = subquery.inputs;
  if (keyList.kind !== 'project' || subquery.kind !== 'project' || sort.kind !== 'sort') return undefined;
  const [list] = sort.inputs;
  if (sort.limit === undefined || sort.offset !== undefined || sort.orderBy.length === 0 || list.kind !== 'project')
    return undefined;
  const [where] = list.inputs;
  if (where.kind !== 'filter' || digest(where.inputs[0]) !== digest(keyList.inputs[0])) return undefined;
  const key = inline(left.keys[0], keyList.projection);
  const comparison = comparisonOf(where.condition, (side) => sameExpr(side, key));
  if (comparison?.operator !== '=' || !isOuterColumn(comparison.other)) return undefined;

  const rows = project(
    where.inputs[0],
    [...list.projection, key],
    namesOf([...list.columns, ...left.columns]),
    list.span,
  );
  if (isCorrelated(rows)) return undefined;
  const { columns } = rows;
  const { orderBy, limit: lastRank, span } = sort;
  const partitionBy = [columnOf(columns, columns.length - 1, span)];
  const rank: Rank = {
    kind: 'rank',
    inputs: [rows],
    columns,
    partitionBy,
    orderBy,
    firstRank: 1,
    lastRank,
    emitsRank: false,
    span,
  };
  return project(rank, [...partitionBy, ...subquery.projection], namesOf([...left.columns, ...subquery.columns]), span);
}
