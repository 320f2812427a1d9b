/**
 * A value carries no type; its column or expression does. Each has one form, so equal scalars are `===`.
 *
 * | Type                        | Form                                                        |
 * | --------------------------- | ----------------------------------------------------------- |
 * | BIGINT                      | a number while it is a safe integer, a bigint beyond        |
 * | DECIMAL                     | its unscaled digits, in BIGINT's form                       |
 * | other numbers               | a number; FLOAT is rounded to 32 bits                       |
 * | DATE, TIME                  | days since 1970; milliseconds since midnight                |
 * | TIMESTAMP, TIMESTAMP_LTZ    | epoch milliseconds up to precision 3, bigint nanos above it |
 * | intervals                   | milliseconds; months                                        |
 * | ARRAY, ROW                  | an array                                                    |
 * | MAP, MULTISET               | an array of `[key, value]` or `[element, count]` pairs      |
 */
export type Value = null | boolean | number | bigint | string | Uint8Array | readonly Value[];

/** Never changed once made, so operators may keep and share rows. */
export type Row = readonly Value[];

/**
 * An array to fill. V8 would give a row of numbers a layout of its own, and convert it, slowly, wherever rows of both
 * layouts pass; the NULL rules that out. It also makes an array sooner when the length is spelled out.
 */
export function newRow(width: number): Value[] {
  const row = width <= 4 ? narrowRow(width) : new Array<Value>(width);
  if (width > 0) row[0] = null;
  return row;
}

function narrowRow(width: number): Value[] {
  return width === 4
    ? new Array<Value>(4)
    : width === 3
      ? new Array<Value>(3)
      : width === 2
        ? new Array<Value>(2)
        : new Array<Value>(width);
}

export const ChangeKind = { insert: 0, updateBefore: 1, updateAfter: 2, delete: 3 } as const;
export type ChangeKind = (typeof ChangeKind)[keyof typeof ChangeKind];

/** Indexed by ChangeKind. */
export const CHANGE_LABELS = ['+I', '-U', '+U', '-D'] as const;

export function isRetraction(kind: ChangeKind): boolean {
  return kind === ChangeKind.updateBefore || kind === ChangeKind.delete;
}
