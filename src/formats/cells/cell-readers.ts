import { DataError } from '../../scenario/position';
import { parseBoolean } from '../../values/parse-text';
import { bareTypeName } from '../../values/type-names';
import type { Field, SqlType } from '../../values/types';
import type { Value } from '../../values/value';
import { CellError, type CellReader, type ColumnContext } from '../column-context';
import { parseEmbeddedJson } from '../json/json-scanner';
import { withoutUnion } from './avro-unions';
import { matchNames } from '../names';
import { decimalReader, floatReader, integerReader } from './number-cells';
import { cellText, isObjectCell, type Cell } from '../sheet';
import { dateReader, readTimeOfDay, timestampReader } from './time-cells';

/** How databases, R and spreadsheets write a missing value. As text or Base64, each is a value. */
export const NULL_WORDS =
  /^\s*(?:null|<null>|\(null\)|\\N|none|nat|n\/a|n\.a\.|na|k\. ?a\.|[-–—]{1,3}|#(?:n\/a|nv|div\/0!|value!|wert!))?\s*$/i;

/** A column with more distinct values than this holds ids or free text, so sharing strings would not pay. */
const MOST_SHARED_TEXTS = 2 ** 14;

/**
 * Reads one column's cells. Unlike Flink's CAST, which cuts 1.5 to 1 and 30 February to the 28th, it refuses what does
 * not fit, and remarks on what it has to round.
 */
export function cellReader(type: SqlType, context: ColumnContext): (cell: Cell) => Value {
  const read = presentCellReader(type, context);
  const takesAnyWord = ['CHAR', 'VARCHAR', 'BINARY', 'VARBINARY'].includes(type.kind);
  const missing = (cell: Cell): null => {
    if (!type.nullable) throw new CellError(cell ?? '', 'holds no value, but the column is NOT NULL.');
    return null;
  };
  return (written) => {
    const cell = typeof written === 'object' && written !== null ? withoutUnion(written, type, context) : written;
    if (cell === null) return missing(cell);
    if (takesAnyWord || typeof cell !== 'string' || startsWithDigit(cell) || !NULL_WORDS.test(cell)) return read(cell);
    if (cell.trim() !== '') context.remark(cell, 'was read as NULL');
    return missing(cell);
  };
}

function startsWithDigit(text: string): boolean {
  const code = text.charCodeAt(0);
  return code >= 48 && code <= 57;
}

function presentCellReader(type: SqlType, context: ColumnContext): CellReader {
  switch (type.kind) {
    case 'CHAR':
    case 'VARCHAR':
      return textReader();
    case 'BOOLEAN':
      return (cell) => parseBoolean(cellText(cell).trim()) ?? refuse(cell, 'is neither true nor false.');
    case 'TINYINT':
    case 'SMALLINT':
    case 'INT':
    case 'BIGINT':
      return integerReader(type.kind, context);
    case 'FLOAT':
    case 'DOUBLE':
      return floatReader(type.kind, context);
    case 'DECIMAL':
      return decimalReader(type.precision, type.scale, context);
    case 'DATE':
      return dateReader(context);
    case 'TIME':
      return readTimeOfDay;
    case 'TIMESTAMP':
    case 'TIMESTAMP_LTZ':
      return timestampReader(type.kind === 'TIMESTAMP_LTZ', type.precision, context);
    case 'BINARY':
    case 'VARBINARY':
      return readBase64;
    case 'ARRAY':
      return arrayReader(cellReader(type.element, context));
    case 'MAP':
      return mapReader(cellReader(type.key, context), cellReader(type.value, context));
    case 'MULTISET':
      return mapReader(cellReader(type.element, context), integerReader('INT', context) as (cell: Cell) => Value);
    case 'ROW':
      return rowReader(type.fields, context);
    default:
      return (cell) => refuse(cell, `cannot be read: files do not hold ${bareTypeName(type)}.`);
  }
}

/** Most text columns repeat a few values. Rows that share one string take less memory, and are quicker to key by. */
function textReader(): CellReader {
  const known = new Map<string, string>();
  return (cell) => {
    const text = typeof cell === 'string' ? cell : cellText(cell);
    if (known.size >= MOST_SHARED_TEXTS) return text;
    const shared = known.get(text);
    if (shared === undefined) known.set(text, text);
    return shared ?? text;
  };
}

function refuse(cell: Cell, complaint: string): never {
  throw new CellError(cell, complaint);
}

/** As in Flink's JSON and CSV formats. */
function readBase64(cell: Cell): Value {
  try {
    return Uint8Array.from(atob(cellText(cell)), (byte) => byte.charCodeAt(0));
  } catch {
    return refuse(cell, 'is not Base64, which is how a file holds bytes.');
  }
}

/** A delimited file holds arrays, maps and rows as JSON text. */
function structure(cell: Cell): Cell {
  if (typeof cell !== 'string' || !/^\s*[{[]/.test(cell)) return cell;
  try {
    return parseEmbeddedJson(cell, 0);
  } catch (error) {
    if (error instanceof DataError) refuse(cell, `cannot be read. ${error.message}`);
    throw error;
  }
}

function arrayReader(readElement: (cell: Cell) => Value): CellReader {
  return (cell) => {
    const list = structure(cell);
    return Array.isArray(list) ? list.map((element) => readElement(element)) : refuse(cell, 'is not a JSON array.');
  };
}

function objectIn(cell: Cell): Record<string, Cell> {
  const object = structure(cell);
  return isObjectCell(object) ? object : refuse(cell, 'is not a JSON object.');
}

function mapReader(readKey: (cell: Cell) => Value, readValue: (cell: Cell) => Value): CellReader {
  return (cell) => Object.entries(objectIn(cell)).map(([key, value]) => [readKey(key), readValue(value)]);
}

function rowReader(fields: Field[], context: ColumnContext): CellReader {
  const names = fields.map(({ name }) => name);
  const readers = fields.map(({ type }) => cellReader(type, context));
  let matched = { keys: '', places: names.map(() => -1) };
  return (cell) => {
    const object = objectIn(cell);
    if (names.every((name) => Object.hasOwn(object, name))) return names.map((name, at) => readers[at](object[name]));
    const values = Object.values(object);
    const keys = JSON.stringify(Object.keys(object));
    if (keys !== matched.keys) matched = { keys, places: matchNames(names, Object.keys(object)) };
    return matched.places.map((place, at) => readers[at](values[place] ?? null));
  };
}
