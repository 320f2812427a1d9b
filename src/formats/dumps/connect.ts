/** Kafka Connect's JSON converter, which with `schemas.enable` writes `{"schema": …, "payload": …}`. */
import { dateCell, decimalCell, signedInteger, timeOfDayCell, timestampCell, type TimeUnit } from '../json/json-values';
import { LongNumber, cellText, isObjectCell, type Cell, type JsonRecord } from '../sheet';

export function isConnectEnvelope(record: JsonRecord): boolean {
  const { schema } = record;
  const hasSchema = schema === null || (isObjectCell(schema) && 'type' in schema);
  return hasSchema && 'payload' in record && Object.keys(record).length === 2;
}

/** The payload, with the dates, times and decimals that its schema names turned from their encodings into values. */
export function connectPayload({ schema, payload }: JsonRecord): Cell {
  return decoded(payload, schema);
}

const COUNTED_TYPES = new Map<Cell, (count: bigint) => Cell>([
  ['org.apache.kafka.connect.data.Date', dateCell],
  ['org.apache.kafka.connect.data.Time', (count) => timeOfDayCell(count, 'millis')],
  ['org.apache.kafka.connect.data.Timestamp', (count) => timestampCell(count, 'millis', true)],
  ['io.debezium.time.Date', dateCell],
  ...debeziumTimes('', 'millis'),
  ...debeziumTimes('Micro', 'micros'),
  ...debeziumTimes('Nano', 'nanos'),
]);

/** Debezium counts a database's time without a zone as if it were UTC. */
function debeziumTimes(prefix: string, unit: TimeUnit): [string, (count: bigint) => Cell][] {
  return [
    [`io.debezium.time.${prefix}Time`, (count) => timeOfDayCell(count, unit)],
    [`io.debezium.time.${prefix}Timestamp`, (count) => timestampCell(count, unit, false)],
  ];
}

function decoded(value: Cell, schema: Cell | undefined): Cell {
  if (value === null || !isObjectCell(schema)) return value;
  const { name, fields, items, parameters } = schema;
  const fromCount = COUNTED_TYPES.get(name);
  if (fromCount && (typeof value === 'number' || value instanceof LongNumber)) {
    return /^-?\d+$/.test(cellText(value)) ? fromCount(BigInt(cellText(value))) : value;
  }
  if (name === 'org.apache.kafka.connect.data.Decimal' && isObjectCell(parameters)) {
    return base64Decimal(value, parameters.scale) ?? value;
  }
  if (Array.isArray(value)) return value.map((element) => decoded(element, items));
  if (!isObjectCell(value) || !Array.isArray(fields)) return value;
  if (name === 'io.debezium.data.VariableScaleDecimal') return base64Decimal(value.value, value.scale) ?? value;
  for (const field of fields) {
    if (!isObjectCell(field) || typeof field.field !== 'string' || !Object.hasOwn(value, field.field)) continue;
    value[field.field] = decoded(value[field.field], field);
  }
  return value;
}

function base64Decimal(digits: Cell, scale: Cell): Cell | undefined {
  if (typeof digits !== 'string' || !/^(?:[\w+/]{4}){0,20}[\w+/]{2}[\w+/=]{2}$/.test(digits)) return undefined;
  try {
    return decimalCell(signedInteger(Uint8Array.from(atob(digits), (byte) => byte.charCodeAt(0))), Number(scale));
  } catch {
    return undefined;
  }
}
