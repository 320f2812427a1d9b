export type SqlType = { nullable: boolean } & (
  | { kind: 'NULL' | 'BOOLEAN' | 'TINYINT' | 'SMALLINT' | 'INT' | 'BIGINT' | 'FLOAT' | 'DOUBLE' | 'DATE' }
  | { kind: 'DECIMAL'; precision: number; scale: number }
  | { kind: 'CHAR' | 'VARCHAR' | 'BINARY' | 'VARBINARY'; length: number }
  | { kind: 'TIME' | 'TIMESTAMP' | 'TIMESTAMP_LTZ'; precision: number }
  | { kind: 'INTERVAL_DAY_TIME' | 'INTERVAL_YEAR_MONTH' }
  | { kind: 'ARRAY' | 'MULTISET'; element: SqlType }
  | { kind: 'MAP'; key: SqlType; value: SqlType }
  /** With a `className` it is a STRUCTURED type, which differs from a ROW only in how it prints. */
  | { kind: 'ROW'; fields: Field[]; className?: string }
  /** Its value is its JSON text. */
  | { kind: 'VARIANT' }
);

export interface Field {
  name: string;
  type: SqlType;
}

/** The length of STRING and BYTES. */
export const MAX_LENGTH = 2 ** 31 - 1;

type TypeKind = SqlType['kind'];
export type TypeOf<Kind extends TypeKind> = SqlType & { kind: Kind };

export const MAX_DECIMAL_PRECISION = 38;

// Every constant and constructor gives a nullable type; see `notNull`.
export const NULL_TYPE: SqlType = { kind: 'NULL', nullable: true };
export const BOOLEAN: SqlType = { kind: 'BOOLEAN', nullable: true };
export const INT: SqlType = { kind: 'INT', nullable: true };
export const BIGINT: SqlType = { kind: 'BIGINT', nullable: true };
export const DOUBLE: SqlType = { kind: 'DOUBLE', nullable: true };
export const DATE: SqlType = { kind: 'DATE', nullable: true };
export const STRING: SqlType = { kind: 'VARCHAR', length: MAX_LENGTH, nullable: true };
export const BYTES: SqlType = { kind: 'VARBINARY', length: MAX_LENGTH, nullable: true };

export function decimalType(precision: number, scale: number): SqlType {
  return { kind: 'DECIMAL', precision, scale, nullable: true };
}

export function charType(length: number): SqlType {
  return { kind: 'CHAR', length, nullable: true };
}

export function varcharType(length: number): SqlType {
  return { kind: 'VARCHAR', length, nullable: true };
}

export function timeType(precision: number): SqlType {
  return { kind: 'TIME', precision, nullable: true };
}

export function timestampType(precision: number): SqlType {
  return { kind: 'TIMESTAMP', precision, nullable: true };
}

export function timestampLtzType(precision: number): SqlType {
  return { kind: 'TIMESTAMP_LTZ', precision, nullable: true };
}

export function arrayType(element: SqlType): SqlType {
  return { kind: 'ARRAY', element, nullable: true };
}

export function multisetType(element: SqlType): SqlType {
  return { kind: 'MULTISET', element, nullable: true };
}

export function mapType(key: SqlType, value: SqlType): SqlType {
  return { kind: 'MAP', key, value, nullable: true };
}

export function rowType(fields: Field[]): SqlType {
  return { kind: 'ROW', fields, nullable: true };
}

export function withNullable(type: SqlType, nullable: boolean): SqlType {
  return type.nullable === nullable ? type : { ...type, nullable };
}

export function notNull(type: SqlType): SqlType {
  return withNullable(type, false);
}

export function nullable(type: SqlType): SqlType {
  return withNullable(type, true);
}

/** The decimal digits that hold any value of an integer type. */
const INTEGER_DIGITS = { TINYINT: 3, SMALLINT: 5, INT: 10, BIGINT: 19 } as const;
export type IntegerKind = keyof typeof INTEGER_DIGITS;

export function isInteger(type: SqlType): type is SqlType & { kind: IntegerKind } {
  return type.kind in INTEGER_DIGITS;
}

/** FLOAT or DOUBLE. */
export function isApproximate(type: SqlType): boolean {
  return type.kind === 'FLOAT' || type.kind === 'DOUBLE';
}

/** An integer or a DECIMAL. */
export function isExact(type: SqlType): boolean {
  return type.kind === 'DECIMAL' || isInteger(type);
}

export function isNumeric(type: SqlType): boolean {
  return isExact(type) || isApproximate(type);
}

export function isText(type: SqlType): type is TypeOf<'CHAR' | 'VARCHAR'> {
  return type.kind === 'CHAR' || type.kind === 'VARCHAR';
}

export function isBinary(type: SqlType): type is TypeOf<'BINARY' | 'VARBINARY'> {
  return type.kind === 'BINARY' || type.kind === 'VARBINARY';
}

/** TIMESTAMP or TIMESTAMP_LTZ. */
export function isTimestamp(type: SqlType): type is TypeOf<'TIMESTAMP' | 'TIMESTAMP_LTZ'> {
  return type.kind === 'TIMESTAMP' || type.kind === 'TIMESTAMP_LTZ';
}

/** DATE, TIME or a timestamp. */
export function isDateTime(type: SqlType): boolean {
  return type.kind === 'DATE' || type.kind === 'TIME' || isTimestamp(type);
}

export function isInterval(type: SqlType): boolean {
  return type.kind === 'INTERVAL_DAY_TIME' || type.kind === 'INTERVAL_YEAR_MONTH';
}

/** ARRAY, MULTISET, MAP or ROW. */
export function isComposite(type: SqlType): boolean {
  return partsOf(type).length > 0;
}

export function mayBeLarge(type: SqlType): boolean {
  return isText(type) || isBinary(type) || isComposite(type) || type.kind === 'VARIANT';
}

/** The types directly inside a composite type. */
export function partsOf(type: SqlType): SqlType[] {
  if (type.kind === 'ARRAY' || type.kind === 'MULTISET') return [type.element];
  if (type.kind === 'MAP') return [type.key, type.value];
  return type.kind === 'ROW' ? type.fields.map((field) => field.type) : [];
}

/** An exact number's digits; an integer counts as a DECIMAL of scale 0. */
export function digitsOf(type: SqlType): { precision: number; scale: number } {
  if (type.kind === 'DECIMAL') return type;
  return { precision: isInteger(type) ? INTEGER_DIGITS[type.kind] : 0, scale: 0 };
}

/** Equal but for nullability and field names, at any depth. */
export function sameType(a: SqlType, b: SqlType): boolean {
  if (a.kind !== b.kind) return false;
  if ('length' in a && 'length' in b) return a.length === b.length;
  if ('scale' in a && 'scale' in b && a.scale !== b.scale) return false;
  if ('precision' in a && 'precision' in b) return a.precision === b.precision;
  const [ours, theirs] = [partsOf(a), partsOf(b)];
  return ours.length === theirs.length && ours.every((part, index) => sameType(part, theirs[index]));
}
