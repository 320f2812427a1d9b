import type { Notice } from '../../values/fault';
import type { Value } from '../../values/value';

/** One cell, from the row's number and the wall clock at which the row is made. */
export type FieldMaker = (row: number, now: number) => Value;

export type Random = () => number;

export interface FieldContext {
  options: ReadonlyMap<string, string>;
  /** Each column has its own, so that adding a column leaves the others' values as they were. */
  random: Random;

  notify(notice: Notice['message']): void;
}

/** Both ends included. */
export function wholeBetween(random: Random, least: number, most: number): number {
  return least + Math.floor(random() * (most - least + 1));
}

export function pick<Item>(random: Random, items: ArrayLike<Item>): Item {
  return items[Math.floor(random() * items.length)];
}

export function hexDigits(random: Random, length: number): string {
  const chunks = [];
  for (let made = 0; made < length; made += 6) {
    chunks.push((2 ** 24 + Math.floor(random() * 2 ** 24)).toString(16).slice(1, 1 + length - made));
  }
  return chunks.join('');
}

export function uuid(random: Random): string {
  const hex = (length: number): string => hexDigits(random, length);
  return [hex(8), hex(4), `4${hex(3)}`, pick(random, '89ab') + hex(3), hex(12)].join('-');
}

export function withNullRate(maker: FieldMaker, path: string, { options, random }: FieldContext): FieldMaker {
  const rate = Number(options.get(`${path}.null-rate`) ?? 0);
  return rate > 0 ? (row, now) => (random() < rate ? null : maker(row, now)) : maker;
}

/** `length` values, or fewer where keys repeat. */
export function mapMaker(key: FieldMaker, value: FieldMaker, length: number): FieldMaker {
  return (row, now) => [...new Map(Array.from({ length }, () => [key(row, now), value(row, now)]))];
}
