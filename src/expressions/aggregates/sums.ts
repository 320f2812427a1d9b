import { fitted } from '../../values/decimal';
import { addExact, divideExact, negateExact, wrapLong, wrapperFor, type Exact } from '../../values/exact';
import {
  BIGINT,
  MAX_DECIMAL_PRECISION,
  decimalType,
  isApproximate,
  isInteger,
  notNull,
  withNullable,
  type SqlType,
} from '../../values/types';
import type { Value } from '../../values/value';
import { decimalOperation } from '../functions/decimal-arithmetic';
import type { Group } from '../expr';
import type { AggregateDefinition, Cells } from './definition';

export class CountCells implements Cells {
  private readonly counts: number[] = [];

  empty(group: Group): void {
    this.counts[group] = 0;
  }

  add(group: Group): void {
    this.counts[group]++;
  }

  retract(group: Group): void {
    this.counts[group]--;
  }

  merge(into: Group, from: Group): void {
    this.counts[into] += this.counts[from];
  }

  result(group: Group): Value {
    return this.counts[group];
  }
}

/** Turns a sum and the count of its terms, which is not 0, into the result. */
type Finish<Sum> = (sum: Sum, count: number) => Value;

class DoubleSumCells implements Cells {
  private readonly sums: number[] = [];
  private readonly counts: number[] = [];

  constructor(
    private readonly finish: Finish<number>,
    /** The sum is a FLOAT, rounded at every step. */
    private readonly single: boolean,
  ) {}

  empty(group: Group): void {
    // Adding to -0 changes no term, not even -0.
    this.sums[group] = -0;
    this.counts[group] = 0;
  }

  add(group: Group, value: Value): void {
    this.change(group, value as number, 1);
  }

  retract(group: Group, value: Value): void {
    this.change(group, -(value as number), -1);
  }

  merge(into: Group, from: Group): void {
    this.change(into, this.sums[from], this.counts[from]);
  }

  result(group: Group): Value {
    return this.counts[group] === 0 ? null : this.finish(this.sums[group], this.counts[group]);
  }

  private change(group: Group, term: number, count: number): void {
    const sum = this.sums[group] + term;
    this.sums[group] = this.single ? Math.fround(sum) : sum;
    this.counts[group] += count;
  }
}

/** Sums without bounds; wrapping round once at the end gives what wrapping at every step would. */
class ExactSumCells implements Cells {
  private readonly sums: Exact[] = [];
  private readonly counts: number[] = [];

  constructor(private readonly finish: Finish<Exact>) {}

  empty(group: Group): void {
    this.sums[group] = this.counts[group] = 0;
  }

  add(group: Group, value: Value): void {
    this.change(group, value as Exact, 1);
  }

  retract(group: Group, value: Value): void {
    this.change(group, negateExact(value as Exact), -1);
  }

  merge(into: Group, from: Group): void {
    this.change(into, this.sums[from], this.counts[from]);
  }

  result(group: Group): Value {
    return this.counts[group] === 0 ? null : this.finish(this.sums[group], this.counts[group]);
  }

  private change(group: Group, term: Exact, count: number): void {
    this.sums[group] = addExact(this.sums[group], term);
    this.counts[group] += count;
  }
}

export function sumType(type: SqlType): SqlType {
  return type.kind === 'DECIMAL' ? decimalType(MAX_DECIMAL_PRECISION, type.scale) : type;
}

export function averageType(type: SqlType): SqlType {
  return type.kind === 'DECIMAL' ? decimalType(MAX_DECIMAL_PRECISION, Math.max(6, type.scale)) : type;
}

export function sumCells(type: SqlType): Cells {
  const whole = (sum: number): number => sum;
  if (isApproximate(type)) return new DoubleSumCells(whole, type.kind === 'FLOAT');
  const finish = isInteger(type) ? wrapperFor(type.kind) : (sum: Exact): Value => fitted(sum, MAX_DECIMAL_PRECISION);
  return new ExactSumCells(finish);
}

function averageCells(type: SqlType): Cells {
  if (isApproximate(type)) {
    const finish: Finish<number> = (sum, count) => (type.kind === 'FLOAT' ? Math.fround(sum / count) : sum / count);
    return new DoubleSumCells(finish, false);
  }
  const finish: Finish<Exact> = isInteger(type)
    ? (sum, count) => divideExact(wrapLong(sum), count)
    : decimalOperation('/', [type, BIGINT], averageType(type));
  return new ExactSumCells(finish);
}

export const SUMS: AggregateDefinition[] = [
  {
    name: 'COUNT',
    takes: ['any?'],
    written: 'COUNT(*) or COUNT(any)',
    returns: () => notNull(BIGINT),
    cells: () => new CountCells(),
  },
  {
    name: 'SUM',
    takes: ['numeric'],
    returns: ([{ type }], mayBeEmpty) => withNullable(sumType(type), type.nullable || mayBeEmpty),
    cells: ({ call }) => sumCells(call.type),
  },
  {
    name: 'AVG',
    takes: ['numeric'],
    returns: ([{ type }], mayBeEmpty) => withNullable(averageType(type), type.nullable || mayBeEmpty),
    cells: ({ call }) => averageCells(call.args[0].type),
  },
];
