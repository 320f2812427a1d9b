import { UnplacedError } from '../../values/fault';
import type { Row, Value } from '../../values/value';
import type { Evaluator, Group } from '../expr';
import { nullStandIn, type AggregateSite, type Cells } from './definition';

export function lagCells({ call, inputs }: AggregateSite): Cells {
  return new LagCells(inputs.at(1), inputs.at(2), nullStandIn(call.type));
}

/** The newest values, NULLs included, as far back as the offset reaches. */
class LagCells implements Cells {
  private readonly recent: Value[][] = [];
  /** As the group's latest row had them. */
  private readonly offsets: number[] = [];
  private readonly fallbacks: Value[] = [];

  constructor(
    private readonly offsetOf: Evaluator | undefined,
    private readonly fallbackOf: Evaluator | undefined,
    private readonly forNull: Value,
  ) {}

  empty(group: Group): void {
    this.recent[group] = [];
    this.offsets[group] = 1;
    this.fallbacks[group] = null;
  }

  add(group: Group, value: Value, row: Row): void {
    const offset = (this.offsetOf?.(row) ?? 1) as number;
    if (offset < 0) throw new UnplacedError(`The offset of LAG cannot be negative, but is ${offset}.`);
    this.offsets[group] = offset;
    this.fallbacks[group] = this.fallbackOf?.(row) ?? null;
    this.push(group, value);
  }

  retract(): void {
    throw new Error('LAG cannot retract.');
  }

  merge(into: Group, later: Group): void {
    if (this.recent[later].length === 0) return;
    this.offsets[into] = this.offsets[later];
    this.fallbacks[into] = this.fallbacks[later];
    for (const value of this.recent[later]) this.push(into, value);
  }

  result(group: Group): Value {
    const recent = this.recent[group];
    return (recent.length > this.offsets[group] ? recent[0] : this.fallbacks[group]) ?? this.forNull;
  }

  private push(group: Group, value: Value): void {
    const recent = this.recent[group];
    const offset = this.offsets[group];
    // A plain LAG, spared the cost of `shift`.
    if (offset === 1 && recent.length === 2) {
      recent[0] = recent[1];
      recent[1] = value;
      return;
    }
    recent.push(value);
    while (recent.length > offset + 1) recent.shift();
  }
}
