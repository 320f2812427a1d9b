import { NONE } from '../trace/trace';
import { doubled } from './doubled';

const FIRST_CAPACITY = 16;
const TWO_TO_32 = 2 ** 32;

/**
 * A hash set of timers, each in a numbered slot that is used again once it is free. Jobs set a timer for nearly every
 * record, so they are columns rather than objects.
 */
export class TimerSlots {
  key = new Int32Array(FIRST_CAPACITY);
  time = new Float64Array(FIRST_CAPACITY);
  namespace = new Float64Array(FIRST_CAPACITY);
  /** The next slot in the same bucket, or the next free one. */
  private next = new Int32Array(FIRST_CAPACITY);
  private hash = new Int32Array(FIRST_CAPACITY);
  private buckets = new Int32Array(2 * FIRST_CAPACITY).fill(NONE);
  private firstFree = NONE;
  private everUsed = 0;

  /** NONE if there is no such timer. */
  find(key: number, time: number, namespace: number): number {
    let slot = this.buckets[hashOf(key, time, namespace) & (this.buckets.length - 1)];
    while (
      slot !== NONE &&
      (this.time[slot] !== time || this.key[slot] !== key || this.namespace[slot] !== namespace)
    ) {
      slot = this.next[slot];
    }
    return slot;
  }

  add(key: number, time: number, namespace: number): number {
    let slot = this.firstFree;
    if (slot !== NONE) this.firstFree = this.next[slot];
    else {
      if (this.everUsed === this.key.length) this.grow();
      slot = this.everUsed++;
    }
    this.key[slot] = key;
    this.time[slot] = time;
    this.namespace[slot] = namespace;
    this.hash[slot] = hashOf(key, time, namespace);
    this.link(slot);
    return slot;
  }

  free(slot: number): void {
    const { buckets, next } = this;
    const bucket = this.hash[slot] & (buckets.length - 1);
    let previous = buckets[bucket];
    if (previous === slot) buckets[bucket] = next[slot];
    else {
      while (next[previous] !== slot) previous = next[previous];
      next[previous] = next[slot];
    }
    next[slot] = this.firstFree;
    this.firstFree = slot;
  }

  private link(slot: number): void {
    const bucket = this.hash[slot] & (this.buckets.length - 1);
    this.next[slot] = this.buckets[bucket];
    this.buckets[bucket] = slot;
  }

  /** Only when every slot is taken. */
  private grow(): void {
    this.key = doubled(this.key);
    this.time = doubled(this.time);
    this.namespace = doubled(this.namespace);
    this.next = doubled(this.next);
    this.hash = doubled(this.hash);
    this.buckets = new Int32Array(2 * this.key.length).fill(NONE);
    for (let slot = 0; slot < this.everUsed; slot++) this.link(slot);
  }
}

function hashOf(key: number, time: number, namespace: number): number {
  const mixed = Math.imul(time | 0, 0x9e3779b1) ^ Math.imul(key, 0x85ebca6b) ^ Math.imul(namespace | 0, 0x27d4eb2f);
  return mixed ^ (mixed >>> 15) ^ (time / TWO_TO_32);
}
