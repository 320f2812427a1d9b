import { compileExpr } from '../../expressions/compile';
import type { Expr, Surroundings } from '../../expressions/expr';
import { columnsOf } from '../../expressions/walk';
import type { MatchSlot } from '../../plan/match-spec';
import type { Value } from '../../values/value';
import { RangeAggregate, type KeyRows } from './range-aggregate';

/** A run of one key's rows, divided among the pattern's variables. Positions count the key's rows from 0. */
export interface MatchRows extends KeyRows {
  /** Where each variable's rows begin; they end where the next one's begin. Later variables have none yet. */
  begins: readonly number[];
  end: number;
  /** For MATCH_ROWTIME(). */
  time: number;
}

type SlotReader = (matched: MatchRows) => Value;

export function firstOf({ begins, end }: Pick<MatchRows, 'begins' | 'end'>, variable: number | undefined): number {
  if (variable === undefined) return begins[0];
  return variable < begins.length ? begins[variable] : end;
}

export function endOf({ begins, end }: Pick<MatchRows, 'begins' | 'end'>, variable: number | undefined): number {
  return variable !== undefined && variable + 1 < begins.length ? begins[variable + 1] : end;
}

/** A condition or measure, which reads only the slots that it names. */
export function compileOverSlots(expr: Expr, slots: MatchSlot[], surroundings: Surroundings): SlotReader {
  const used = [...columnsOf(expr)];
  const readers = used.map((index) => compileSlot(slots[index], surroundings));
  const evaluate = compileExpr(expr, surroundings);
  const values = new Array<Value>(slots.length).fill(null);
  return (matched) => {
    for (let at = 0; at < used.length; at++) values[used[at]] = readers[at](matched);
    return evaluate(values);
  };
}

function compileSlot(slot: MatchSlot, surroundings: Surroundings): SlotReader {
  if (slot.kind === 'time') return slot.time === 'rowtime' ? ({ time }) => time : () => surroundings.now();
  const { variable } = slot;
  if (slot.kind === 'aggregate') {
    const aggregate = new RangeAggregate(slot.call, surroundings);
    return (matched) => aggregate.over(matched, firstOf(matched, variable), endOf(matched, variable));
  }
  const { from, offset } = slot;
  const read = compileExpr(slot.expr, surroundings);
  return (matched) => {
    const first = firstOf(matched, variable);
    const end = endOf(matched, variable);
    return end - first > offset ? read(matched.rowAt(from === 'first' ? first + offset : end - 1 - offset)) : null;
  };
}
