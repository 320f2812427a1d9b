import { checkLength } from './limits';
import type { Value } from './value';

export type Key = null | boolean | number | bigint | string;

/** Values of one type have the same key exactly when they are equal. A row is a value too. */
export function keyOf(value: Value): Key {
  return typeof value === 'object' && value !== null ? encode(value) : value;
}

function encode(value: Value): string {
  if (typeof value === 'string') return `${value.length}"${value}`;
  if (value === null || typeof value !== 'object') return String(value);
  let text = '[';
  for (let index = 0; index < value.length; index++) checkLength((text += `${encode(value[index])},`).length);
  return `${text}]`;
}
