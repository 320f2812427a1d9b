import { doubled } from '../../runtime/doubled';
import { NONE } from '../../trace/trace';

/** A small number that no other entry has until it is freed, for keeping things with it in arrays. */
export type Entry = number;
export type TimeList = number;

const EARLIER = 0;
const LATER = 1;
const NEXT = 2;
const PRIORITY = 3;
const LINKS = 4;

/**
 * Many lists of times, each in order, with equal times in the order added. A job has thousands of short ones and goes
 * to another for every row, so all share two small arrays, which stay in the processor's cache where objects would not.
 *
 * A list may also be long and filled in any order, so its entries form a treap: a search tree that is also a heap of
 * random priorities, which keeps it shallow. A list is itself an entry, whose EARLIER is the root and NEXT the first.
 */
export class TimeLists {
  private times = new Float64Array(16);
  private links = new Int32Array(16 * LINKS);
  private everUsed = 0;
  private firstFree = NONE;
  private priority = 1;

  open(): TimeList {
    const list = this.newEntry(NaN);
    this.links[list * LINKS + EARLIER] = this.links[list * LINKS + NEXT] = NONE;
    return list;
  }

  timeOf(entry: Entry): number {
    return this.times[entry];
  }

  /** The entry after this one, or the first of a list. NONE at the end. */
  next(entry: Entry | TimeList): Entry {
    return this.links[entry * LINKS + NEXT];
  }

  /** The first entry at or after the time, or NONE. */
  firstFrom(list: TimeList, time: number): Entry {
    const { times, links } = this;
    let found = NONE;
    for (let entry = links[list * LINKS + EARLIER]; entry !== NONE;) {
      const reached = times[entry] >= time;
      if (reached) found = entry;
      entry = links[entry * LINKS + (reached ? EARLIER : LATER)];
    }
    return found;
  }

  add(list: TimeList, time: number): Entry {
    const added = this.newEntry(time);
    const { times, links } = this;
    const priority = (this.priority = (Math.imul(this.priority, 1_664_525) + 1_013_904_223) & 0x3fff_ffff);
    let before = list;
    let link = list * LINKS + EARLIER;
    let entry = links[link];
    for (; entry !== NONE && links[entry * LINKS + PRIORITY] > priority; entry = links[link]) {
      link = times[entry] <= time ? (before = entry) * LINKS + LATER : entry * LINKS + EARLIER;
    }
    links[link] = added;
    // The subtree that it displaces is split between its two sides.
    let earlier = added * LINKS + EARLIER;
    let later = added * LINKS + LATER;
    while (entry !== NONE) {
      if (times[entry] <= time) {
        links[earlier] = before = entry;
        entry = links[(earlier = entry * LINKS + LATER)];
      } else {
        links[later] = entry;
        entry = links[(later = entry * LINKS + EARLIER)];
      }
    }
    links[earlier] = links[later] = NONE;
    links[added * LINKS + PRIORITY] = priority;
    links[added * LINKS + NEXT] = links[before * LINKS + NEXT];
    links[before * LINKS + NEXT] = added;
    return added;
  }

  /** The list must not be empty. The entry keeps its number and time until it is freed. */
  removeFirst(list: TimeList): Entry {
    const { links } = this;
    const first = links[list * LINKS + NEXT];
    let link = list * LINKS + EARLIER;
    while (links[link] !== first) link = links[link] * LINKS + EARLIER;
    links[link] = links[first * LINKS + LATER];
    links[list * LINKS + NEXT] = links[first * LINKS + NEXT];
    return first;
  }

  free(entry: Entry): void {
    this.links[entry * LINKS + NEXT] = this.firstFree;
    this.firstFree = entry;
  }

  private newEntry(time: number): Entry {
    let entry = this.firstFree;
    if (entry !== NONE) this.firstFree = this.links[entry * LINKS + NEXT];
    else if ((entry = this.everUsed++) === this.times.length) this.grow();
    this.times[entry] = time;
    return entry;
  }

  private grow(): void {
    this.times = doubled(this.times);
    this.links = doubled(this.links);
  }
}
