import { transfer } from 'comlink';

/**
 * Marks a copy of some plain data for transfer. The worker keeps its own typed arrays, and the page takes theirs
 * without copying anything on its own thread.
 */
export function handOver<T extends object>(value: T): T {
  const copies = new Map<object, unknown>();
  const buffers: ArrayBuffer[] = [];
  const copyOnce = (part: object): unknown => {
    if (ArrayBuffer.isView(part)) {
      const own = (part as Uint8Array).slice();
      buffers.push(own.buffer);
      return own;
    }
    if (Array.isArray(part)) return part.map(copy);
    if (Object.getPrototypeOf(part) !== Object.prototype) return part;
    return Object.fromEntries(Object.entries(part).map(([key, each]) => [key, copy(each)]));
  };
  const copy = (part: unknown): unknown => {
    if (typeof part !== 'object' || part === null) return part;
    if (!copies.has(part)) copies.set(part, copyOnce(part));
    return copies.get(part);
  };
  return transfer(copy(value) as T, buffers);
}
