import type { Expression } from '../sql/ast';
import { DAY } from '../values/calendar';
import { parseDecimal } from '../values/decimal';
import { scriptFault, type Span } from '../values/fault';
import { integerParser, parseDate, parseTime, parseTimestamp } from '../values/parse-text';
import { timestampValue } from '../values/timestamp';
import {
  BIGINT,
  DATE,
  DOUBLE,
  INT,
  MAX_DECIMAL_PRECISION,
  decimalType,
  timeType,
  timestampLtzType,
  timestampType,
} from '../values/types';
import { literal } from './build';
import { castTo } from './coerce';
import type { Expr } from './expr';

const [readInt, readBigint] = [integerParser('INT'), integerParser('BIGINT')];

export function numberLiteral(text: string, span: Span): Expr {
  const outOfRange = (): Error =>
    scriptFault(
      'invalid',
      "This number is out of range for a literal. Write a long DECIMAL as CAST('…' AS DECIMAL(p, s)).",
      span,
    );
  if (/e/i.test(text)) {
    if (!Number.isFinite(Number(text))) throw outOfRange();
    return literal(Number(text) + 0, DOUBLE, span);
  }
  const [whole, fraction = ''] = text.replace(/^[+-]/, '').split('.');
  if (fraction === '') {
    const value = readBigint(text);
    if (value === undefined) throw outOfRange();
    return literal(value, readInt(text) === undefined ? BIGINT : INT, span);
  }
  const precision = whole.length + fraction.length;
  if (precision > MAX_DECIMAL_PRECISION || readBigint(text.replace('.', '')) === undefined) throw outOfRange();
  return literal(parseDecimal(text, precision, fraction.length) ?? null, decimalType(precision, fraction.length), span);
}

const FORMS = {
  DATE: 'yyyy-MM-dd',
  TIME: 'HH:mm:ss[.fff]',
  TIMESTAMP: 'yyyy-MM-dd HH:mm:ss[.fff]',
  TIMESTAMP_LTZ: 'yyyy-MM-dd HH:mm:ss[.fff]',
};

export function dateTimeLiteral({ type, text, span }: Expression & { kind: 'datetime' }): Expr {
  const bound = readDateTime(type, text, span);
  if (bound) return bound;
  throw scriptFault('invalid', `'${text}' is not a valid ${type}. Write it as '${FORMS[type]}'.`, span);
}

function readDateTime(type: keyof typeof FORMS, text: string, span: Span): Expr | undefined {
  const precision = text.split('.')[1]?.length ?? 0;
  if (type === 'DATE') {
    const days = /^\d+-\d+-\d+$/.test(text) ? parseDate(text) : undefined;
    return days === undefined ? undefined : literal(days, DATE, span);
  }
  if (type === 'TIME') {
    const millis = /^\d+:\d+:\d/.test(text) ? parseTime(text) : undefined;
    return millis === undefined ? undefined : literal(millis, timeType(0), span);
  }
  const local = parseTimestamp(text);
  const days = parseDate(text);
  // A cast reads 30 February and 24:00 leniently; a literal must name a real moment.
  if (!local || days === undefined || days !== Math.floor(local.millis / DAY)) return undefined;
  const bound = literal(timestampValue(local.millis, local.nanos, precision), timestampType(precision), span);
  return type === 'TIMESTAMP' ? bound : castTo(bound, timestampLtzType(precision));
}
