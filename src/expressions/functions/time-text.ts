import { DAY, HOUR, MINUTE, SECOND, daysFromCivil } from '../../values/calendar';
import { decimalToNumber } from '../../values/decimal';
import type { Exact } from '../../values/exact';
import { UnplacedError } from '../../values/fault';
import { formatTimestamp } from '../../values/format';
import { parseDate, parseTimestamp } from '../../values/parse-text';
import { millisOf, nanosOf } from '../../values/timestamp';
import { BIGINT, DATE, STRING, digitsOf, isText, timestampLtzType, timestampType } from '../../values/types';
import type { Value } from '../../values/value';
import { isZone, toInstant, toLocal } from '../../values/zone';
import { dateFormatter } from '../dates/format-pattern';
import { lenientReader, strictReader } from '../dates/read-pattern';
import { orNull, rememberLast, strictly, type FunctionDefinition, type Implementation } from '../definition';

const USUAL_PATTERN = 'yyyy-MM-dd HH:mm:ss';
const LONG_MIN = -(2n ** 63n);
const [FIRST_INSTANT, LAST_INSTANT] = [-62_167_219_200_000, 253_402_300_799_999];

const LOOSE_TIMESTAMP = /^(\d{4})-(\d\d?)-(\d\d?)(?: (\d{1,9}):(\d{1,9}):(\d{1,9})(?:\.(\d{1,9}))?)?$/;

/** As JDBC reads a timestamp: a day, hour or minute past its end runs on into the next. */
function readLoosely(text: string): number | null {
  const match = LOOSE_TIMESTAMP.exec(text);
  if (!match) return null;
  const [year, month, day, hour, minute, second] = match.slice(1).map((part) => Number(part ?? 0));
  if (month < 1 || month > 12 || day < 1 || day > 31) return null;
  const milli = Number(`${match[7] ?? ''}000`.slice(0, 3));
  return daysFromCivil(year, month, day) * DAY + hour * HOUR + minute * MINUTE + second * SECOND + milli;
}

/** Text in a pattern as local milliseconds. Text that does not fit the pattern may still be in the usual form. */
function timestampReader(): (text: string, pattern?: string) => number | null {
  const readerOf = rememberLast(strictReader);
  return (text, pattern) => {
    if (pattern === undefined) return parseTimestamp(text)?.millis ?? null;
    const read = readerOf(pattern);
    return read ? (read(text) ?? readLoosely(text.trim())) : null;
  };
}

function fromEpoch(scale: number): Implementation {
  return (epoch: Exact, precision = 3) => {
    if (precision !== 0 && precision !== 3) {
      throw new UnplacedError(`TO_TIMESTAMP_LTZ takes precision 0 (seconds) or 3 (milliseconds), not ${precision}.`);
    }
    const count = scale > 0 ? Math.trunc(decimalToNumber(epoch, scale)) : Number(epoch);
    const millis = Math.trunc(precision === 0 ? count * SECOND : count) + 0;
    return millis >= FIRST_INSTANT && millis <= LAST_INSTANT ? millis : null;
  };
}

/** Java's older classes take an unknown zone for UTC. */
function zoneOrUtc(zone: string): string {
  return isZone(zone) && !/^(UTC?)?[+-]/.test(zone) ? zone : 'UTC';
}

export const TIME_TEXT: FunctionDefinition[] = [
  {
    name: 'DATE_FORMAT',
    takes: ['timestamp, string', 'string, string'],
    returns: orNull(STRING),
    run: ({ args: [{ type }], zone }) => {
      const formatterOf = rememberLast((pattern) => dateFormatter(pattern, isText(type) ? 'legacy' : 'modern'));
      if (isText(type)) {
        const read = lenientReader(USUAL_PATTERN);
        return (text: string, pattern: string) => {
          const instant = read(text, 'UTC');
          return instant === undefined ? null : formatterOf(pattern)(instant, 0, 'UTC');
        };
      }
      const shownIn = type.kind === 'TIMESTAMP' ? 'UTC' : zone;
      return (time: Value, pattern: string) => formatterOf(pattern)(millisOf(time), nanosOf(time), shownIn);
    },
  },
  { name: 'TO_TIMESTAMP', takes: ['string, string?'], returns: orNull(timestampType(3)), run: timestampReader },
  {
    name: 'TO_TIMESTAMP_LTZ',
    takes: ['numeric, int?', 'string, string?, string?'],
    bareNulls: true,
    returns: orNull(timestampLtzType(3)),
    run: ({ args: [{ type }] }) => {
      if (!isText(type)) return fromEpoch(digitsOf(type).scale);
      const read = timestampReader();
      return (text: string, pattern?: string, zone = 'UTC') => {
        const local = read(text, pattern);
        if (local === null && pattern === undefined) throw new UnplacedError(`'${text}' is not a valid timestamp.`);
        return local === null || !isZone(zone) ? null : toInstant(local, zone);
      };
    },
  },
  {
    name: 'TO_DATE',
    takes: ['string, string?'],
    returns: orNull(DATE),
    run: () => {
      const readerOf = rememberLast(lenientReader);
      return (text: string, pattern?: string) => {
        if (pattern === undefined) return parseDate(text) ?? null;
        const instant = readerOf(pattern)(text, 'UTC');
        return instant === undefined ? null : Math.floor(instant / DAY);
      };
    },
  },
  {
    name: 'UNIX_TIMESTAMP',
    takes: ['', 'string, string?'],
    returns: strictly(BIGINT),
    volatile: true,
    run: ({ zone, surroundings }) => {
      const readerOf = rememberLast(lenientReader);
      return (text?: string, pattern = USUAL_PATTERN) => {
        const instant = text === undefined ? surroundings.now() : readerOf(pattern)(text, zone);
        return instant === undefined ? LONG_MIN : Math.trunc(instant / SECOND) + 0;
      };
    },
  },
  {
    name: 'FROM_UNIXTIME',
    takes: ['integer, string?'],
    returns: orNull(STRING),
    run: ({ zone }) => {
      const formatterOf = rememberLast((pattern) => dateFormatter(pattern, 'legacy'));
      return (seconds: Exact, pattern = USUAL_PATTERN) =>
        formatterOf(pattern)(Number(BigInt.asIntN(64, BigInt(seconds) * 1000n)), 0, zone);
    },
  },
  {
    name: 'CONVERT_TZ',
    takes: ['string, string, string'],
    returns: orNull(STRING),
    run: () => {
      const read = lenientReader(USUAL_PATTERN);
      return (text: string, from: string, to: string) => {
        const instant = read(text, zoneOrUtc(from));
        return instant === undefined ? null : formatTimestamp(toLocal(instant, zoneOrUtc(to)), 0);
      };
    },
  },
];
