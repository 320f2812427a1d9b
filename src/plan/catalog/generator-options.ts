/** What the options of a datagen or faker table mean. `generator-checks.ts` refuses the bad ones. */
import { LIMITS } from '../../values/limits';
import type { SqlType } from '../../values/types';
import type { Table } from '../table';

export const ROWS_PER_SECOND = 'rows-per-second';
export const NUMBER_OF_ROWS = 'number-of-rows';
const DEFAULT_ROWS_PER_SECOND = 10_000;
const EXAMPLE_ROWS_PER_SECOND = 50;

/** A faker table's way to say that it has no end. */
export const ENDLESS = '-1';
export const WHOLE_NUMBER = /^[+-]?\d+$/;

/** `rowCount` is set when the table ends by itself: at its number of rows, or with its shortest sequence. */
export function generatorRate({ connector, options }: Pick<Table, 'connector' | 'options'>): {
  rowsPerSecond: number;
  rowCount?: number;
} {
  if (connector === 'example') return { rowsPerSecond: EXAMPLE_ROWS_PER_SECOND };
  const written = options.get(NUMBER_OF_ROWS) ?? ENDLESS;
  let rowCount = written === ENDLESS ? Infinity : Number(written);
  for (const [key, value] of options) {
    if (connector === 'faker' || !key.endsWith('.kind') || value !== 'sequence') continue;
    const [start, end] = ['start', 'end'].map((name) =>
      BigInt(WHOLE_NUMBER.exec(options.get(key.replace(/kind$/, name)) ?? '')?.[0] ?? 0),
    );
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
