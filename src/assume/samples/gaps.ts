import { constantValue } from '../../expressions/compile';
import type { Expr } from '../../expressions/expr';
import { UNIT_MILLIS } from '../../expressions/functions/time-arithmetic';
import { columnsOf } from '../../expressions/walk';
import { unlessFault } from './draft';
import { toNumber } from './numbers';

function constantNumber(expr: Expr): number {
  return toNumber(
    unlessFault(() => constantValue(expr)),
    expr.type,
  );
}

/** The interval that a sum or difference moves a time by. */
function shiftOf(time: Expr): number {
  if (time.kind !== 'call' || time.args.at(1)?.type.kind !== 'INTERVAL_DAY_TIME') return 0;
  return constantNumber(time.args[1]) * (time.name === '-' ? -1 : 1);
}

/** 30 minutes for `b > a + INTERVAL '30' MINUTE` or `TIMESTAMPDIFF(MINUTE, a, b) > 30`; 0 if it asks for no gap. */
export function leastGapIn(condition: Expr): number {
  if (condition.kind !== 'call') return 0;
  const { name, args } = condition;
  if (!/^[<>]=?$/.test(name)) return Math.max(0, ...args.map(leastGapIn));
  const [more, less] = name.startsWith('>') ? args : args.toReversed();
  if (more.kind === 'call' && more.name === 'TIMESTAMPDIFF')
    return (constantNumber(less) + 1) * (UNIT_MILLIS[String(constantValue(more.args[0]))] ?? 0) || 0;
  return args.every((arg) => columnsOf(arg).size > 0) ? Math.max(0, shiftOf(less) - shiftOf(more)) || 0 : 0;
}
