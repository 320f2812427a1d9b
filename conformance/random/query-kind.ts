import type { Dice } from './dice';
import type { QueryDraft, ValueType } from './draft';
import type { TimeScale } from './time-scale';

export interface QueryContext {
  dice: Dice;
  scale: TimeScale;
  valueType: ValueType;
  /** The input has a time attribute and only inserts. */
  timed: boolean;
}

export interface QueryKind {
  name: string;
  needsTime: boolean;
  /** It can read a CDC table, which has a time attribute but more than inserts. */
  takesUpdates?: boolean;
  make(context: QueryContext): Pick<QueryDraft, 'sql' | 'timed'> & Partial<QueryDraft>;
}

export const GROUPING_SETS = ['ROLLUP (k)', 'CUBE (k)', 'GROUPING SETS ((k), ())'];

const ORDER_FREE = [
  'COUNT(*)',
  'COUNT(v)',
  'SUM(v)',
  'MIN(v)',
  'MAX(v)',
  'AVG(v)',
  'COUNT(DISTINCT v)',
  'SUM(DISTINCT v)',
  'MAX(k)',
];

/** `v`, and one more aggregate that only the last query shows. `more` are the aggregates that only this place takes. */
export function aggregates({ dice, valueType }: QueryContext, more: string[] = [], over = ''): string {
  const value = dice.pick(['SUM(v)', 'SUM(v)', 'MAX(v)', 'MIN(v)', 'COUNT(*)']) + over;
  const extra = dice.pick([...ORDER_FREE, ...more]) + over;
  return `${value.startsWith('COUNT') ? `CAST(${value} AS ${valueType})` : value} AS v, ${extra} AS extra`;
}

/** For a GROUP BY of any kind. */
export function groupAggregates(context: QueryContext): string {
  const byArrival = context.dice.chance(0.5) ? ['FIRST_VALUE(v)', 'LAST_VALUE(v)', 'LISTAGG(k)'] : [];
  return aggregates(context, ['COUNT(*) FILTER (WHERE v > 3)', ...byArrival]);
}

/** Now and then, a STATE_TTL hint for some of these aliases. */
export function ttlHint({ dice }: QueryContext, aliases: string[]): string {
  const hinted = dice.pick([aliases, [dice.pick(aliases)]]);
  const pairs = hinted.map((alias) => `'${alias}' = '${dice.pick(['200 ms', '1 s'])}'`);
  return dice.maybe(0.15, `/*+ STATE_TTL(${pairs.join(', ')}) */ `);
}
