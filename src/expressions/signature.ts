import { scriptFault, type FaultError, type Span } from '../values/fault';
import { bareTypeName } from '../values/type-names';
import {
  DOUBLE,
  INT,
  isBinary,
  isDateTime,
  isExact,
  isInteger,
  isInterval,
  isNumeric,
  isText,
  isTimestamp,
  type SqlType,
} from '../values/types';
import { castTo } from './coerce';
import type { Expr } from './expr';

export interface Signature {
  name: string;
  aliases?: string[];
  /**
   * The argument lists that it takes, in the words of FAMILIES: `'string, int?'`. `?` marks an optional argument and
   * `...` one that repeats.
   */
  takes: string[];
  /** How it is written, where that is not NAME(arguments). */
  written?: string;
}

const FAMILIES: Record<string, (type: SqlType) => boolean> = {
  any: () => true,
  value: (type) => type.kind !== 'NULL',
  boolean: (type) => type.kind === 'BOOLEAN',
  string: isText,
  unit: isText,
  binary: isBinary,
  numeric: isNumeric,
  double: isNumeric,
  exact: isExact,
  integer: isInteger,
  int: isInteger,
  timestamp: isTimestamp,
  datetime: isDateTime,
  interval: isInterval,
  array: (type) => type.kind === 'ARRAY',

  map: (type) => type.kind === 'MAP',
};

/** These families reach the implementation as one type, and so as plain numbers. */
const CONVERSIONS: Record<string, SqlType | undefined> = { double: DOUBLE, int: INT };

/** The arguments as the first list that fits takes them; undefined when none does. */
export function matchSignature(signature: Signature, args: Expr[], bareNulls = false): Expr[] | undefined {
  for (const list of signature.takes) {
    const families = familiesFor(list, args.length);
    if (!families?.every((family, at) => FAMILIES[family](args[at].type) || (bareNulls && isBareNull(args[at]))))
      continue;
    return args.map((arg, at) => {
      const conversion = CONVERSIONS[families[at]];
      return conversion ? castTo(arg, conversion) : arg;
    });
  }
  return undefined;
}

function isBareNull(expr: Expr): boolean {
  return expr.type.kind === 'NULL';
}

export function familiesFor(list: string, count: number): string[] | undefined {
  const parameters = list === '' ? [] : list.split(', ');
  const least = parameters.filter((parameter) => !parameter.includes('?')).length;
  if (count < least || (count > parameters.length && !list.endsWith('...'))) return undefined;
  return Array.from({ length: count }, (_, at) =>
    parameters[Math.min(at, parameters.length - 1)].replace(/[?.]+$/, ''),
  );
}

/** As the reference and the error messages show it. */
export function signatureTexts({ name, takes, written }: Signature): string[] {
  if (written) return [written];
  return takes.map((list) => `${name}(${list.replace(/(, )?(\w+)\?(\.\.\.)?/g, '[$1$2$3]')})`);
}

/** The slips with times that people bring from other dialects. */
function timeAdvice(name: string, args: Expr[]): string {
  const times = args.filter(({ type }) => isTimestamp(type)).length;
  if (name === '-' && times === 2)
    return ' For the distance between two times, write TIMESTAMPDIFF(SECOND, earlier, later).';
  if ((name === '-' || name === '+') && times === 1)
    return " To move a time, use an interval, such as INTERVAL '5' SECOND.";
  if (name === 'UNIX_TIMESTAMP' && times === 1) return ' For a timestamp, write UNIX_TIMESTAMP(CAST(ts AS STRING)).';
  const isEpoch = name === 'TO_TIMESTAMP' && args.length > 0 && isNumeric(args[0].type);
  return isEpoch ? ' For epoch time, write TO_TIMESTAMP_LTZ(n, 3) for milliseconds, or (n, 0) for seconds.' : '';
}

export function mismatch(signature: Signature, args: Expr[], span: Span): FaultError {
  const given = args.slice(0, 8).map((arg) => bareTypeName(arg.type));
  const cause =
    args.length === 0 ? 'needs arguments' : `cannot take (${given.join(', ')}${args.length > 8 ? ', …' : ''})`;
  const advice = args.some(isBareNull)
    ? ' A bare NULL has no type; write CAST(NULL AS type).'
    : timeAdvice(signature.name, args);
  const name = /^\w/.test(signature.name) ? signature.name : `The operator ${signature.name}`;
  return scriptFault(
    'invalid',
    `${name} ${cause}. It is written ${signatureTexts(signature).join(' or ')}.${advice}`,
    span,
  );
}
