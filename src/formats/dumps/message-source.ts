import { DataError } from '../../scenario/position';
import { parseEmbeddedJson } from '../json/json-scanner';
import { matchNames } from '../names';
import { isObjectCell, type Cell, type JsonRecord, type Message } from '../sheet';
import type { SkippedLines } from '../skipped-lines';

export interface MessageReader {
  next(): Message | undefined;
  /** Where the current message is in the text. */
  readonly start: number;
  readonly end: number;
}

/** A file as a list of messages. Plain JSON is one too: each of its objects is a value and nothing else. */
export interface MessageSource {
  description: string;
  isDump: boolean;
  notes?: string[];
  open(skipped?: SkippedLines): MessageReader;
}

/** A JSON object, whether the tool printed it as one or as a string. Throws a DataError at `offset`. */
export function objectIn(cell: Cell | undefined, offset: number): JsonRecord | undefined {
  const value = typeof cell === 'string' && /^\s*\{/.test(cell) ? parseEmbeddedJson(cell, offset) : cell;
  return isObjectCell(value) ? value : undefined;
}

/** Undefined unless it is a whole number from 0 up, in quotes or not. */
export function countIn(cell: Cell | undefined): number | undefined {
  const count = typeof cell === 'string' && /^\d+$/.test(cell) ? Number(cell) : cell;
  return typeof count === 'number' && Number.isSafeInteger(count) && count >= 0 ? count : undefined;
}

/** For telling a format by its first records. What is wrong with them is reported when they are read. */
export function unlessDamaged<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch (error) {
    if (error instanceof DataError) return undefined;
    throw error;
  }
}

const ENVELOPE_BODIES = ['value', 'payload', 'after', 'before', 'data'];

/** The keys of what an envelope holds, through any envelopes inside it. */
export function keysInside(envelope: JsonRecord, depth = 3): string[] {
  return ENVELOPE_BODIES.flatMap((name) => {
    const body = envelope[name];
    const inner = depth > 0 ? unlessDamaged(() => objectIn(Array.isArray(body) ? body[0] : body, 0)) : undefined;
    return inner ? [...Object.keys(inner), ...keysInside(inner, depth - 1)] : [];
  });
}

export function countMatches(names: string[], keys: string[]): number {
  return matchNames(names, keys).filter((place) => place >= 0).length;
}

/** A table may declare an envelope's own fields, such as `op` and `after`. The envelope is then the row. */
export function declaresEnvelope(names: string[], envelope: JsonRecord): boolean {
  return countMatches(names, Object.keys(envelope)) > countMatches(names, keysInside(envelope));
}
