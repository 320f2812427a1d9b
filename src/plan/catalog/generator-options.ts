/** The options of datagen and faker tables. They are checked while planning, so that a mistake has its place. */
import type { Option } from '../../sql/ast';
import { scriptFault } from '../../values/fault';
import { limitError, LIMITS } from '../../values/limits';
import { bareTypeName } from '../../values/type-names';
import { isBinary, isInteger, isNumeric, isText, isTimestamp, type SqlType } from '../../values/types';
import type { Table } from '../table';
import { WATERMARK_OPTIONS } from './connectors';
import { badValue, choiceOf, durationOf, isOn, type Options, unknownOption, wholeNumberOf } from './options';

export const ROWS_PER_SECOND = 'rows-per-second';
export const NUMBER_OF_ROWS = 'number-of-rows';
const DEFAULT_ROWS_PER_SECOND = 10_000;
const EXAMPLE_ROWS_PER_SECOND = 50;
export const LONGEST_GENERATED: number = LIMITS.generatedLength.most;
const INTEGER_LIMITS = { TINYINT: 2n ** 7n, SMALLINT: 2n ** 15n, INT: 2n ** 31n, BIGINT: 2n ** 63n };

/** `rowCount` is set when the table ends by itself: at its number of rows, or with its shortest sequence. */
export function generatorRate({ connector, options }: Pick<Table, 'connector' | 'options'>): {
  rowsPerSecond: number;
  rowCount?: number;
} {
  if (connector === 'example') return { rowsPerSecond: EXAMPLE_ROWS_PER_SECOND };
  let rowCount = Number(options.get(NUMBER_OF_ROWS) ?? Infinity);
  for (const [key, value] of options) {
    if (!key.endsWith('.kind') || value !== 'sequence') continue;
    const [start, end] = ['start', 'end'].map((name) => BigInt(options.get(key.replace(/kind$/, name)) ?? 0));
    // An end that no run could reach is a way of writing "no end".
    if (end - start < LIMITS.records.most) rowCount = Math.min(rowCount, Number(end - start) + 1);
  }
  const rowsPerSecond = Number(options.get(ROWS_PER_SECOND) ?? DEFAULT_ROWS_PER_SECOND);
  return { rowsPerSecond, rowCount: rowCount === Infinity ? undefined : rowCount };
}

/** The values inside a composite type, each by the name that its options add to the path. */
export function optionParts(type: SqlType): [name: string, type: SqlType][] {
  if (type.kind === 'ROW') return type.fields.map((field) => [field.name, field.type]);
  if (type.kind === 'MAP')
    return [
      ['key', type.key],
      ['value', type.value],
    ];
  return type.kind === 'ARRAY' || type.kind === 'MULTISET' ? [['element', type.element]] : [];
}

/** Looks an option up, and notes that its key is a known one. */
type Lookup = (key: string) => Option | undefined;

function boundOf(option: Option | undefined, type: SqlType): number | bigint | undefined {
  if (!option) return undefined;
  if (!isInteger(type)) {
    if (option.value.trim() === '' || !Number.isFinite(Number(option.value))) throw badValue(option, 'a number');
    return Number(option.value);
  }
  const limit = INTEGER_LIMITS[type.kind];
  const whole = /^[+-]?\d+$/.test(option.value) ? BigInt(option.value) : limit;
  if (whole < -limit || whole >= limit) throw badValue(option, `a whole number that fits ${type.kind}`);
  return whole;
}

function checkRange(low: Option | undefined, high: Option | undefined, type: SqlType): void {
  const [least, most] = [boundOf(low, type), boundOf(high, type)];
  if (high && least !== undefined && most !== undefined && least > most)
    throw badValue(high, `a number from ${least} up`);
}

function checkShare(option: Option | undefined): void {
  if (option && !(Number(option.value) >= 0 && Number(option.value) <= 1))
    throw badValue(option, 'a share from 0 to 1');
}

function checkLength(option: Option | undefined, most = LONGEST_GENERATED): void {
  const length = wholeNumberOf(option, 0) ?? 0;
  if (option && length > most && most < LONGEST_GENERATED)
    throw badValue(option, `a length up to the column's ${most}`);
  if (option && length > LONGEST_GENERATED) {
    throw scriptFault('limit', limitError('generatedLength').message, option.valueSpan);
  }
}

function checkRandomField(lookUp: Lookup, path: string, type: SqlType): void {
  if (type.kind === 'DATE' || type.kind === 'TIME') return;
  if (!isBinary(type)) checkShare(lookUp(`${path}.null-rate`));
  if (isNumeric(type)) checkRange(lookUp(`${path}.min`), lookUp(`${path}.max`), type);
  if (isTimestamp(type)) durationOf(lookUp(`${path}.max-past`));
  if (type.kind === 'VARCHAR' || type.kind === 'VARBINARY') {
    checkLength(lookUp(`${path}.length`), type.length);
    isOn(lookUp(`${path}.var-len`));
  }
  if (type.kind === 'ARRAY' || type.kind === 'MULTISET' || type.kind === 'MAP') checkLength(lookUp(`${path}.length`));
  for (const [name, part] of optionParts(type)) checkRandomField(lookUp, `${path}.${name}`, part);
}

function checkDatagenField(lookUp: Lookup, path: string, type: SqlType): void {
  const kind = lookUp(`${path}.kind`);
  if (!kind || kind.value === 'random') return checkRandomField(lookUp, path, type);
  if (kind.value !== 'sequence') throw badValue(kind, "'random' or 'sequence'", choiceOf(kind, ['random', 'sequence']));
  if (!isNumeric(type) && !isText(type) && !isBinary(type)) {
    throw scriptFault(
      'invalid',
      `A sequence can fill numbers and text, but not ${bareTypeName(type)}.`,
      kind.valueSpan,
    );
  }
  const [start, end] = [lookUp(`${path}.start`), lookUp(`${path}.end`)];
  if (!start || !end)
    throw scriptFault('invalid', `A sequence needs '${path}.start' and '${path}.end'.`, kind.valueSpan);
  checkRange(start, end, isInteger(type) ? type : { kind: 'BIGINT', nullable: true });
}

/** Returns the key of an expression that is missing. */
function checkFakerField(lookUp: Lookup, path: string, type: SqlType): string | undefined {
  checkShare(lookUp(`${path}.null-rate`));
  checkLength(lookUp(`${path}.length`));
  const isNested = type.kind === 'ROW' || type.kind === 'MAP';
  const paths = isNested ? optionParts(type).map(([name]) => `${path}.${name}`) : [path];
  return paths.map((inner) => `${inner}.expression`).filter((key) => !lookUp(key))[0];
}

export function checkGeneratorOptions({ connector, columns }: Omit<Table, 'read'>, options: Options): void {
  const known = new Set(['connector', 'scan.parallelism', ...WATERMARK_OPTIONS]);
  const lookUp: Lookup = (key) => {
    known.add(key);
    return options.get(key);
  };
  wholeNumberOf(lookUp(ROWS_PER_SECOND), 1);
  wholeNumberOf(lookUp(NUMBER_OF_ROWS), 0);
  if (connector === 'faker') choiceOf(lookUp('changelog.mode'), ['append', 'upsert', 'retract']);
  const gaps = [];
  for (const { kind, name, type, span } of columns) {
    if (kind !== 'physical') continue;
    if (connector === 'datagen') checkDatagenField(lookUp, `fields.${name}`, type);
    else gaps.push({ key: checkFakerField(lookUp, `fields.${name}`, type), span });
  }
  const gap = gaps.find(({ key }) => key);
  // Published faker tables keep expressions for columns that are computed or gone, and the connector lets them.
  const isSpare = (key: string): boolean => connector === 'faker' && !gap && /^fields\..*\.expression$/.test(key);
  const stray = [...options.values()].find(({ key }) => !known.has(key) && !isSpare(key));
  if (stray) throw unknownOption(stray, `This ${connector} table`, known);
  if (gap)
    throw scriptFault(
      'invalid',
      `Every column of a faker table needs an expression. Add the option '${gap.key}'.`,
      gap.span,
    );
}
