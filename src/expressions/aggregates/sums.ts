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
import type { AggregateDefinition, Cell } from './definition';

export class CountCell implements Cell {
  private count = 0;

  add(): void {
    this.count++;
  }

  retract(): void {
    this.count--;
  }

  merge(other: this): void {
    this.count += other.count;
  }

  result(): Value {
    return this.count;
  }
}

/** Turns a sum and the count of its terms, which is not 0, into the result. */
type Finish<Sum> = (sum: Sum, count: number) => Value;

class DoubleSumCell implements Cell {
  // Adding to -0 changes no term, and it makes the engine store the field as a double from the start.
  private sum = -0;
  private count = 0;

  constructor(
    private readonly finish: Finish<number>,
    /** The sum is a FLOAT, rounded at every step. */
    private readonly single: boolean,
  ) {}

  add(value: Value): void {
    this.change(value as number, 1);
  }

  retract(value: Value): void {
    this.change(-(value as number), -1);
  }

  merge(other: this): void {
    this.change(other.sum, other.count);
  }

  result(): Value {
    return this.count === 0 ? null : this.finish(this.sum, this.count);
  }

  private change(term: number, count: number): void {
    this.sum = this.single ? Math.fround(this.sum + term) : this.sum + term;
    this.count += count;
  }
}

/** Sums without bounds; wrapping round once at the end gives what wrapping at every step would. */
class ExactSumCell implements Cell {
  private sum: Exact = 0;
  private count = 0;

  constructor(private readonly finish: Finish<Exact>) {}

  add(value: Value): void {
    this.sum = addExact(this.sum, value as Exact);
    this.count++;
  }

  retract(value: Value): void {
    this.sum = addExact(this.sum, negateExact(value as Exact));
    this.count--;
  }

  merge(other: this): void {
    this.sum = addExact(this.sum, other.sum);
    this.count += other.count;
  }

  result(): Value {
    return this.count === 0 ? null : this.finish(this.sum, this.count);
  }
}

export function sumType(type: SqlType): SqlType {
  return type.kind === 'DECIMAL' ? decimalType(MAX_DECIMAL_PRECISION, type.scale) : type;
}

export function averageType(type: SqlType): SqlType {
  return type.kind === 'DECIMAL' ? decimalType(MAX_DECIMAL_PRECISION, Math.max(6, type.scale)) : type;
}

export function sumCells(type: SqlType): () => Cell {
  const whole = (sum: number): number => sum;
  if (isApproximate(type)) return () => new DoubleSumCell(whole, type.kind === 'FLOAT');
  const finish = isInteger(type) ? wrapperFor(type.kind) : (sum: Exact): Value => fitted(sum, MAX_DECIMAL_PRECISION);
  return () => new ExactSumCell(finish);
}

function averageCells(type: SqlType): () => Cell {
  if (isApproximate(type)) {
    const finish: Finish<number> = (sum, count) => (type.kind === 'FLOAT' ? Math.fround(sum / count) : sum / count);
    return () => new DoubleSumCell(finish, false);
  }
  const finish: Finish<Exact> = isInteger(type)
    ? (sum, count) => divideExact(wrapLong(sum), count)
    : decimalOperation('/', [type, BIGINT], averageType(type));
  return () => new ExactSumCell(finish);
}

export const SUMS: AggregateDefinition[] = [
  {
    name: 'COUNT',
    takes: ['any?'],
    written: 'COUNT(*) or COUNT(any)',
    returns: () => notNull(BIGINT),
    cells: () => () => new CountCell(),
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
