import { formatDecimal } from '../../values/decimal';
import { exact } from '../../values/exact';
import { isBinary, type SqlType } from '../../values/types';
import type { ColumnContext } from '../column-context';
import { signedInteger } from '../json/json-values';
import { matchNames } from '../names';
import { LongNumber, isObjectCell, type Cell } from '../sheet';

const FULL_NAME = /^(?:[A-Za-z_]\w*\.)+[A-Z]\w*$/;

function fitsBranch(name: string, value: Cell): boolean {
  if (['int', 'long', 'float', 'double'].includes(name))
    return typeof value === 'number' || value instanceof LongNumber;
  if (name === 'string' || name === 'bytes') return typeof value === 'string';
  if (name === 'boolean') return typeof value === 'boolean';
  if (name === 'array') return Array.isArray(value);
  if (name === 'map') return isObjectCell(value);
  return FULL_NAME.test(name) && (isObjectCell(value) || typeof value === 'string');
}

function onlyEntry(cell: Cell | undefined): [name: string, value: Cell] | undefined {
  const entries = isObjectCell(cell) ? Object.entries(cell) : [];
  return entries.length === 1 ? entries[0] : undefined;
}

/** Avro's JSON encoding wraps a union's value in the name of its type: `{"string": "Ann"}`. Other cells stay. */
export function unionValue(cell: Cell | undefined): Cell {
  const entry = onlyEntry(cell);
  return entry && fitsBranch(...entry) ? entry[1] : (cell ?? null);
}

/** As `unionValue`, but a map or a row may really have one key of such a name, and bytes need converting. */
export function withoutUnion(cell: Cell, type: SqlType, context: ColumnContext): Cell {
  const entry = onlyEntry(cell);
  if (!entry || !isUnionOf(type, ...entry)) return cell;
  const [name, value] = entry;
  // Avro writes each byte as one character.
  if (name !== 'bytes' || typeof value !== 'string' || /[\u0100-\uffff]/.test(value)) return value;
  if (isBinary(type)) return btoa(value);
  if (type.kind !== 'DECIMAL') return value;
  context.remark(cell, `was read as an Avro decimal with the column's scale, ${type.scale}`);
  const unscaled = signedInteger(Uint8Array.from(value, (byte) => byte.charCodeAt(0)));
  return new LongNumber(formatDecimal(exact(unscaled), type.scale));
}

function isUnionOf(type: SqlType, name: string, value: Cell): boolean {
  if (type.kind === 'MAP' || type.kind === 'MULTISET') return name === 'map' && isObjectCell(value);
  if (type.kind !== 'ROW') return fitsBranch(name, value);
  const isRecord = isObjectCell(value) && /^(?:\w+\.)*[A-Z]\w*$/.test(name);
  const fields = type.fields.map((field) => field.name);
  return isRecord && matchNames([name], fields)[0] < 0;
}
