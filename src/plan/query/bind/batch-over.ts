/** The frames and functions of OVER that only batch mode has. */
import type { AggregateCall } from '../../../expressions/expr';
import type { Call, WindowSpecification } from '../../../sql/ast';
import { scriptFault } from '../../../values/fault';
import { BIGINT, DOUBLE, isInteger, isApproximate, isDateTime, notNull } from '../../../values/types';
import { wholeNumberOf } from '../comparisons';
import { RANKING_FUNCTIONS } from '../logical/rank-range';
import type { Ordering, Over } from '../logical/relation';
import type { SelectInput } from './select-input';

type Frame = NonNullable<WindowSpecification['frame']>;

export const BATCH_FUNCTIONS = ['LEAD', 'NTILE', 'CUME_DIST', 'PERCENT_RANK'];

/** Undefined for a function that a stream has too. */
export function bindBatchFunction(call: Call, selectInput: SelectInput): AggregateCall | undefined {
  const { name, span } = call;
  if (!BATCH_FUNCTIONS.includes(name)) return undefined;
  if (name === 'LEAD') return { ...selectInput.bindAggregate({ ...call, name: 'LAG' }, true), name };
  const args = call.args.map((arg) => selectInput.bind(arg, name));
  if (name !== 'NTILE') {
    if (args.length > 0 || call.star) throw scriptFault('invalid', `${name}() takes no arguments.`, span);
    return { name, args, distinct: false, type: notNull(DOUBLE), span };
  }
  if (args.length !== 1 || (wholeNumberOf(args[0]) ?? 0) < 1) {
    throw scriptFault('invalid', 'NTILE needs a constant number of tiles, 1 or more.', span);
  }
  return { name, args, distinct: false, type: notNull(BIGINT), span };
}

export function bindBatchFrame(
  { name }: Call,
  { frame, orderBy: written, span }: WindowSpecification,
  orderBy: Ordering[],
  selectInput: SelectInput,
): Pick<Over, 'frame' | 'following'> {
  const goesByOrder = [...RANKING_FUNCTIONS, ...BATCH_FUNCTIONS, 'LAG'].includes(name);
  if (goesByOrder && frame) throw scriptFault('invalid', `${name} takes no ROWS or RANGE frame.`, frame.span);
  if (['RANK', 'DENSE_RANK'].includes(name) && written.length === 0) {
    throw scriptFault('invalid', `For ${name}, OVER needs an ORDER BY.`, span);
  }
  // Without an order all rows are peers, so this frame is the whole partition.
  if (!frame) return { frame: { unit: 'range', preceding: Infinity }, following: 0 };

  const [start, end] = [frame.start, frame.end].map((bound) => offsetOf(bound, frame, orderBy, selectInput));
  if (start === Infinity || end === -Infinity || Math.sign(start) > Math.sign(end)) {
    throw scriptFault('invalid', 'As written, a frame must start before it ends.', frame.span);
  }
  return { frame: { unit: frame.unit, preceding: 0 - start }, following: end };
}

/** From the current row: negative before it. */
function offsetOf(bound: Frame['start'], { unit }: Frame, orderBy: Ordering[], selectInput: SelectInput): number {
  if (bound.kind === 'current-row') return 0;
  if (!('distance' in bound)) return bound.kind === 'unbounded-preceding' ? -Infinity : Infinity;
  if (unit === 'range') checkRangeOrder(orderBy, bound);
  const distance = wholeNumberOf(selectInput.bind(bound.distance, 'a frame'));
  if (distance === undefined || distance < 0) {
    throw scriptFault('invalid', 'Here a frame must reach a whole number away, 0 or more.', bound.distance.span);
  }
  return bound.kind === 'preceding' ? 0 - distance : distance;
}

function checkRangeOrder(orderBy: Ordering[], { span }: Frame['start']): void {
  if (orderBy.length !== 1) throw scriptFault('invalid', 'A RANGE frame needs an ORDER BY of one column.', span);
  const { type } = orderBy[0].expr;
  if (isInteger(type) || isApproximate(type)) return;
  const message = isDateTime(type)
    ? 'Tidemark lacks a RANGE of time in batch mode, where Flink 2.2.1 fails to compile one over a timestamp. Order by seconds, as a number.'
    : 'In batch mode, Tidemark has a RANGE frame only over integers and floating-point numbers.';
  throw scriptFault('unsupported', message, span);
}
