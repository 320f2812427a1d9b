/** The flink-faker connector: a column's expression is text in which each `#{Provider.name 'a','b'}` is filled in. */
import { optionParts } from '../../plan/catalog/generator-options';
import { canCast, casterFor } from '../../values/cast';
import { UnplacedError } from '../../values/fault';
import { formatTimestamp } from '../../values/format';
import { bareTypeName } from '../../values/type-names';
import { isDateTime, isNumeric, type SqlType, STRING, timestampLtzType } from '../../values/types';
import { toLocal } from '../../values/zone';
import { plainProvider, type Provider, wordListProvider } from './faker-providers';
import { type FieldContext, type FieldMaker, mapMaker, wholeBetween, withNullRate } from './field-maker';

const DIRECTIVE = /#\{\s*([\w.]+)((?:'[^']*'|[^'}])*)\}/g;
/** Few enough that grouping by a placeholder still makes groups. */
const PLACEHOLDER_VALUES = 8;

function placeholder(name: string, type: SqlType, { random }: FieldContext): Provider {
  if (isDateTime(type)) return (now) => ({ instant: now });
  if (type.kind === 'BOOLEAN') return () => String(random() < 0.5);
  // `superhero.name` is better told by its first word.
  const noun = name.split('.').findLast((word) => word.toLowerCase() !== 'name') ?? name;
  const prefix = isNumeric(type) ? '' : `${noun} `;
  return () => prefix + wholeBetween(random, 1, PLACEHOLDER_VALUES);
}

async function providerFor(
  written: string,
  args: string[],
  { random, zone }: FieldContext,
): Promise<Provider | undefined> {
  const name = written.toLowerCase().replaceAll('_', '');
  if (name === 'regexify') return (await import('./regexify')).regexify(args[0] ?? '', random);
  const fromWordList = wordListProvider(name);
  if (!fromWordList) return plainProvider(name, args, random, zone);
  const { fakerWith } = await import('./word-lists');
  const faker = fakerWith(random);
  return () => String(fromWordList(faker));
}

async function templateProvider(template: string, type: SqlType, context: FieldContext): Promise<Provider> {
  const pieces: Provider[] = [];
  let from = 0;
  const addTextUntil = (end: number): void => {
    const text = template.slice(from, end);
    if (text) pieces.push(() => text);
  };
  for (const { 0: directive, 1: name, 2: rest, index } of template.matchAll(DIRECTIVE)) {
    addTextUntil(index);
    const args = [...rest.matchAll(/'([^']*)'/g)].map(([, text]) => text);
    const provider = await providerFor(name, args, context);
    if (!provider)
      context.notify(`Tidemark does not know the faker expression ${directive}, so it gives placeholder values.`);
    pieces.push(provider ?? placeholder(name, type, context));
    from = index + directive.length;
  }
  addTextUntil(template.length);
  if (pieces.length === 1) return pieces[0];
  return (now) => pieces.map((piece) => asText(piece(now), context.zone)).join('');
}

function asText(faked: ReturnType<Provider>, zone: string): string {
  return typeof faked === 'string' ? faked : formatTimestamp(toLocal(faked.instant, zone));
}

function named(error: unknown, key: string): unknown {
  return error instanceof UnplacedError
    ? new UnplacedError(`The faker option '${key}' is at fault. ${error.message}`, error.kind)
    : error;
}

async function scalarMaker(type: SqlType, path: string, context: FieldContext): Promise<FieldMaker> {
  const { options, zone } = context;
  const key = `${path}.expression`;
  if (!canCast(STRING, type))
    throw new UnplacedError(`The faker connector cannot make ${bareTypeName(type)} for '${key}'.`, 'invalid');
  const provider = await templateProvider(options.get(key) ?? '', type, context).catch((error: unknown) => {
    throw named(error, key);
  });
  const fromText = casterFor(STRING, type, zone);
  const fromInstant = isDateTime(type) ? casterFor(timestampLtzType(3), type, zone) : undefined;
  return (_, now) => {
    const faked = provider(now);
    try {
      return typeof faked !== 'string' && fromInstant ? fromInstant(faked.instant) : fromText(asText(faked, zone));
    } catch (error) {
      throw named(error, key);
    }
  };
}

async function valueMaker(type: SqlType, path: string, context: FieldContext): Promise<FieldMaker> {
  const length = Number(context.options.get(`${path}.length`) ?? 1);
  if (type.kind === 'ARRAY' || type.kind === 'MULTISET') {
    const element = await scalarMaker(type.element, path, context);
    return type.kind === 'MULTISET'
      ? mapMaker(element, () => 1, length)
      : (row, now) => Array.from({ length }, () => element(row, now));
  }
  const parts: FieldMaker[] = [];
  for (const [name, part] of optionParts(type)) parts.push(await scalarMaker(part, `${path}.${name}`, context));
  if (type.kind === 'MAP') return mapMaker(parts[0], parts[1], length);
  return type.kind === 'ROW' ? (row, now) => parts.map((part) => part(row, now)) : scalarMaker(type, path, context);
}

export async function fakerField(type: SqlType, path: string, context: FieldContext): Promise<FieldMaker> {
  return withNullRate(await valueMaker(type, path, context), path, context);
}

/** A text column that one directive without arguments fills. */
export async function wordsField(directive: string, context: FieldContext): Promise<FieldMaker> {
  const provider = await templateProvider(`#{${directive}}`, STRING, context);
  return (_, now) => asText(provider(now), context.zone);
}
