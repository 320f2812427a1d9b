import type { Dice } from './dice';
import type { Stage } from './draft';
import type { TimeScale } from './time-scale';

export interface StageContext {
  dice: Dice;
  scale: TimeScale;
  /** The input has a time attribute and only inserts. */
  timed: boolean;
}

export interface StageKind {
  name: string;
  needsTime: boolean;
  make(context: StageContext): Pick<Stage, 'sql' | 'timed'> & Partial<Stage>;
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

/** `v`, and one more aggregate that only the last stage shows. `more` are the aggregates that only this place takes. */
export function aggregates({ dice }: StageContext, more: string[] = [], over = ''): string {
  const value = dice.pick(['SUM(v)', 'SUM(v)', 'MAX(v)', 'MIN(v)', 'COUNT(*)']) + over;
  const extra = dice.pick([...ORDER_FREE, ...more]) + over;
  return `${value.startsWith('COUNT') ? `CAST(${value} AS INT)` : value} AS v, ${extra} AS extra`;
}

/** For a GROUP BY of any kind. */
export function groupAggregates(context: StageContext): string {
  const byArrival = context.dice.chance(0.5) ? ['FIRST_VALUE(v)', 'LAST_VALUE(v)', 'LISTAGG(k)'] : [];
  return aggregates(context, ['COUNT(*) FILTER (WHERE v > 3)', ...byArrival]);
}
