/** Flink's datagen connector, on a machine in UTC: it knows nothing of the session's zone. The planner has checked the options. */
import { optionParts } from '../../plan/catalog/generator-options';
import { casterFor } from '../../values/cast';
import { parseDuration } from '../../values/duration';
import { addExact, exact, INTEGER_BITS } from '../../values/exact';
import { LIMITS } from '../../values/limits';
import { timestampValue } from '../../values/timestamp';
import {
  BIGINT,
  isBinary,
  isInteger,
  isText,
  MAX_LENGTH,
  type SqlType,
  timestampLtzType,
  type TypeOf,
} from '../../values/types';
import {
  type FieldContext,
  type FieldMaker,
  hexDigits,
  mapMaker,
  type Random,
  wholeBetween,
  withNullRate,
} from './field-maker';

const DEFAULT_TEXT_LENGTH = 100;
const DEFAULT_COLLECTION_LENGTH = 3;
const LARGEST_FLOAT = 3.4028234e38;

function exactMaker(random: Random, least: bigint, most: bigint): FieldMaker {
  if (most <= least) return () => exact(least);
  const count = most - least + 1n;
  const first = exact(least);
  const choices = Number(count);
  if (choices <= 2 ** 32) return () => addExact(first, Math.floor(random() * choices));
  const words = Math.ceil(Math.log2(choices) / 32) + 1;
  return () => {
    let bits = 0n;
    for (let word = 0; word < words; word++) bits = (bits << 32n) | BigInt(Math.floor(random() * 2 ** 32));
    return exact(least + (bits % count));
  };
}

function numberMaker(type: SqlType, path: string, { options, random }: FieldContext): FieldMaker {
  const [min, max] = [options.get(`${path}.min`), options.get(`${path}.max`)];
  if (isInteger(type)) {
    const limit = 2n ** BigInt(INTEGER_BITS[type.kind] - 1);
    return exactMaker(random, BigInt(min ?? -limit), BigInt(max ?? limit - 1n));
  }
  if (type.kind === 'DECIMAL') {
    const largest = 10n ** BigInt(type.precision) - 1n;
    const unscaled = (text: string): bigint => {
      const digits = Math.round(Number(text) * 10 ** type.scale);
      return Math.abs(digits) < largest ? BigInt(digits) : BigInt(Math.sign(digits)) * largest;
    };
    return exactMaker(random, unscaled(min ?? '0'), max === undefined ? largest : unscaled(max));
  }
  const least = Number(min ?? 0);
  const most = Number(max ?? (type.kind === 'FLOAT' ? LARGEST_FLOAT : Number.MAX_VALUE));
  const draw = (): number => {
    const share = random();
    return least * (1 - share) + most * share;
  };
  return type.kind === 'FLOAT' ? () => Math.fround(draw()) : draw;
}

function textMaker(
  type: TypeOf<'CHAR' | 'VARCHAR' | 'BINARY' | 'VARBINARY'>,
  path: string,
  { options, random }: FieldContext,
): FieldMaker {
  const declared =
    type.length === MAX_LENGTH ? DEFAULT_TEXT_LENGTH : Math.min(type.length, LIMITS.generatedLength.most);
  const longest = Number(options.get(`${path}.length`) ?? declared);
  const varies = options.get(`${path}.var-len`)?.toLowerCase() === 'true';
  // A length that varies stays below the longest.
  const length = (): number => (varies ? wholeBetween(random, 1, Math.max(1, longest - 1)) : longest);
  if (isText(type)) return () => hexDigits(random, length());
  return () => Uint8Array.from({ length: length() }, () => wholeBetween(random, 0, 255));
}

function randomValueMaker(type: SqlType, path: string, context: FieldContext): FieldMaker {
  const { options, random } = context;
  if (isText(type) || isBinary(type)) return textMaker(type, path, context);
  const parts = optionParts(type).map(([name, part]) => randomMaker(part, `${path}.${name}`, context));
  const length = Number(options.get(`${path}.length`) ?? DEFAULT_COLLECTION_LENGTH);
  switch (type.kind) {
    case 'BOOLEAN':
      return () => random() < 0.5;
    case 'DATE':
    case 'TIME': {
      const cast = casterFor(timestampLtzType(3), type, 'UTC');
      return (_, now) => cast(now);
    }
    case 'TIMESTAMP':
    case 'TIMESTAMP_LTZ': {
      const maxPast = parseDuration(options.get(`${path}.max-past`) ?? '0') ?? 0;
      return (_, now) => timestampValue(now - wholeBetween(random, 0, maxPast), 0, type.precision);
    }

    case 'ROW':
      return (row, now) => parts.map((part) => part(row, now));
    case 'ARRAY':
      return (row, now) => Array.from({ length }, () => parts[0](row, now));
    case 'MULTISET':
      return mapMaker(parts[0], () => wholeBetween(random, 0, 10), length);
    case 'MAP':
      return mapMaker(parts[0], parts[1], length);
    default:
      return numberMaker(type, path, context);
  }
}

function randomMaker(type: SqlType, path: string, context: FieldContext): FieldMaker {
  return withNullRate(randomValueMaker(type, path, context), path, context);
}

export function datagenField(type: SqlType, path: string, context: FieldContext): FieldMaker {
  if (context.options.get(`${path}.kind`) !== 'sequence') return randomMaker(type, path, context);
  const start = exact(BigInt(context.options.get(`${path}.start`) ?? 0));
  if (isBinary(type))
    return (row) =>
      Uint8Array.from({ length: 8 }, (_, byte) =>
        Number((BigInt(addExact(start, row)) >> BigInt(56 - 8 * byte)) & 255n),
      );
  const cast = isText(type) ? String : casterFor(BIGINT, type, 'UTC');
  return (row) => cast(addExact(start, row));
}
