/**
 * The flink-faker connector, on a machine in UTC: a column's expression is text in which each `#{Provider.name
 * 'a','b'}` is filled in. The planner has checked the options, but not the expressions.
 */
import { optionParts } from '../../plan/catalog/generator-options';
import { casterFor } from '../../values/cast';
import { UnplacedError } from '../../values/fault';
import { formatTimestamp } from '../../values/format';
import { isDateTime, isInteger, isNumeric, isText, type SqlType, STRING, timestampLtzType } from '../../values/types';
import type { Value } from '../../values/value';
import { type Faked, plainProvider, type Provider } from './faker-providers';
import { wordsFor } from './faker-words';
import { type FieldContext, type FieldMaker, mapMaker, wholeBetween, withNullRate } from './field-maker';
import { regexify } from './regexify';
import type { fakerWith } from './word-lists';

const DIRECTIVE = /#\{\s*([\w.]+)((?:'[^']*'|[^'}])*)\}/g;
/** Few enough that grouping by a placeholder still makes groups. */
const PLACEHOLDER_VALUES = 8;

const loaded: { fakerWith?: typeof fakerWith } = {};

function plainName(written: string): string {
  return written.toLowerCase().replaceAll('_', '');
}

/** Loads faker's word lists, which are large, if these expressions need them. Await it before `fakerField`. */
export async function loadFakerFor(expressions: Iterable<string>): Promise<void> {
  const names = [...expressions].flatMap((text) => [...text.matchAll(DIRECTIVE)].map(([, name]) => plainName(name)));
  if (names.some(wordsFor)) loaded.fakerWith ??= (await import('./word-lists')).fakerWith;
}

function placeholder(name: string, type: SqlType, { random }: FieldContext): Provider {
  if (isDateTime(type)) return (now) => ({ instant: now });
  if (type.kind === 'BOOLEAN') return () => String(random() < 0.5);
  // For `superhero.name`, "superhero 3" says more than "name 3".
  const noun = name.split('.').findLast((word) => word.toLowerCase() !== 'name') ?? name;
  const prefix = isNumeric(type) ? '' : `${noun} `;
  return () => prefix + wholeBetween(random, 1, PLACEHOLDER_VALUES);
}

function providerFor(name: string, args: string[], { random }: FieldContext): Provider | undefined {
  if (name === 'regexify') return regexify(args[0] ?? '', random);
  const words = wordsFor(name);
  if (!words) return plainProvider(name, args, random);
  const faker = loaded.fakerWith?.(random);
  return faker && (() => String(words(faker)));
}

function templateProvider(template: string, type: SqlType, context: FieldContext): Provider {
  const pieces: Provider[] = [];
  let from = 0;
  const addTextUntil = (end: number): void => {
    const text = template.slice(from, end);
    if (text) pieces.push(() => text);
  };
  for (const { 0: directive, 1: name, 2: rest, index } of template.matchAll(DIRECTIVE)) {
    addTextUntil(index);
    const args = [...rest.matchAll(/'([^']*)'/g)].map(([, text]) => text);
    const provider = providerFor(plainName(name), args, context);
    if (!provider)
      context.notify(`Tidemark does not know the faker expression ${directive}, so it gives placeholder values.`);
    pieces.push(provider ?? placeholder(name, type, context));
    from = index + directive.length;
  }
  addTextUntil(template.length);
  if (pieces.length === 1) return pieces[0];
  return (now) => pieces.map((piece) => asText(piece(now))).join('');
}

/** Java writes an instant's fraction without trailing zeros, but with at least one digit. */
function asText(faked: Faked): string {
  return typeof faked === 'string' ? faked : formatTimestamp(faked.instant).replace(/0{1,2}$/, '');
}

/** The connector parses as Java does, which is not quite a CAST. */
function readerFor(type: SqlType): (text: string) => Value {
  if (isText(type)) return (text) => text;
  if (type.kind === 'BOOLEAN') return (text) => text.toLowerCase() === 'true';
  const cast = casterFor(STRING, type, 'UTC');
  if (!isInteger(type)) return cast;
  return (text) => {
    if (text.includes('.')) throw new UnplacedError(`'${text}' is not a whole number, as ${type.kind} needs.`);
    return cast(text);
  };
}

function naming<Result>(key: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof UnplacedError)) throw error;
    throw new UnplacedError(`The faker option '${key}' is at fault. ${error.message}`, error.kind);
  }
}

function scalarMaker(type: SqlType, path: string, context: FieldContext): FieldMaker {
  const key = `${path}.expression`;
  const provider = naming(key, () => templateProvider(context.options.get(key) ?? '', type, context));
  const fromText = readerFor(type);
  const fromInstant = isDateTime(type) ? casterFor(timestampLtzType(3), type, 'UTC') : undefined;
  return (_, now) => {
    const faked = provider(now);
    return typeof faked !== 'string' && fromInstant
      ? fromInstant(faked.instant)
      : naming(key, () => fromText(asText(faked)));
  };
}

function valueMaker(type: SqlType, path: string, context: FieldContext): FieldMaker {
  const length = Number(context.options.get(`${path}.length`) ?? 1);
  if (type.kind === 'ARRAY' || type.kind === 'MULTISET') {
    const element = scalarMaker(type.element, path, context);
    const elements = (row: number, now: number): Value[] => Array.from({ length }, () => element(row, now));
    return type.kind === 'ARRAY' ? elements : (row, now) => counted(elements(row, now));
  }
  const parts = optionParts(type).map(([name, part]) => scalarMaker(part, `${path}.${name}`, context));
  if (type.kind === 'MAP') return mapMaker(parts[0], parts[1], length);
  return type.kind === 'ROW' ? (row, now) => parts.map((part) => part(row, now)) : scalarMaker(type, path, context);
}

function counted(elements: Value[]): Value {
  const counts = new Map<Value, number>();
  for (const element of elements) counts.set(element, (counts.get(element) ?? 0) + 1);
  return [...counts];
}

export function fakerField(type: SqlType, path: string, context: FieldContext): FieldMaker {
  return withNullRate(valueMaker(type, path, context), path, context);
}

/** A text column that one directive without arguments fills. */
export async function wordsField(directive: string, context: FieldContext): Promise<FieldMaker> {
  const template = `#{${directive}}`;
  await loadFakerFor([template]);
  const provider = templateProvider(template, STRING, context);
  return (_, now) => asText(provider(now));
}
