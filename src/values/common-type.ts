import {
  DOUBLE,
  MAX_DECIMAL_PRECISION,
  NULL_TYPE,
  decimalType,
  digitsOf,
  isApproximate,
  isBinary,
  isInteger,
  isNumeric,
  isText,
  isTimestamp,
  partsOf,
  withNullable,
  type SqlType,
} from './types';

/** The narrowest type that holds all of these, as for UNION, VALUES and CASE; undefined when there is none. */
export function commonType(types: readonly SqlType[]): SqlType | undefined {
  let common: SqlType | undefined = NULL_TYPE;
  for (const type of types) common = common && widen(common, type);
  const nullable = types.some((type) => type.nullable);
  return common && withNullable(common, nullable);
}

/** The rule of COALESCE, GREATEST and Flink's other newer functions, where DOUBLE and TIMESTAMP_LTZ always win. */
export function mergedType(types: readonly SqlType[]): SqlType | undefined {
  const wins = (type: SqlType): number => Number(type.kind === 'DOUBLE' || type.kind === 'TIMESTAMP_LTZ');
  return commonType(types.toSorted((a, b) => wins(b) - wins(a)));
}

function widen(a: SqlType, b: SqlType): SqlType | undefined {
  if (a.kind === 'NULL') return b;
  if (b.kind === 'NULL') return a;
  if (isNumeric(a) && isNumeric(b)) return widenNumbers(a, b);
  if ((isText(a) && isText(b)) || (isBinary(a) && isBinary(b))) {
    const varying = isText(a) ? 'VARCHAR' : 'VARBINARY';
    const kind = a.kind === b.kind && a.length === b.length ? a.kind : varying;
    return { kind, length: Math.max(a.length, b.length), nullable: true };
  }
  if (isTimestamp(a) && isTimestamp(b)) {
    return a.precision >= b.precision ? a : b;
  }
  if (a.kind !== b.kind) return undefined;

  return widenParts(a, b);
}

function widenNumbers(a: SqlType, b: SqlType): SqlType {
  if (isApproximate(a) || isApproximate(b)) {
    if (a.kind === 'DECIMAL' || b.kind === 'DECIMAL') return DOUBLE;
    // Flink's planner ranks FLOAT and DOUBLE equally, so the first wins.
    return isApproximate(a) ? a : b;
  }
  const [ours, theirs] = [digitsOf(a), digitsOf(b)];
  if (isInteger(a) && isInteger(b)) return ours.precision >= theirs.precision ? a : b;
  const whole = Math.max(ours.precision - ours.scale, theirs.precision - theirs.scale);
  const scale = Math.min(Math.max(ours.scale, theirs.scale), MAX_DECIMAL_PRECISION - whole);
  return decimalType(whole + scale, scale);
}

function widenParts(a: SqlType, b: SqlType): SqlType | undefined {
  const [ours, theirs] = [partsOf(a), partsOf(b)];
  if (ours.length !== theirs.length) return undefined;
  const parts = ours.flatMap((part, index) => commonType([part, theirs[index]]) ?? []);
  if (parts.length !== ours.length) return undefined;
  if (a.kind === 'ARRAY' || a.kind === 'MULTISET') return { ...a, element: parts[0] };
  if (a.kind === 'MAP') return { ...a, key: parts[0], value: parts[1] };
  if (a.kind === 'ROW') return { ...a, fields: a.fields.map(({ name }, index) => ({ name, type: parts[index] })) };
  return a;
}
