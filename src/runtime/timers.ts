import { NONE } from '../trace/trace';
import { doubled } from './doubled';
import { TimerSlots } from './timer-slots';

/** What a callback is given is good only until it returns. */
export interface Timer {
  readonly key: number;
  /** Tells a key's timers of one time apart: a window's end, say. */
  readonly namespace: number;
  readonly time: number;
  /** A small number that no other pending timer has, for keeping things with it in an array. Firing frees it. */
  readonly slot: number;
}

/** There is one timer for each key, namespace and time; setting it again does nothing. */
export interface Timers {
  /** A new array. */
  readonly pending: Timer[];
  /** Gives the timer's slot. */
  set(key: number, time: number, namespace?: number): number;
  cancel(key: number, time: number, namespace?: number): void;
  /** The same, for a timer that is known to be pending in this slot. */
  remove(slot: number): void;
}

/**
 * Timers compare by time alone, and equal ones leave in the order of Flink's binary heap, which is not first in,
 * first out. That order shows in results, so every move here is deliberate.
 */
export class TimerQueue implements Timers {
  size = 0;
  private readonly slots = new TimerSlots();
  /** The heap: a slot and its time at each index. */
  private heap = new Int32Array(16);
  private times = new Float64Array(16);
  private indexOfSlot = new Int32Array(16);
  private readonly firing = { key: 0, namespace: NaN, time: NaN, slot: 0 };

  constructor(private readonly onTimer: (timer: Timer) => void) {}

  get nextTime(): number | undefined {
    return this.size === 0 ? undefined : this.times[0];
  }

  get pending(): Timer[] {
    const { key, namespace, time } = this.slots;
    const timerIn = (slot: number): Timer => ({ key: key[slot], namespace: namespace[slot], time: time[slot], slot });
    return Array.from(this.heap.subarray(0, this.size), timerIn);
  }

  set(key: number, time: number, namespace = 0): number {
    const known = this.slots.find(key, time, namespace);
    if (known !== NONE) return known;
    if (this.size === this.heap.length) this.grow();
    const slot = this.slots.add(key, time, namespace);
    this.rise(slot, this.size++);
    return slot;
  }

  cancel(key: number, time: number, namespace = 0): void {
    const slot = this.slots.find(key, time, namespace);
    if (slot !== NONE) this.remove(slot);
  }

  /** A timer that a callback sets at or before `time` fires in the same pass. */
  fireUpTo(time: number): void {
    const { slots, firing } = this;
    while (this.size > 0 && this.times[0] <= time) {
      const slot = (firing.slot = this.heap[0]);
      firing.key = slots.key[slot];
      firing.namespace = slots.namespace[slot];
      firing.time = slots.time[slot];
      this.remove(slot);
      this.onTimer(firing);
    }
  }

  remove(slot: number): void {
    this.slots.free(slot);
    const last = this.heap[--this.size];
    if (last === slot) return;
    const index = this.indexOfSlot[slot];
    if (this.sink(last, index) === index) this.rise(last, index);
  }

  private grow(): void {
    this.heap = doubled(this.heap);
    this.times = doubled(this.times);
    this.indexOfSlot = doubled(this.indexOfSlot);
  }

  private rise(slot: number, from: number): void {
    const { heap, times, indexOfSlot } = this;
    const time = this.slots.time[slot];
    let index = from;
    for (let parent = (index - 1) >> 1; index > 0 && times[parent] > time; parent = (index - 1) >> 1) {
      times[index] = times[parent];
      indexOfSlot[(heap[index] = heap[parent])] = index;
      index = parent;
    }
    times[index] = time;
    indexOfSlot[(heap[index] = slot)] = index;
  }

  /** Gives the index where it comes to rest. */
  private sink(slot: number, from: number): number {
    const { heap, times, indexOfSlot, size } = this;
    const time = this.slots.time[slot];
    let index = from;
    for (let child = 2 * index + 1; child < size; child = 2 * index + 1) {
      // Which child is earlier cannot be predicted, so this adds rather than branches.
      if (child + 1 < size) child += +(times[child + 1] < times[child]);
      if (times[child] >= time) break;
      times[index] = times[child];
      indexOfSlot[(heap[index] = heap[child])] = index;
      index = child;
    }
    times[index] = time;
    indexOfSlot[(heap[index] = slot)] = index;
    return index;
  }
}
