import { placed, type Span } from '../../values/fault';
import type { Row, Value } from '../../values/value';
import { compileExpr } from '../compile';
import type { Accumulators, AggregateCall, Evaluator, Surroundings } from '../expr';
import type { Cell } from './definition';
import { DistinctCell } from './distinct';
import { aggregateOf } from './registry';

/** What all groups share about one call. */
interface Feed {
  /** The argument's column, which saves a call; -1 when `input` must be asked. */
  column: number;
  /** Gives undefined for a row that FILTER turns away. */
  input: (row: Row) => Value | undefined;
  seesNulls: boolean;
  retracts: boolean;
  span: Span;
}

/** Returns the maker of a new group's state. */
export function compileAggregates(
  calls: AggregateCall[],
  surroundings: Surroundings,
  retracts: boolean,
): () => Accumulators {
  const feeds: Feed[] = [];
  const makers = calls.map((call) => {
    const definition = aggregateOf(call.name);
    const inputs = call.args.map((arg) => compileExpr(arg, surroundings));
    const { column, input } = feedOf(call, inputs[0], surroundings);
    feeds.push({
      column,
      input,
      seesNulls: definition.seesNulls === true,
      retracts: !call.ignoresRetractions,
      span: call.span,
    });
    const make = definition.cells({ call, inputs, surroundings, retracts: retracts && !call.ignoresRetractions });
    return call.distinct ? (): Cell => new DistinctCell(make()) : make;
  });
  return () =>
    new Group(
      feeds,
      makers.map((make) => make()),
    );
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

class Group implements Accumulators {
  constructor(
    private readonly feeds: Feed[],
    private readonly cells: Cell[],
  ) {}

  add(row: Row): void {
    const { feeds, cells } = this;
    let index = 0;
    try {
      for (; index < cells.length; index++) {
        const feed = feeds[index];
        const value = feed.column >= 0 ? row[feed.column] : feed.input(row);
        if (value !== undefined && (value !== null || feed.seesNulls)) cells[index].add(value, row);
      }
    } catch (error) {
      throw placed(error, feeds[index].span);
    }
  }

  retract(row: Row): void {
    this.eachCell((cell, index) => {
      const { input, retracts, seesNulls } = this.feeds[index];
      const value = retracts ? input(row) : undefined;
      if (value !== undefined && (value !== null || seesNulls)) cell.retract(value, row);
    });
  }

  merge(other: Accumulators): void {
    const theirs = (other as Group).cells;
    for (let index = 0; index < theirs.length; index++) this.cells[index].merge(theirs[index]);
  }

  results(): Value[] {
    return this.eachCell(resultOf);
  }

  private eachCell<Result>(visit: (cell: Cell, index: number) => Result): Result[] {
    const results = new Array<Result>(this.cells.length);
    let index = 0;
    try {
      for (; index < results.length; index++) results[index] = visit(this.cells[index], index);
    } catch (error) {
      throw placed(error, this.feeds[index].span);
    }
    return results;
  }
}

function resultOf(cell: Cell): Value {
  return cell.result();
}
