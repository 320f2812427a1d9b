/** Gives a function that is not built in the same kind of definition as one that is. */
import type { UserFunction } from '../sql/user-function';
import { keyOf } from '../values/key';
import type { Row, Value } from '../values/value';
import type { AggregateDefinition } from './aggregates/definition';
import { type Cell, ObjectCells } from './aggregates/object-cells';
import type { FunctionDefinition } from './definition';
import type { Expr, Surroundings } from './expr';

/** The name that its calls have in a plan. It is in lower case, so no rule takes it for a built-in function. */
export function planName({ name }: UserFunction): string {
  return name.toLowerCase();
}

function typesOf(args: Expr[]): Expr['type'][] {
  return args.map(({ type }) => type);
}

export function scalarDefinition(user: UserFunction): FunctionDefinition {
  return {
    name: planName(user),
    takes: ['any?...'],
    returns: () => user.returns,
    seesNulls: true,
    run({ args, zone }) {
      const apply = user.prepare(typesOf(args), zone);
      return (...values: Value[]) => apply([values]);
    },
  };
}

/** Keeps every row's arguments, so that any function of them can merge and retract. */
class RowsCell implements Cell {
  private readonly rows: Value[][] = [];

  constructor(
    private readonly argumentsOf: (row: Row) => Value[],
    private readonly apply: (rows: Value[][]) => Value,
    private readonly surroundings: Surroundings,
  ) {}

  add(_: Value, row: Row): void {
    const values = this.argumentsOf(row);
    this.surroundings.chargeMemory?.(values);
    this.rows.push(values);
  }

  retract(_: Value, row: Row): void {
    const key = keyOf(this.argumentsOf(row));
    const at = this.rows.findIndex((values) => keyOf(values) === key);
    if (at >= 0) this.rows.splice(at, 1);
  }

  merge(other: this): void {
    for (const values of other.rows) this.rows.push(values);
  }

  result(): Value {
    return this.apply(this.rows);
  }
}

export function aggregateDefinition(user: UserFunction): AggregateDefinition {
  return {
    name: planName(user),
    takes: ['any?...'],
    returns: () => user.returns,
    seesNulls: true,
    cells({ call, inputs, surroundings }) {
      const apply = user.prepare(typesOf(call.args), surroundings.zone);
      const argumentsOf = (row: Row): Value[] => inputs.map((input) => input(row));
      return new ObjectCells(() => new RowsCell(argumentsOf, apply, surroundings));
    },
  };
}
