import { placed, type Span } from '../../values/fault';
import { mayBeLarge } from '../../values/types';
import { newRow, type Row, type Value } from '../../values/value';
import { compileExpr } from '../compile';
import type { AggregateCall, Evaluator, Expr, Group, Groups, Surroundings } from '../expr';
import type { Cells } from './definition';
import { DeferredCells } from './deferred';
import { DistinctCells } from './distinct';
import { aggregateOf, keepsValues } from './registry';

/** One call: its input, and its state. */
interface Accumulator {
  cells: Cells;
  /** The argument's column, which saves a call; -1 when `input` must be asked. */
  column: number;
  /** Gives undefined for a row that FILTER turns away. */
  input: (row: Row) => Value | undefined;
  seesNulls: boolean;
  retracts: boolean;
  span: Span;
}

const NO_CELLS: Row = [];

export function compileAggregates(calls: AggregateCall[], surroundings: Surroundings, retracts: boolean): Groups {
  const accumulators = calls.map((call): Accumulator => {
    const definition = aggregateOf(call);
    const inputs = call.args.map((arg) => compileArgument(arg, surroundings));
    const { column, input } = inputOf(call, inputs[0], surroundings);
    const site = { call, inputs, surroundings, retracts: retracts && !call.ignoresRetractions };
    const cells = call.distinct ? new DistinctCells(definition.cells(site), surroundings) : definition.cells(site);
    // A retraction that comes before its row cancels it at the next merge, so those merges must keep their time.
    const defers = keepsValues(call) && !site.retracts;
    return {
      cells: defers ? new DeferredCells(cells) : cells,
      column,
      input,
      seesNulls: definition.seesNulls === true,
      retracts: !call.ignoresRetractions,
      span: call.span,
    };
  });
  return new AggregateGroups(accumulators);
}

function compileArgument(arg: Expr, surroundings: Surroundings): Evaluator {
  const evaluate = compileExpr(arg, surroundings);
  const { chargeMemory } = surroundings;
  if (!chargeMemory || arg.kind !== 'call' || !mayBeLarge(arg.type)) return evaluate;
  return (row) => {
    const value = evaluate(row);
    chargeMemory(value);
    return value;
  };
}

function inputOf(
  { args, filter }: AggregateCall,
  first: Evaluator | undefined,
  surroundings: Surroundings,
): Pick<Accumulator, 'column' | 'input'> {
  const input = first ?? ((): Value => true);
  if (!filter) return { column: args[0]?.kind === 'column' ? args[0].index : -1, input };
  const passes = compileExpr(filter, surroundings);
  return { column: -1, input: (row) => (passes(row) === true ? input(row) : undefined) };
}

class AggregateGroups implements Groups {
  private readonly rows: number[] = [];
  private readonly closed: Group[] = [];

  constructor(private readonly accumulators: Accumulator[]) {}

  open(): Group {
    return this.closed.pop() ?? this.empty(this.rows.length);
  }

  close(group: Group): void {
    this.closed.push(this.empty(group));
  }

  add(group: Group, row: Row): void {
    const { accumulators } = this;
    this.rows[group]++;
    let index = 0;
    try {
      for (; index < accumulators.length; index++) {
        const accumulator = accumulators[index];
        const value = accumulator.column >= 0 ? row[accumulator.column] : accumulator.input(row);
        if (value !== undefined && (value !== null || accumulator.seesNulls)) accumulator.cells.add(group, value, row);
      }
    } catch (error) {
      throw placed(error, accumulators[index].span);
    }
  }

  retract(group: Group, row: Row): void {
    this.rows[group]--;
    for (const { cells, input, retracts, seesNulls, span } of this.accumulators) {
      try {
        const value = retracts ? input(row) : undefined;
        if (value !== undefined && (value !== null || seesNulls)) cells.retract(group, value, row);
      } catch (error) {
        throw placed(error, span);
      }
    }
  }

  merge(into: Group, from: Group): void {
    this.rows[into] += this.rows[from];
    for (const { cells } of this.accumulators) cells.merge(into, from);
  }

  absorb(into: Group, from: Group): void {
    this.rows[into] += this.rows[from];
    for (const { cells } of this.accumulators) {
      if (cells.absorb) cells.absorb(into, from);
      else cells.merge(into, from);
    }
    this.close(from);
  }

  rowsIn(group: Group): number {
    return this.rows[group];
  }

  results(group: Group, before = NO_CELLS, spare = 0): Value[] {
    const { accumulators } = this;
    const row = newRow(before.length + accumulators.length + spare);
    for (let index = 0; index < before.length; index++) row[index] = before[index];
    let index = 0;
    try {
      for (; index < accumulators.length; index++) row[before.length + index] = accumulators[index].cells.result(group);
    } catch (error) {
      throw placed(error, accumulators[index].span);
    }
    return row;
  }

  private empty(group: Group): Group {
    this.rows[group] = 0;
    for (const { cells } of this.accumulators) cells.empty(group);
    return group;
  }
}
