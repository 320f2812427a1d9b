import { comparatorFor, type Comparator } from '../../values/compare';
import { UnplacedError } from '../../values/fault';
import { PriorityQueue } from '../../values/priority-queue';
import { bareTypeName } from '../../values/type-names';
import { isBinary, isComposite, isInterval, isText, isTimestamp, nullable, withNullable } from '../../values/types';
import type { Value } from '../../values/value';
import { castTo } from '../coerce';
import type { Group } from '../expr';
import { ArrivalCell } from './arrivals';
import type { AggregateDefinition, Cells } from './definition';
import { lagCells } from './lag';
import { ListCell } from './list';
import { ObjectCells, type Cell } from './object-cells';
import { Tally } from './tally';

/** Keeps one value: the first, until `replaces` prefers another. */
class PickCells implements Cells {
  private readonly kept: Value[] = [];

  constructor(private readonly replaces: (value: Value, kept: Value) => boolean) {}

  empty(group: Group): void {
    this.kept[group] = null;
  }

  add(group: Group, value: Value): void {
    const kept = this.kept[group];
    if (kept === null || this.replaces(value, kept)) this.kept[group] = value;
  }

  retract(_group: Group, value: Value): void {
    throw new Error(`Cannot retract ${String(value)}: the aggregate was not compiled for it.`);
  }

  merge(into: Group, from: Group): void {
    if (this.kept[from] !== null) this.add(into, this.kept[from]);
  }

  result(group: Group): Value {
    return this.kept[group];
  }
}

/** Keeps every value in a heap, best first. A retracted value leaves when it comes to the top. */
class RetractableExtremeCell implements Cell {
  private readonly tally = new Tally();
  private readonly heap: PriorityQueue<Value>;

  constructor(bestFirst: Comparator) {
    this.heap = new PriorityQueue(bestFirst);
  }

  add(value: Value): void {
    this.change(value, 1);
  }

  retract(value: Value): void {
    this.change(value, -1);
  }

  merge(other: this): void {
    for (const { value, count } of other.tally.all()) this.change(value, count);
  }

  result(): Value {
    const { heap, tally } = this;
    while (!heap.isEmpty() && tally.countOf(heap.peek()) <= 0) heap.poll();
    return heap.peek();
  }

  private change(value: Value, by: number): void {
    const before = this.tally.change(value, by);
    if (before <= 0 && before + by > 0) this.heap.add(value);
  }
}

/** `sign` is 1 to keep the least, and -1 the greatest. */
function extreme(name: string, sign: 1 | -1): AggregateDefinition {
  return {
    name,
    takes: ['value'],
    returns: ([{ type }], mayBeEmpty) =>
      isComposite(type) || isBinary(type) || isInterval(type)
        ? undefined
        : withNullable(type, type.nullable || mayBeEmpty),
    cells: ({ call, retracts }) => {
      const compare = comparatorFor(call.type);
      const bestFirst: Comparator = (a, b) => sign * compare(a, b);
      if (retracts) return new ObjectCells(() => new RetractableExtremeCell(bestFirst));
      return new PickCells((value, kept) => sign * compare(value, kept) < 0);
    },
  };
}

function byArrival(name: string, last: boolean): AggregateDefinition {
  return {
    name,
    takes: ['value'],
    returns: ([{ type }], mayBeEmpty) => withNullable(type, type.nullable || mayBeEmpty),
    lacks: ['merge'],
    cells: ({ retracts }) => {
      const replaces = (): boolean => last;
      return retracts ? new ObjectCells(() => new ArrivalCell(last)) : new PickCells(replaces);
    },
  };
}

function onlyValue(values: Value[]): Value {
  if (values.length > 1) throw new UnplacedError('This subquery stands for one value, but it has more than one row.');
  return values[0] ?? null;
}

export const PICKING: AggregateDefinition[] = [
  extreme('MIN', 1),
  extreme('MAX', -1),
  byArrival('FIRST_VALUE', false),
  byArrival('LAST_VALUE', true),
  {
    name: 'LAG',
    takes: ['value, int?, value?'],
    coerce: (args) => {
      const [{ type }, , fallback] = args;
      if (!fallback || (isText(type) && isText(fallback.type))) return args;
      if (fallback.type.kind === type.kind || (isTimestamp(type) && isTimestamp(fallback.type)))
        return [args[0], args[1], castTo(fallback, type)];
      throw new UnplacedError(
        `The default of LAG must have the type of its value. Write CAST(… AS ${bareTypeName(type)}).`,
        'invalid',
      );
    },
    returns: ([{ type }, , fallback]) => withNullable(type, fallback?.type.nullable ?? true),
    seesNulls: true,
    lacks: ['merge', 'retract', 'distinct'],
    cells: lagCells,
  },
  {
    name: 'SINGLE_VALUE',
    takes: ['value'],
    returns: ([{ type }]) => nullable(type),
    seesNulls: true,
    cells: () => new ObjectCells(() => new ListCell(onlyValue)),
  },
];
