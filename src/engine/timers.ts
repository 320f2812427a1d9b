export interface Timer {
  readonly key: number;
  /** Tells a key's timers of one time apart: a window's end, say. */
  readonly namespace: number;
  readonly time: number;
}

/** There is one timer for each key, namespace and time; setting it again does nothing. */
export interface Timers {
  set(key: number, time: number, namespace?: number): void;
  cancel(key: number, time: number, namespace?: number): void;
}

interface Entry extends Timer {
  heapIndex: number;
  hash: number;
  nextInBucket: Entry | undefined;
}

const TWO_TO_32 = 2 ** 32;

function hashOf(key: number, time: number, namespace: number): number {
  const mixed = Math.imul(time | 0, 0x9e3779b1) ^ Math.imul(key, 0x85ebca6b) ^ Math.imul(namespace | 0, 0x27d4eb2f);
  return (mixed ^ (mixed >>> 15) ^ (time / TWO_TO_32)) & 0x3fffffff;
}

/**
 * Timers compare by time alone, and equal ones leave in the order of Flink's binary heap, which is not first in,
 * first out. That order shows in results, so every move here is deliberate.
 */
export class TimerQueue implements Timers {
  private readonly heap: Entry[] = [];
  private buckets = new Array<Entry | undefined>(16).fill(undefined);

  constructor(private readonly onTimer: (timer: Timer) => void) {}

  get nextTime(): number | undefined {
    return this.heap.length === 0 ? undefined : this.heap[0].time;
  }

  get pending(): readonly Timer[] {
    return this.heap;
  }

  set(key: number, time: number, namespace = 0): void {
    const hash = hashOf(key, time, namespace);
    if (this.find(hash, key, time, namespace)) return;
    if (this.heap.length >= this.buckets.length) this.growBuckets();
    const entry: Entry = { key, namespace, time, heapIndex: this.heap.length, hash, nextInBucket: undefined };
    this.link(entry);
    this.heap.push(entry);
    this.rise(entry);
  }

  cancel(key: number, time: number, namespace = 0): void {
    const entry = this.find(hashOf(key, time, namespace), key, time, namespace);
    if (entry) this.remove(entry);
  }

  /** A timer that a callback sets at or before `time` fires in the same pass. */
  fireUpTo(time: number): void {
    const heap = this.heap;
    while (heap.length > 0 && heap[0].time <= time) {
      const entry = heap[0];
      this.remove(entry);
      this.onTimer(entry);
    }
  }

  private find(hash: number, key: number, time: number, namespace: number): Entry | undefined {
    let entry = this.buckets[hash & (this.buckets.length - 1)];
    while (entry && (entry.time !== time || entry.key !== key || entry.namespace !== namespace)) {
      entry = entry.nextInBucket;
    }
    return entry;
  }

  private link(entry: Entry): void {
    const bucket = entry.hash & (this.buckets.length - 1);
    entry.nextInBucket = this.buckets[bucket];
    this.buckets[bucket] = entry;
  }

  private unlink(entry: Entry): void {
    const bucket = entry.hash & (this.buckets.length - 1);
    let previous = this.buckets[bucket];
    if (previous === entry) this.buckets[bucket] = entry.nextInBucket;
    else {
      while (previous && previous.nextInBucket !== entry) previous = previous.nextInBucket;
      if (previous) previous.nextInBucket = entry.nextInBucket;
    }
  }

  private growBuckets(): void {
    this.buckets = new Array<Entry | undefined>(this.buckets.length * 4).fill(undefined);
    for (const entry of this.heap) this.link(entry);
  }

  private remove(entry: Entry): void {
    this.unlink(entry);
    const last = this.heap.pop();
    if (last === undefined || last === entry) return;
    last.heapIndex = entry.heapIndex;
    this.sink(last);
    if (last.heapIndex === entry.heapIndex) this.rise(last);
  }

  private rise(entry: Entry): void {
    let index = entry.heapIndex;
    while (index > 0) {
      const parentIndex = (index - 1) >> 1;
      if (this.heap[parentIndex].time <= entry.time) break;
      this.place(this.heap[parentIndex], index);
      index = parentIndex;
    }
    this.place(entry, index);
  }

  private sink(entry: Entry): void {
    const heap = this.heap;
    let index = entry.heapIndex;
    for (let child = 2 * index + 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && heap[child + 1].time < heap[child].time) child++;
      if (heap[child].time >= entry.time) break;
      this.place(heap[child], index);
      index = child;
    }
    this.place(entry, index);
  }

  private place(entry: Entry, index: number): void {
    this.heap[index] = entry;
    entry.heapIndex = index;
  }
}
