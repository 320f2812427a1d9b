/** Leads one key's rows through MATCH_RECOGNIZE patterns, a variable at a time. */
import { literal, typedCall } from '../../expressions/build';
import type { Expr } from '../../expressions/expr';
import type { MatchSlot, MatchSpec } from '../../plan/match-spec';
import { canCast } from '../../values/cast';
import { BOOLEAN, DOUBLE } from '../../values/types';
import type { Value } from '../../values/value';
import { unlessFault, type Draft } from './draft';
import { fromNumber, toNumber } from './numbers';
import { satisfy, type Check } from './satisfy';
import { inlined } from './source';

export interface Pattern {
  spec: MatchSpec;
  /** For each slot, what it reads of a row, over a draft's cells. */
  read: (Expr | undefined)[];
  isKeyed: boolean;
}

const MOST_REPEATS = 100;

/** The variable of each row in one match. One that may repeat does so. */
export function rowsOfMatch({ variables }: MatchSpec): number[] {
  return variables.flatMap(({ min, max }, variable) =>
    new Array<number>(Math.min(Math.max(min, Math.min(max, 2)), MOST_REPEATS)).fill(variable),
  );
}

function aggregateOf(name: string, numbers: number[]): number {
  const sum = numbers.reduce((total, number) => total + number, 0);
  if (name === 'COUNT') return numbers.length;
  if (name === 'MIN' || name === 'MAX') return name === 'MIN' ? Math.min(...numbers) : Math.max(...numbers);
  return name === 'SUM' ? sum : sum / numbers.length;
}

export class PatternWalk {
  private turn = 0;
  /** The rows of the match so far, each with what every slot reads of it. */
  private matched: { variable: number; values: Value[] }[] = [];

  constructor(private readonly patterns: Pattern[]) {}

  /** Makes the draft's row the next of a match. After each match comes one row that is left to chance. */
  step(draft: Draft, keeps: Check, keepsLess: Check): void {
    const pattern = this.patterns[this.turn % this.patterns.length];
    const variable = rowsOfMatch(pattern.spec).at(this.matched.length);
    if (variable === undefined) {
      this.matched = [];
      this.turn++;
      return;
    }
    const wanted = this.conditionOf(pattern, variable);
    const previous = this.matched.at(-1)?.variable ?? variable;
    // A greedy variable would take the row for itself.
    const rival =
      previous !== variable && pattern.spec.variables[previous].max > 1 && this.conditionOf(pattern, previous);
    const beatsRival = (): boolean => {
      if (!wanted || !rival) return false;
      const not = typedCall('IS NOT TRUE', [rival], BOOLEAN, rival.span);
      return satisfy(typedCall('AND', [wanted, not], BOOLEAN, wanted.span), true, draft, keeps);
    };
    // A filter that the pattern cannot pass must be another query's.
    if (wanted && !beatsRival()) [keeps, keepsLess].some((check) => satisfy(wanted, true, draft, check));
    if (!wanted && rival) satisfy(rival, false, draft, keeps);
    this.matched.push({ variable, values: pattern.read.map((expr) => (expr && draft.valueOf(expr)) ?? null) });
  }

  /** The variable's condition on the draft's row, with the earlier rows' values written in. */
  private conditionOf({ spec, read }: Pattern, variable: number): Expr | undefined {
    const { condition } = spec.variables[variable];
    const slots = spec.slots.map((slot, at) => this.slotOf(slot, at, read[at], variable));
    return condition && unlessFault(() => inlined(condition, slots));
  }

  private slotOf(slot: MatchSlot, at: number, own: Expr | undefined, variable: number): Expr | undefined {
    if (slot.kind === 'time') return undefined;
    const covers = (one: number): boolean => slot.variable === undefined || slot.variable === one;
    const earlier = this.matched.filter((row) => covers(row.variable)).map(({ values }) => values[at]);
    if (slot.kind === 'row') {
      const { type, span } = slot.expr;
      const rows = [...earlier.map((value) => literal(value, type, span)), ...(covers(variable) ? [own] : [])];
      const index = slot.from === 'first' ? slot.offset : rows.length - 1 - slot.offset;
      return index in rows ? rows[index] : literal(null, type, span);
    }
    const { name, type, span } = slot.call;
    const constant = (number: number): Expr => literal(fromNumber(number, type) ?? null, type, span);
    const numbers = earlier.map((value) => toNumber(value, own?.type ?? DOUBLE));
    if (!covers(variable)) return constant(aggregateOf(name, numbers));
    if (name === 'COUNT') return constant(numbers.length + 1);
    if (!own || !canCast(own.type, type)) return undefined;
    const value = typedCall('CAST', [own], type, span);
    if (name !== 'SUM' && name !== 'AVG') return value;
    const sum = typedCall('+', [value, constant(aggregateOf('SUM', numbers))], type, span);
    return name === 'SUM' ? sum : typedCall('/', [sum, constant(numbers.length + 1)], type, span);
  }
}
