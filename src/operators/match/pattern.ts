import type { Surroundings } from '../../expressions/expr';
import type { MatchSpec, PatternVariable } from '../../plan/match-spec';
import type { KeyRows } from './range-aggregate';
import { compileOverSlots, type MatchRows } from './slots';

/** One way to read the rows from `start` to `end` as the beginning of the pattern. */
export interface PartialMatch {
  readonly start: number;
  readonly startTime: number;
  readonly begins: readonly number[];
  readonly end: number;
  /** The variable whose turn it is, and how many rows that has. One past the last, the match is complete. */
  readonly variable: number;
  readonly count: number;
}

/** Stands for the partial match that each new row may open. It comes after all others. */
export const FRESH: PartialMatch = { start: Infinity, startTime: Infinity, begins: [], end: 0, variable: 0, count: 0 };

export interface Arrival extends KeyRows {
  position: number;
  time: number;
}

/**
 * With `A+ B` and a row that both conditions accept, a partial match could go on as A or as B. A reluctant quantifier
 * tries both, and the first to finish wins. A greedy one bars B from the row, and never takes that back.
 */
export class Pattern {
  private readonly variables: PatternVariable[];
  private readonly conditions: (((matched: MatchRows) => unknown) | undefined)[];

  constructor(
    { variables, slots }: MatchSpec,
    private readonly surroundings: Surroundings,
  ) {
    this.variables = variables;
    this.conditions = variables.map(({ condition }) => condition && compileOverSlots(condition, slots, surroundings));
  }

  isComplete(partial: PartialMatch): boolean {
    return partial.variable === this.variables.length;
  }

  /** Passes on each way in which the partial match can take the next row. */
  extend(partial: PartialMatch, arrival: Arrival, onExtended: (next: PartialMatch) => void): void {
    const { variables } = this;
    this.surroundings.chargeWork?.(4);
    for (let { variable, count } = partial; variable < variables.length; variable++, count = 0) {
      if (count === 0 && this.isBarred(variable, partial, arrival)) return;
      if (this.accepts(variable, partial, arrival)) this.take(variable, count + 1, partial, arrival, onExtended);
      if (count < variables[variable].min) return;
    }
  }

  private take(
    variable: number,
    count: number,
    partial: PartialMatch,
    arrival: Arrival,
    onExtended: (next: PartialMatch) => void,
  ): void {
    const isFull = count === this.variables[variable].max;
    const next: PartialMatch = {
      start: Math.min(partial.start, arrival.position),
      startTime: partial === FRESH ? arrival.time : partial.startTime,
      begins: beginsWith(partial.begins, variable, arrival.position),
      end: arrival.position + 1,
      variable: isFull ? variable + 1 : variable,
      count: isFull ? 0 : count,
    };
    onExtended(next);
    if (!this.isComplete(next) && this.mayStop(next, partial, arrival))
      onExtended({ ...next, variable: this.variables.length });
  }

  private mayStop(next: PartialMatch, before: PartialMatch, arrival: Arrival): boolean {
    for (let { variable, count } = next; variable < this.variables.length; variable++, count = 0) {
      if (count < this.variables[variable].min || (count === 0 && this.isBarred(variable, before, arrival)))
        return false;
    }
    return true;
  }

  private isBarred(variable: number, partial: PartialMatch, arrival: Arrival): boolean {
    return variable > 0 && this.variables[variable - 1].greedy && this.accepts(variable - 1, partial, arrival);
  }

  /** The condition sees the new row as the variable's latest. */
  private accepts(variable: number, partial: PartialMatch, { rowAt, runningAt, position, time }: Arrival): boolean {
    const condition = this.conditions[variable];
    return (
      !condition ||
      condition({
        rowAt,
        runningAt,
        begins: beginsWith(partial.begins, variable, position),
        end: position + 1,
        time,
      }) === true
    );
  }
}

function beginsWith(begins: readonly number[], variable: number, position: number): readonly number[] {
  if (variable < begins.length) return begins;
  // Made at its final size, since `push` would reserve far more room than a pattern has variables.
  const longer = new Array<number>(variable + 1);
  for (let at = 0; at <= variable; at++) longer[at] = at < begins.length ? begins[at] : position;
  return longer;
}
