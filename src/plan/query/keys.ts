import type { Expr } from '../../expressions/expr';
import { commonType } from '../../values/common-type';
import { isText, sameType } from '../../values/types';
import { argsOf, isCall } from './exprs';

export function includesAll(columns: readonly number[], wanted: readonly number[]): boolean {
  return wanted.every((index) => columns.includes(index));
}

/** The column that an expression repeats, perhaps in a wider type. */
function repeatedColumn(expr: Expr): number | undefined {
  if (expr.kind === 'column') return expr.index;
  if (!isCall(expr, 'CAST')) return undefined;
  const [operand] = argsOf(expr);
  const wider = commonType([operand.type, expr.type]);
  const widens = (wider && sameType(wider, expr.type)) || (isText(operand.type) && expr.type.kind === 'VARCHAR');
  return widens && operand.kind === 'column' ? operand.index : undefined;
}

/** The keys that a projection keeps, by their new places. */
export function keysThrough(keys: number[][], projection: Expr[]): number[][] {
  const sources = projection.map(repeatedColumn);
  if (sources.every((source) => source === undefined)) return [];
  return keys.map((key) => key.map((index) => sources.indexOf(index))).filter((key) => !key.includes(-1));
}

/** The upsert keys that outlast a hash exchange by these columns. Two changes of any other could overtake each other. */
export function keysKeptBy(columns: number[], keys: number[][]): number[][] {
  return keys.filter((key) => includesAll(key, columns));
}
