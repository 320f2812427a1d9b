import { placed, type Span } from '../../values/fault';
import { mayBeLarge } from '../../values/types';
import { newRow, type Row, type Value } from '../../values/value';
import { compileExpr } from '../compile';
import type { AggregateCall, Evaluator, Expr, Group, Groups, Surroundings } from '../expr';
import type { Cells } from './definition';
import { DistinctCells } from './distinct';
import { aggregateOf } from './registry';

/** One call: what feeds it, and its state. */
interface Feed {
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
  const feeds = calls.map((call): Feed => {
    const definition = aggregateOf(call);
    const inputs = call.args.map((arg) => compileArgument(arg, surroundings));
    const { column, input } = feedOf(call, inputs[0], surroundings);
    const cells = definition.cells({ call, inputs, surroundings, retracts: retracts && !call.ignoresRetractions });
    return {
      cells: call.distinct ? new DistinctCells(cells, surroundings) : cells,
      column,
      input,
      seesNulls: definition.seesNulls === true,
      retracts: !call.ignoresRetractions,
      span: call.span,
    };
  });
  return new FedGroups(feeds);
}

function compileArgument(arg: Expr, surroundings: Surroundings): Evaluator {
  const evaluate = compileExpr(arg, surroundings);
  const { weigh } = surroundings;
  if (!weigh || arg.kind !== 'call' || !mayBeLarge(arg.type)) return evaluate;
  return (row) => {
    const value = evaluate(row);
    weigh(value);
    return value;
  };
}

function feedOf(
  { args, filter }: AggregateCall,
  first: Evaluator | undefined,
  surroundings: Surroundings,
): Pick<Feed, 'column' | 'input'> {
  const input = first ?? ((): Value => true);
  if (!filter) return { column: args[0]?.kind === 'column' ? args[0].index : -1, input };
  const passes = compileExpr(filter, surroundings);
  return { column: -1, input: (row) => (passes(row) === true ? input(row) : undefined) };
}

class FedGroups implements Groups {
  private readonly rows: number[] = [];
  private readonly closed: Group[] = [];

  constructor(private readonly feeds: Feed[]) {}

  open(): Group {
    return this.closed.pop() ?? this.empty(this.rows.length);
  }

  close(group: Group): void {
    this.closed.push(this.empty(group));
  }

  add(group: Group, row: Row): void {
    const { feeds } = this;
    this.rows[group]++;
    let index = 0;
    try {
      for (; index < feeds.length; index++) {
        const feed = feeds[index];
        const value = feed.column >= 0 ? row[feed.column] : feed.input(row);
        if (value !== undefined && (value !== null || feed.seesNulls)) feed.cells.add(group, value, row);
      }
    } catch (error) {
      throw placed(error, feeds[index].span);
    }
  }

  retract(group: Group, row: Row): void {
    this.rows[group]--;
    for (const { cells, input, retracts, seesNulls, span } of this.feeds) {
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
    for (const { cells } of this.feeds) cells.merge(into, from);
  }

  rowsIn(group: Group): number {
    return this.rows[group];
  }

  results(group: Group, before = NO_CELLS, spare = 0): Value[] {
    const { feeds } = this;
    const row = newRow(before.length + feeds.length + spare);
    for (let index = 0; index < before.length; index++) row[index] = before[index];
    let index = 0;
    try {
      for (; index < feeds.length; index++) row[before.length + index] = feeds[index].cells.result(group);
    } catch (error) {
      throw placed(error, feeds[index].span);
    }
    return row;
  }

  private empty(group: Group): Group {
    this.rows[group] = 0;
    for (const { cells } of this.feeds) cells.empty(group);
    return group;
  }
}
