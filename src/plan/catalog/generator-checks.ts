/**
 * Refuses the options of a datagen or faker table that its connector refuses, and those on which it would fail as the
 * job starts, so that the mistake has its place.
 */
import type { Option } from '../../sql/ast';
import { INTEGER_BITS } from '../../values/exact';
import { type Notice, scriptFault, type Span } from '../../values/fault';
import { limitError, LIMITS } from '../../values/limits';
import { bareTypeName } from '../../values/type-names';
import {
  BIGINT,
  INT,
  isBinary,
  isComposite,
  isInteger,
  isNumeric,
  isText,
  isTimestamp,
  type SqlType,
} from '../../values/types';
import type { Table, TableColumn } from '../table';
import { WATERMARK_OPTIONS } from './connectors';
import { ENDLESS, NUMBER_OF_ROWS, optionParts, ROWS_PER_SECOND, WHOLE_NUMBER } from './generator-options';
import { badValue, choiceOf, durationOf, isOn, type Options, unknownOption, countOf } from './options';

/** Flink counts a sequence's values in an INT. */
const LONGEST_SEQUENCE = 2n ** 31n - 1n;

/** Looks an option up, and notes that its key is a known one. */
type Lookup = (key: string) => Option | undefined;

function boundOf(option: Option, type: SqlType): number | bigint {
  if (!isInteger(type)) {
    if (option.value.trim() === '' || !Number.isFinite(Number(option.value))) throw badValue(option, 'a number');
    return Number(option.value);
  }
  const limit = 2n ** BigInt(INTEGER_BITS[type.kind] - 1);
  const whole = WHOLE_NUMBER.test(option.value) ? BigInt(option.value) : limit;
  if (whole < -limit || whole >= limit) throw badValue(option, `a whole number that fits ${type.kind}`);
  return whole;
}

/** Integers may have one value to choose from. Other numbers need room, and start at 0. */
function checkRange(low: Option | undefined, high: Option | undefined, type: SqlType): void {
  const [least, most] = [low, high].map((option) => option && boundOf(option, type));
  if (isInteger(type)) {
    if (high && (least ?? -Infinity) > (most ?? Infinity)) throw badValue(high, `a number from ${least} up`);
    return;
  }
  if (high && (least ?? 0) >= (most ?? Infinity)) throw badValue(high, `a number above ${least ?? 0}`);
  const largest = type.kind === 'DECIMAL' ? 10 ** (type.precision - type.scale) - 10 ** -type.scale : Infinity;
  if (low && (least ?? 0) >= largest) throw badValue(low, `a number that fits ${bareTypeName(type)}`);
  if (high && (most ?? 0) <= -largest) throw badValue(high, `a number that fits ${bareTypeName(type)}`);
}

function checkNullRate(option: Option | undefined, type: SqlType): void {
  if (!option) return;
  const rate = option.value.trim() === '' ? NaN : Number(option.value);
  if (!(rate >= 0 && rate <= 1)) throw badValue(option, 'a share from 0 to 1');
  if (rate > 0 && !type.nullable) throw badValue(option, '0 for a column that is NOT NULL');
}

function checkLength(option: Option | undefined, least: number, most = Infinity): void {
  if (!option) return;
  const length = countOf(option, least) ?? least;
  if (length > most) throw badValue(option, `a length up to the column's ${most}`);
  if (length > LIMITS.generatedLength.most)
    throw scriptFault('limit', limitError('generatedLength').message, option.valueSpan);
}

function isCollection(type: SqlType): boolean {
  return isComposite(type) && type.kind !== 'ROW';
}

function checkRandomField(lookUp: Lookup, path: string, type: SqlType): void {
  if (type.kind === 'DATE' || type.kind === 'TIME') return;
  if (!isBinary(type)) checkNullRate(lookUp(`${path}.null-rate`), type);
  if (isNumeric(type)) checkRange(lookUp(`${path}.min`), lookUp(`${path}.max`), type);
  if (isTimestamp(type)) durationOf(lookUp(`${path}.max-past`));
  if (type.kind === 'VARCHAR' || type.kind === 'VARBINARY') {
    checkLength(lookUp(`${path}.length`), isOn(lookUp(`${path}.var-len`)) ? 2 : Number(isText(type)), type.length);
  }
  if (isCollection(type)) checkLength(lookUp(`${path}.length`), 0);
  for (const [name, part] of optionParts(type)) checkRandomField(lookUp, `${path}.${name}`, part);
}

function checkSequence(lookUp: Lookup, path: string, type: SqlType, span: Span): void {
  if (type.kind === 'DECIMAL' || !(isNumeric(type) || isText(type) || isBinary(type))) {
    throw scriptFault('invalid', `A sequence can fill integers, floats and text, but not ${bareTypeName(type)}.`, span);
  }
  const [start, end] = [lookUp(`${path}.start`), lookUp(`${path}.end`)];
  if (!start || !end) throw scriptFault('invalid', `A sequence needs '${path}.start' and '${path}.end'.`, span);
  checkRange(start, end, isInteger(type) ? type : isNumeric(type) ? INT : BIGINT);
  const last = BigInt(start.value) + LONGEST_SEQUENCE - 1n;
  if (BigInt(end.value) > last) throw badValue(end, `a number up to ${last}, since Flink fails on a longer sequence`);
}

function checkDatagenField(lookUp: Lookup, { name, type }: TableColumn): void {
  const path = `fields.${name}`;
  const kind = lookUp(`${path}.kind`);
  if (!kind || kind.value === 'random') return checkRandomField(lookUp, path, type);
  if (kind.value !== 'sequence') throw badValue(kind, "'random' or 'sequence'", choiceOf(kind, ['random', 'sequence']));
  checkSequence(lookUp, path, type, kind.valueSpan);
}

/** Returns the key of an expression that is missing. */
function checkFakerField(lookUp: Lookup, { name, type, span }: TableColumn): string | undefined {
  const path = `fields.${name}`;
  const parts = optionParts(type);
  const made = isComposite(type) ? parts.map(([, part]) => part) : [type];
  const unmade = made.find((part) => isComposite(part) || isBinary(part));
  if (unmade)
    throw scriptFault('invalid', `The faker connector cannot make the ${bareTypeName(unmade)} of ${name}.`, span);
  checkNullRate(lookUp(`${path}.null-rate`), type);
  const length = lookUp(`${path}.length`);
  if (length && !isCollection(type) && length.value !== '1') {
    throw scriptFault('invalid', 'In a faker table only an ARRAY, MAP or MULTISET has a length.', length.keySpan);
  }
  checkLength(length, 1);
  const paths = type.kind === 'ROW' || type.kind === 'MAP' ? parts.map(([part]) => `${path}.${part}`) : [path];
  return paths.map((inner) => `${inner}.expression`).filter((key) => !lookUp(key))[0];
}

export function checkGeneratorOptions({ connector, columns }: Table, options: Options): Notice[] {
  const isFaker = connector === 'faker';
  const known = new Set(['connector', 'scan.parallelism', ...(isFaker ? WATERMARK_OPTIONS : [])]);
  const lookUp: Lookup = (key) => {
    known.add(key);
    return options.get(key);
  };
  const stored = columns.filter(({ kind }) => kind === 'physical');
  const strays = (): Option[] => [...options.values()].filter(({ key }) => !known.has(key));
  countOf(lookUp(ROWS_PER_SECOND), 1);
  const rowCount = lookUp(NUMBER_OF_ROWS);
  if (!isFaker || rowCount?.value !== ENDLESS) countOf(rowCount, 0);
  if (!isFaker) {
    for (const column of stored) checkDatagenField(lookUp, column);
    const stray = strays().at(0);
    if (stray) throw unknownOption(stray, 'This datagen table', known);
    return [];
  }

  choiceOf(lookUp('changelog.mode'), ['append', 'upsert', 'retract']);
  const gap = stored
    .map((column) => ({ key: checkFakerField(lookUp, column), span: column.span }))
    .find(({ key }) => key);
  if (gap)
    throw scriptFault(
      'invalid',
      `Every column of a faker table needs an expression. Add the option '${gap.key}'.`,
      gap.span,
    );
  // The connector passes over any other option, and published tables keep expressions for columns that are gone.
  return strays()
    .filter(({ key }) => !key.endsWith('.expression'))
    .map(({ key, keySpan }) => ({ message: `Tidemark ignores '${key}' on a faker table.`, span: keySpan }));
}
