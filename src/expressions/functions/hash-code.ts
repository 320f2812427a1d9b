/** HASH_CODE, which scripts use to spread a hot key. Each type has the hash of its Java class. */
import type { Exact } from '../../values/exact';
import { millisOf, nanosOf } from '../../values/timestamp';
import { INT, type SqlType } from '../../values/types';
import type { Value } from '../../values/value';
import { strictly, type FunctionDefinition, type Implementation } from '../definition';

const bits = new DataView(new ArrayBuffer(8));

function folded(parts: number[]): number {
  return parts.reduce((hash, part) => (Math.imul(hash, 31) + part) | 0, 0);
}

function longHash(value: Exact): number {
  bits.setBigInt64(0, BigInt(value));
  return bits.getInt32(0) ^ bits.getInt32(4);
}

function decimalHash(unscaled: Exact, scale: number): number {
  const sign = unscaled < 0 ? -1 : 1;
  const words = [];
  for (let rest = BigInt(unscaled) * BigInt(sign); rest > 0n; rest >>= 32n)
    words.unshift(Number(BigInt.asIntN(32, rest)));
  return folded([sign * folded(words), scale]);
}

function hasherFor(type: SqlType): Implementation {
  switch (type.kind) {
    case 'BOOLEAN':
      return (value: boolean) => (value ? 1231 : 1237);
    case 'CHAR':
    case 'VARCHAR':
      return (text: string) => Math.abs(folded(text.split('').map((unit) => unit.charCodeAt(0)))) | 0;
    case 'BIGINT':
      return longHash;
    case 'DECIMAL':
      return (value: Exact) => decimalHash(value, type.scale);
    case 'FLOAT':
      return (value: number) => {
        bits.setFloat32(0, value);
        return bits.getInt32(0);
      };
    case 'DOUBLE':
      return (value: number) => {
        bits.setFloat64(0, value);
        return bits.getInt32(0) ^ bits.getInt32(4);
      };
    case 'TIMESTAMP':
    case 'TIMESTAMP_LTZ':
      return (value: Value) => folded([longHash(millisOf(value)), nanosOf(value)]);
    default:
      return (value: number) => value;
  }
}

export const HASH_CODE: FunctionDefinition = {
  name: 'HASH_CODE',
  takes: ['boolean', 'numeric', 'string', 'datetime'],
  returns: strictly(INT),
  run: ({ args }) => hasherFor(args[0].type),
};
