/** Some of Flink's output follows the order of a Java HashMap, which walks its buckets from first to last. */

export function bucketOf(hash: number, buckets: number): number {
  return (hash ^ (hash >>> 16)) & (buckets - 1);
}

export function longHash(value: number): number {
  return value ^ Math.floor(value / 2 ** 32);
}

/** A time window hashes to its start plus the inverse, modulo 2^32, of twice its end plus one. */
export function windowHash(start: number, end: number): number {
  const odd = (end << 1) + 1;
  // Newton's method: an odd number is its own inverse to three bits, and each round doubles that.
  let inverse = odd;
  for (let round = 0; round < 4; round++) inverse = Math.imul(inverse, 2 - Math.imul(odd, inverse));
  return ((start | 0) + inverse) | 0;
}

export const FIRST_SIZE = 16;
const SIZE_WITH_TREES = 64;
const LONGEST_CHAIN = 8;

/** A quick test that spares most additions the work of `bucketsAfterAdding`. */
export function mayGrow(size: number, buckets: number): boolean {
  return size > (buckets < SIZE_WITH_TREES ? LONGEST_CHAIN : buckets * 0.75);
}

/**
 * The number of buckets once a key is added; a map never shrinks. `hashes` lists all its keys, and is asked for only
 * while the map is small, when a long chain makes it grow too.
 */
export function bucketsAfterAdding(added: number, size: number, buckets: number, hashes: () => number[]): number {
  let grown = buckets;
  if (grown < SIZE_WITH_TREES && size > LONGEST_CHAIN) {
    const chain = hashes().filter((hash) => bucketOf(hash, grown) === bucketOf(added, grown));
    if (chain.length > LONGEST_CHAIN) grown *= 2;
  }
  return size > grown * 0.75 ? grown * 2 : grown;
}
