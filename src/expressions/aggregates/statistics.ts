import { UnplacedError } from '../../values/fault';
import { BIGINT, DOUBLE, INT, arrayType, nullable, withNullable } from '../../values/types';
import type { Row, Value } from '../../values/value';
import { columnRef, literal } from '../build';
import { castTo } from '../coerce';
import { compileExpr, constantValue } from '../compile';
import type { Evaluator, Expr, Group } from '../expr';
import { makeCall } from '../make-call';
import { nullStandIn, type AggregateDefinition, type AggregateSite, type Cells } from './definition';
import { ObjectCells, type Cell } from './object-cells';
import { RankedTally } from './ranked-tally';
import { CountCells, averageType, sumCells, sumType } from './sums';

/** The sum of the values, the sum of their squares, and their count. */
class MomentsCells implements Cells {
  constructor(
    private readonly parts: Cells[],
    private readonly terms: Evaluator[],
    private readonly finish: Evaluator,
  ) {}

  empty(group: Group): void {
    for (const part of this.parts) part.empty(group);
  }

  add(group: Group, value: Value, row: Row): void {
    this.parts.forEach((part, at) => part.add(group, this.terms[at]([value]) ?? 0, row));
  }

  retract(group: Group, value: Value, row: Row): void {
    this.parts.forEach((part, at) => part.retract(group, this.terms[at]([value]) ?? 0, row));
  }

  merge(into: Group, from: Group): void {
    for (const part of this.parts) part.merge(into, from);
  }

  result(group: Group): Value {
    return this.finish(this.parts.map((part) => part.result(group)));
  }
}

/** Flink's formula, in the argument's own arithmetic: the variance of integers is an integer, and can overflow. */
function varianceCells(
  { call: { args, type, span }, surroundings }: AggregateSite,
  sample: boolean,
  root: boolean,
): Cells {
  const call = (name: string, ...operands: Expr[]): Expr => makeCall(name, operands, span);
  const value = castTo(columnRef(0, args[0].type, span), type);
  const terms = [value, call('*', value, value)];
  const [sum, squares] = terms.map((term, at) => columnRef(at, nullable(sumType(term.type)), span));
  const count = columnRef(2, BIGINT, span);
  const one = literal(1, INT, span);
  const deviations = call('-', squares, call('/', call('*', sum, sum), count));
  const variance = call('/', deviations, sample ? call('-', call('NULLIF', count, one), one) : count);
  const result = compileExpr(castTo(root ? call('SQRT', variance) : variance, type), surroundings);
  const finish: Evaluator = (moments) => result(moments) ?? nullStandIn(type);
  const evaluators = [...terms, one].map((term) => compileExpr(term, surroundings));
  return new MomentsCells([sumCells(sum.type), sumCells(squares.type), new CountCells()], evaluators, finish);
}

function spread(name: string, aliases: string[] = []): AggregateDefinition {
  const sample = name.endsWith('SAMP');
  return {
    name,
    aliases,
    takes: ['numeric'],
    returns: ([{ type }], mayBeEmpty) => withNullable(averageType(type), type.nullable || mayBeEmpty),
    cells: (site) => varianceCells(site, sample, name.startsWith('STDDEV')),
  };
}

class PercentileCell implements Cell {
  private readonly tally = new RankedTally();

  constructor(
    private readonly fractions: Value,
    private readonly frequency: Evaluator | undefined,
  ) {}

  add(value: Value, row: Row): void {
    this.change(value, row, 1);
  }

  retract(value: Value, row: Row): void {
    this.change(value, row, -1);
  }

  merge(other: this): void {
    this.tally.merge(other.tally);
  }

  result(): Value {
    const { tally } = this;
    if (tally.total <= 0) return null;
    const percentile = (fraction: number): number => {
      const position = fraction * (tally.total - 1) + 1;
      const [lower, upper] = [Math.floor(position), Math.ceil(position)];
      const [below, above] = [tally.at(lower - 1), tally.at(upper - 1)];
      return below === above ? below : (upper - position) * below + (position - lower) * above;
    };
    return Array.isArray(this.fractions) ? this.fractions.map(percentile) : percentile(this.fractions as number);
  }

  private change(value: Value, row: Row, sign: number): void {
    const times = this.frequency ? Number(this.frequency(row)) : 1;
    if (times > 0) this.tally.change(value as number, sign * times);
  }
}

export const STATISTICS: AggregateDefinition[] = [
  spread('VAR_POP'),
  spread('VAR_SAMP', ['VARIANCE']),
  spread('STDDEV_POP'),
  spread('STDDEV_SAMP', ['STDDEV']),
  {
    name: 'PERCENTILE',
    takes: ['double, double, integer?', 'double, array, integer?'],
    coerce: (args) => args.map((arg) => (arg.type.kind === 'ARRAY' ? castTo(arg, arrayType(DOUBLE)) : arg)),
    returns: ([, fractions]) => {
      const isFraction = (value: unknown): boolean => typeof value === 'number' && value >= 0 && value <= 1;
      const given = constantValue(fractions);
      if (Array.isArray(given) ? given.every(isFraction) : isFraction(given)) {
        return fractions.type.kind === 'ARRAY' ? arrayType(DOUBLE) : DOUBLE;
      }
      throw new UnplacedError('PERCENTILE needs a constant from 0 to 1, or an array of them.', 'invalid');
    },
    keepsValues: true,
    cells: ({ call, inputs }) => {
      const fractions = constantValue(call.args[1]) ?? null;
      return new ObjectCells(() => new PercentileCell(fractions, inputs[2]));
    },
  },
];
