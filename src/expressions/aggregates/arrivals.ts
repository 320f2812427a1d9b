import { keyOf, type Key } from '../../values/key';
import type { Value } from '../../values/value';
import type { Cell } from './object-cells';

interface Arrival {
  value: Value;
  earlier: Arrival | undefined;
  later: Arrival | undefined;
  nextEqual: Arrival | undefined;
}

/** The first or the last of the values still there. A retraction takes out the oldest equal one, without a search. */
export class ArrivalCell implements Cell {
  private first: Arrival | undefined;
  private last: Arrival | undefined;
  private readonly equals = new Map<Key, { oldest: Arrival; newest: Arrival }>();

  constructor(private readonly picksLast: boolean) {}

  add(value: Value): void {
    const arrival: Arrival = { value, earlier: this.last, later: undefined, nextEqual: undefined };
    if (this.last) this.last.later = arrival;
    else this.first = arrival;
    this.last = arrival;
    const key = keyOf(value);
    const equal = this.equals.get(key);
    if (equal) equal.newest = equal.newest.nextEqual = arrival;
    else this.equals.set(key, { oldest: arrival, newest: arrival });
  }

  retract(value: Value): void {
    const key = keyOf(value);
    const equal = this.equals.get(key);
    if (!equal) return;
    const { earlier, later, nextEqual } = equal.oldest;
    if (nextEqual) equal.oldest = nextEqual;
    else this.equals.delete(key);
    if (earlier) earlier.later = later;
    else this.first = later;
    if (later) later.earlier = earlier;
    else this.last = earlier;
  }

  merge(other: this): void {
    for (let arrival = other.first; arrival; arrival = arrival.later) this.add(arrival.value);
  }

  result(): Value {
    return (this.picksLast ? this.last : this.first)?.value ?? null;
  }
}
