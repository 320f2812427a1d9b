import { decimalToNumber, fitted, parseDecimal, rescale, type Rounding } from '../../values/decimal';
import { powerOfTen, wrapperFor, type Exact } from '../../values/exact';
import { UnplacedError } from '../../values/fault';
import {
  DOUBLE,
  INT,
  MAX_DECIMAL_PRECISION,
  decimalType,
  digitsOf,
  isApproximate,
  isDateTime,
  isInteger,
  type SqlType,
} from '../../values/types';
import { literalValue } from '../build';
import { firstType, plain, strictly, type FunctionDefinition, type Implementation, type Site } from '../definition';
import type { Expr } from '../expr';
import { negatorFor } from './arithmetic';
import { JavaRandom } from './java-random';
import { checkRoundingUnit, timeRounderFor } from './time-fields';

const ON_ONE_DOUBLE: Record<string, (x: number) => number> = {
  SQRT: (x) => x ** 0.5,
  EXP: Math.exp,
  LN: Math.log,
  LOG10: Math.log10,
  LOG2: (x) => Math.log(x) / Math.LN2,
  SIN: Math.sin,
  COS: Math.cos,
  TAN: Math.tan,
  COT: (x) => 1 / Math.tan(x),
  ASIN: Math.asin,
  ACOS: Math.acos,
  ATAN: Math.atan,
  SINH: Math.sinh,
  COSH: Math.cosh,
  TANH: Math.tanh,
  DEGREES: (x) => x * (180 / Math.PI),
  RADIANS: (x) => x * (Math.PI / 180),
};

/** No number has a digit further than this from the point. */
const MOST_PLACES = 400;

function roundedType([{ type }, places]: Expr[]): SqlType {
  const kept = places ? literalValue(places) : 0;
  if (type.kind !== 'DECIMAL' || typeof kept !== 'number' || kept >= type.scale) return type;
  const scale = Math.max(kept, 0);
  return decimalType(Math.min(MAX_DECIMAL_PRECISION, 1 + type.precision - type.scale + scale), scale);
}

/** Plain arithmetic, where its error cannot change the outcome; undefined elsewhere. */
function roundAwayFromEdges(value: number, places: number, rounding: Rounding): number | undefined {
  const unit = powerOfTen(Math.max(0, Math.min(places, 16)));
  if (places < 0 || typeof unit !== 'number') return undefined;
  const scaled = Math.abs(value) * unit + (rounding === 'down' ? 0 : 0.5);
  const whole = Math.floor(scaled);
  if (scaled > 1e11 || scaled - whole < 0.001 || scaled - whole > 0.999) return undefined;
  return (Math.sign(value) * whole) / unit + 0;
}

function rounder({ args, type }: Site, rounding: Rounding): Implementation {
  const round = (unscaled: Exact, from: number, places: number, to: number): Exact => {
    const kept = Math.max(-MOST_PLACES, Math.min(places, from));
    return rescale(rescale(unscaled, from, kept, rounding), kept, to);
  };
  if (isApproximate(type)) {
    return (value: number, places = 0) => {
      if (!Number.isFinite(value)) throw new UnplacedError(`${value} cannot be rounded.`);
      const quick = type.kind === 'DOUBLE' ? roundAwayFromEdges(value, places, rounding) : undefined;
      if (quick !== undefined) return quick;
      // Flink rounds the digits that a double prints as, not its binary value.
      const [digits, exponent] = value.toExponential().split('e');
      const scale = Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
      const result = decimalToNumber(
        round(parseDecimal(String(value), MOST_PLACES, scale) ?? 0, scale, places, scale),
        scale,
      );
      return type.kind === 'FLOAT' ? Math.fround(result) : result;
    };
  }
  const [from, { precision, scale }] = [digitsOf(args[0].type).scale, digitsOf(type)];
  const fit = isInteger(type) ? wrapperFor(type.kind) : (unscaled: Exact): Exact | null => fitted(unscaled, precision);
  return (value: Exact, places = 0) => fit(round(value, from, places, scale));
}

function floorOrCeiling(name: string, rounding: 'floor' | 'ceiling', aliases: string[]): FunctionDefinition {
  return {
    name,
    aliases,
    takes: ['numeric', 'datetime, unit'],
    written: `${name}(numeric) or ${name}(datetime TO unit)`,
    returns: ([{ type }, unit]) => {
      if (isDateTime(type)) checkRoundingUnit(literalValue(unit) as string, type);
      return type.kind === 'DECIMAL' ? { ...type, scale: 0 } : type;
    },
    run: ({ args: [{ type }, unit], zone }) => {
      if (isDateTime(type)) return timeRounderFor(literalValue(unit) as string, type, zone, rounding);
      if (isApproximate(type)) return rounding === 'floor' ? Math.floor : Math.ceil;
      const { scale } = digitsOf(type);
      return (value: Exact) => rescale(value, scale, 0, rounding);
    },
  };
}

/** A constant seed starts one sequence for all rows; a seed that is a column starts a new one for each. */
function seeded(seed: Expr): (value: number) => JavaRandom {
  let shared: JavaRandom | undefined;
  return (value) => (seed.kind === 'literal' ? (shared ??= new JavaRandom(value)) : new JavaRandom(value));
}

function positive(bound: number): number {
  if (bound <= 0) throw new UnplacedError(`The bound of RAND_INTEGER must be above 0, but is ${bound}.`);
  return bound;
}

export const MATH: FunctionDefinition[] = [
  ...Object.entries(ON_ONE_DOUBLE).map(([name, apply]) => plain(name, 'double', strictly(DOUBLE), apply)),
  plain('POWER', 'double, double', strictly(DOUBLE), Math.pow),
  plain('ATAN2', 'double, double', strictly(DOUBLE), Math.atan2),
  plain('LOG', 'double, double?', strictly(DOUBLE), (first: number, second?: number) =>
    second === undefined ? Math.log(first) : Math.log(second) / Math.log(first),
  ),
  plain('PI', '', strictly(DOUBLE), () => Math.PI),
  plain('E', '', strictly(DOUBLE), () => Math.E),
  {
    name: 'ABS',
    takes: ['numeric'],
    returns: firstType,
    run: ({ type }) => {
      const negate = negatorFor(type);
      return isApproximate(type) ? Math.abs : (value: Exact) => (value < 0 ? negate(value) : value);
    },
  },
  {
    name: 'SIGN',
    takes: ['numeric'],
    returns: firstType,
    run: ({ type }) => {
      const one = powerOfTen(digitsOf(type).scale);
      return (value: Exact) => (value > 0 ? one : value < 0 ? -one : value);
    },
  },
  floorOrCeiling('FLOOR', 'floor', []),
  floorOrCeiling('CEIL', 'ceiling', ['CEILING']),
  { name: 'ROUND', takes: ['numeric, int?'], returns: strictly(roundedType), run: (site) => rounder(site, 'half-up') },
  { name: 'TRUNCATE', takes: ['numeric, int?'], returns: strictly(roundedType), run: (site) => rounder(site, 'down') },
  {
    name: 'RAND',
    takes: ['int?'],
    returns: strictly(DOUBLE),
    volatile: true,
    run: ({ args, surroundings }) => {
      if (args.length === 0) return () => surroundings.random();
      const generator = seeded(args[0]);
      return (seed: number) => generator(seed).nextDouble();
    },
  },
  {
    name: 'RAND_INTEGER',
    takes: ['int, int?'],
    returns: strictly(INT),
    volatile: true,
    run: ({ args, surroundings }) => {
      if (args.length === 1) return (bound: number) => Math.floor(surroundings.random() * positive(bound));
      const generator = seeded(args[0]);
      return (seed: number, bound: number) => generator(seed).nextInt(positive(bound));
    },
  },
];
