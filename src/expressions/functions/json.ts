import { UnplacedError } from '../../values/fault';
import { checkLength } from '../../values/limits';
import { bareTypeName } from '../../values/type-names';
import { BOOLEAN, STRING, isText, notNull, type SqlType } from '../../values/types';
import type { Value } from '../../values/value';
import { literalValue } from '../build';
import { castTo } from '../coerce';
import { orNull, plain, preparedEarly, strictly, type FunctionDefinition, type Site } from '../definition';
import type { Expr } from '../expr';
import { RawJson, isScalar, parseJson, writeJson, type Json } from '../json/document';
import { hasJsonForm, jsonOf } from '../json/from-value';
import { pathReader, type Found } from '../json/path';

/** The arguments of JSON_VALUE and JSON_QUERY, as `jsonClauseArguments` lays them out. */
type Clauses = [
  text: string | null,
  path: string | null,
  type: null,
  onEmpty: string,
  ifEmpty: Value,
  onError: string,
  ifError: Value,
  wrapper: string,
];
const CLAUSES = 'string, string, any, unit, any, unit, any, unit';

/** `read` gives undefined for a value of the wrong shape, which strict mode counts as an error and lax as empty. */
function searching(
  site: Site,
  read: (json: Json, wrapper: string) => Value | undefined,
): (...clauses: Clauses) => Value {
  const readerOf = preparedEarly(pathReader, site.args[1]);
  return (text, path, _, onEmpty, ifEmpty, onError, ifError, wrapper) => {
    if (text === null || path === null) return null;
    const found: Found = readerOf(path)(parseJson(text));
    const value = found.kind === 'value' ? read(found.json, wrapper) : undefined;
    if (value !== undefined) return value;
    const failed = found.kind === 'value' ? found.strict : found.kind === 'error';
    const behaviour = failed ? onError : onEmpty;
    if (behaviour === 'ERROR') throw new UnplacedError(`The JSON path '${path}' finds no fitting value.`);
    if (behaviour === 'EMPTY ARRAY') return site.type.kind === 'ARRAY' ? [] : '[]';
    return behaviour === 'EMPTY OBJECT' ? '{}' : failed ? ifError : ifEmpty;
  };
}

const scalarText = (json: Json): string => (typeof json === 'string' ? json : writeJson(json));

/** Flink converts nothing but to text: a value of another kind fails the job. */
function scalarAs(json: Json, type: SqlType): Value {
  if (isText(type)) return scalarText(json);
  if (type.kind === 'BOOLEAN' && typeof json === 'boolean') return json;
  if (json instanceof RawJson) {
    const [number, whole] = [Number(json.text), /^-?\d+$/.test(json.text)];
    if (type.kind === 'DOUBLE' ? !whole : type.kind === 'INT' && whole && number === (number | 0)) return number;
  }
  throw new UnplacedError(`The JSON value ${writeJson(json)} is not of type ${bareTypeName(type)}.`);
}

/** What another JSON function has built is taken as JSON, where any other text is quoted. */
export function jsonArgument(value: Value, arg: Expr): Json {
  const built = arg.kind === 'call' && ['JSON_OBJECT', 'JSON_ARRAY', 'JSON'].includes(arg.name);
  return built && value !== null ? new RawJson(value as string) : jsonOf(value, arg.type);
}

function builder(name: string, written: string, build: (items: Json[], absent: boolean) => Json): FunctionDefinition {
  return {
    name,
    takes: ['unit, value?...'],
    written,
    returns: (args) => {
      const keysFit = name === 'JSON_ARRAY' || args.every((arg, at) => at % 2 === 0 || isText(arg.type));
      return keysFit && args.every((arg) => hasJsonForm(arg.type)) ? notNull(STRING) : undefined;
    },
    seesNulls: true,
    nests: true,
    run:
      ({ args }) =>
      (onNull: string, ...values: Value[]) =>
        writeJson(
          build(
            values.map((value, at) => jsonArgument(value, args[at + 1])),
            onNull === 'ABSENT',
          ),
        ),
  };
}

function buildObject(items: Json[], absent: boolean): Json {
  const members = new Map<string, Json>();
  for (let at = 0; at + 1 < items.length; at += 2) {
    if (items[at + 1] !== null || !absent) members.set(scalarText(items[at]), items[at + 1]);
  }
  return members;
}

function quote(text: string): string {
  const escaped = JSON.stringify(text).replace(/[/\u0080-\uffff]/g, (character) =>
    character === '/' ? '\\/' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  checkLength(escaped.length);
  return escaped;
}

const SHAPES: Record<string, (json: Json) => boolean> = {
  VALUE: () => true,
  SCALAR: isScalar,
  ARRAY: Array.isArray,
  OBJECT: (json) => json instanceof Map,
};

export const JSON_FUNCTIONS: FunctionDefinition[] = [
  {
    name: 'IS JSON',
    takes: ['string, unit'],
    written: 'string IS [NOT] JSON [VALUE | SCALAR | ARRAY | OBJECT]',
    returns: ([, shape]) => (Object.hasOwn(SHAPES, String(literalValue(shape))) ? notNull(BOOLEAN) : undefined),
    seesNulls: true,
    run: () => (text: string | null, shape: string) => {
      const json = text === null ? undefined : parseJson(text);
      return json !== undefined && SHAPES[shape](json);
    },
  },
  {
    name: 'JSON_EXISTS',
    takes: ['string, string, unit'],
    written: 'JSON_EXISTS(string, path [TRUE | FALSE | UNKNOWN | ERROR ON ERROR])',
    returns: orNull(BOOLEAN),
    run: (site) => {
      const readerOf = preparedEarly(pathReader, site.args[1]);
      return (text: string, path: string, onError: string) => {
        const { kind } = readerOf(path)(parseJson(text));
        if (kind !== 'error') return kind === 'value';
        if (onError === 'ERROR') throw new UnplacedError(`The JSON path '${path}' finds no value.`);
        return onError === 'UNKNOWN' ? null : onError === 'TRUE';
      };
    },
  },
  {
    name: 'JSON_VALUE',
    takes: [CLAUSES],
    written: 'JSON_VALUE(string, path [RETURNING type] [NULL | ERROR | DEFAULT any ON EMPTY] [... ON ERROR])',
    coerce: (args) => args.map((arg, at) => (at === 4 || at === 6 ? castTo(arg, args[2].type) : arg)),
    returns: ([, , { type }]) => {
      if (isText(type) || ['BOOLEAN', 'INT', 'DOUBLE'].includes(type.kind)) return type;
      throw new UnplacedError('JSON_VALUE returns only STRING, BOOLEAN, INT or DOUBLE.', 'invalid');
    },
    seesNulls: true,
    run: (site) => searching(site, (json) => (isScalar(json) ? scalarAs(json, site.type) : undefined)),
  },
  {
    name: 'JSON_QUERY',
    takes: [CLAUSES],
    written:
      'JSON_QUERY(string, path [RETURNING ARRAY<STRING>] [WITH [CONDITIONAL] ARRAY WRAPPER] [NULL | ERROR | EMPTY ARRAY | EMPTY OBJECT ON EMPTY] [... ON ERROR])',
    returns: ([, , { type }, , ifEmpty, , ifError]) => {
      if (ifEmpty.type.kind !== 'NULL' || ifError.type.kind !== 'NULL') return undefined;
      if (isText(type.kind === 'ARRAY' ? type.element : type)) return type;
      throw new UnplacedError('JSON_QUERY returns only STRING or ARRAY<STRING>.', 'invalid');
    },
    seesNulls: true,
    run: (site) =>
      searching(site, (json, wrapper) => {
        const wrapped =
          wrapper === 'UNCONDITIONAL' || (wrapper === 'CONDITIONAL' && !Array.isArray(json)) ? [json] : json;
        if (site.type.kind !== 'ARRAY') return isScalar(wrapped) ? undefined : writeJson(wrapped);
        return Array.isArray(wrapped) ? wrapped.map((item) => (item === null ? null : scalarText(item))) : undefined;
      }),
  },
  builder('JSON_OBJECT', 'JSON_OBJECT([KEY] string VALUE any, ... [NULL | ABSENT ON NULL])', buildObject),
  builder('JSON_ARRAY', 'JSON_ARRAY(any, ... [NULL | ABSENT ON NULL])', (items, absent) =>
    items.filter((item) => item !== null || !absent),
  ),
  {
    name: 'JSON',
    takes: ['string'],
    returns: strictly(STRING),
    nests: true,
    run: () => (text: string) => {
      const json = text.trim() === '' ? null : parseJson(text);
      if (json === undefined) throw new UnplacedError('The argument of JSON is not valid JSON.');
      return text.trim() === '' ? null : writeJson(json);
    },
  },
  {
    name: 'JSON_STRING',
    takes: ['value'],
    returns: strictly(([{ type }]) => (hasJsonForm(type) ? STRING : undefined)),
    run:
      ({ args }) =>
      (value: Value) =>
        writeJson(jsonArgument(value, args[0])),
  },
  plain('JSON_QUOTE', 'string', strictly(STRING), quote),
  plain('JSON_UNQUOTE', 'string', strictly(STRING), (text: string) => {
    const json = parseJson(text);
    return typeof json === 'string' ? json : text;
  }),
];
