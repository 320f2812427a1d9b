import { limitError, LIMITS } from '../values/limits';
import type { Value } from '../values/value';

/** About what V8 spends on each, with its place in its operator's maps and timers. */
export const BYTES = {
  openPane: 500,
  heldRow: 350,
  key: 200,
  topicRow: 50,
  array: 48,
  cell: 12,
  boxedCell: 32,
} as const;
/** What the fixed amounts for a key, a pane and a held row leave room for. */
const FREE_CELLS = 16;

/**
 * Stops a run before it exhausts memory. A worker cannot ask how much it uses, and a refusal should be the same on
 * every machine, so this adds up estimates of what the run keeps.
 */
export class MemoryBudget {
  private left: number = LIMITS.memory.most;

  take(bytes: number): void {
    if ((this.left -= bytes) < 0) throw limitError('memory');
  }

  giveBack(bytes: number): void {
    this.left += bytes;
  }
}

/** A row or a collection. What it shares with another is counted again. */
export function bytesOf(values: readonly Value[]): number {
  let bytes = BYTES.array + BYTES.cell * values.length;
  for (let index = 0; index < values.length; index++) bytes += bytesOfValue(values[index]);
  return bytes;
}

/** What a row in state takes beyond those amounts. Unlike a table's, its numbers are each an object. */
export function bytesOfWideRow(cells: number): number {
  return Math.max(0, cells - FREE_CELLS) * BYTES.boxedCell;
}

/** What a value takes beyond its cell in a row. */
export function bytesOfValue(value: Value): number {
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object' || value === null) return 0;
  return value instanceof Uint8Array ? value.length : bytesOf(value);
}
