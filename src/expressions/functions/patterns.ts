import type { RE2JS } from 're2js';
import { UnplacedError } from '../../values/fault';
import { BOOLEAN, INT, STRING, arrayType, mapType } from '../../values/types';
import type { Value } from '../../values/value';
import { literalValue } from '../build';
import { orNull, preparedEarly, rememberLast, strictly, type FunctionDefinition, type ReturnRule } from '../definition';
import { checkLike, likeMatcher, similarToRegex } from './like';
import { compileRegex, mapMatches, matcherOf, splitAround } from './regex';
import { joinTexts } from './strings';

function patternTest(
  name: string,
  prepare: (pattern: string, escape?: string) => (text: string) => boolean,
): FunctionDefinition {
  return {
    name,
    takes: ['string, string, string?'],
    written: `string [NOT] ${name} string [ESCAPE string]`,
    returns: strictly((args) => {
      const [, pattern, escape] = args.map(literalValue);
      if (name === 'LIKE' && typeof pattern === 'string' && typeof escape === 'string') checkLike(pattern, escape);
      return BOOLEAN;
    }),
    run: () => {
      const preparerOf = rememberLast((escape) => rememberLast((pattern) => prepare(pattern, escape || undefined)));
      return (text: string, pattern: string, escape = '') => preparerOf(escape)(pattern)(text);
    },
  };
}

function wellFormed(source: string, pattern = source): RE2JS {
  const regex = compileRegex(source);
  if (!regex) throw new UnplacedError(`The pattern '${pattern}' is malformed.`);
  return regex;
}

/** Its arguments are a text, a regular expression and perhaps one more. A malformed expression fails no job. */
function withRegex(
  name: string,
  takes: string,
  returns: ReturnRule,
  apply: (regex: RE2JS, text: string, third: never) => Value,
  whenMalformed: Value = null,
): FunctionDefinition {
  return {
    name,
    takes: [takes],
    returns,
    run: ({ args }) => {
      const regexOf = preparedEarly(compileRegex, args[1]);
      return (text: string, pattern: string, third: never) => {
        const regex = regexOf(pattern);
        return regex ? apply(regex, text, third) : whenMalformed;
      };
    },
  };
}

function hasGroup(regex: RE2JS, group: number): boolean {
  return group >= 0 && group <= regex.groupCount();
}

function extract(regex: RE2JS, text: string, group = 0): string | null {
  const matcher = matcherOf(regex, text);
  return hasGroup(regex, group) && matcher.find() ? matcher.group(group) : null;
}

function textToMap(text: string, betweenEntries: RE2JS, withinEntry: RE2JS): Value {
  const entries = splitAround(betweenEntries, text);
  while (entries.at(-1) === '') entries.pop();
  const pairs = entries.map((entry): [string, string | null] => {
    const matcher = matcherOf(withinEntry, entry);
    return matcher.find() ? [entry.slice(0, matcher.start()), entry.slice(matcher.end())] : [entry, null];
  });
  return [...new Map(pairs)];
}

export const PATTERNS: FunctionDefinition[] = [
  patternTest('LIKE', likeMatcher),
  patternTest('SIMILAR TO', (pattern, escape) => {
    const regex = wellFormed(similarToRegex(pattern, escape), pattern);
    return (text) => matcherOf(regex, text).matches();
  }),
  withRegex(
    'REGEXP',
    'string, string',
    strictly(BOOLEAN),
    (regex, text) => regex.pattern() !== '' && matcherOf(regex, text).find(),
    false,
  ),
  withRegex('REGEXP_EXTRACT', 'string, string, int?', orNull(STRING), extract),
  withRegex('REGEXP_SUBSTR', 'string, string', orNull(STRING), extract),
  withRegex(
    'REGEXP_EXTRACT_ALL',
    'string, string, int?',
    orNull(arrayType(STRING)),
    (regex, text, group: number = 1) =>
      hasGroup(regex, group) ? mapMatches(regex, text, (matcher) => matcher.group(group)) : null,
  ),
  withRegex('REGEXP_COUNT', 'string, string', orNull(INT), (regex, text) => mapMatches(regex, text, () => true).length),
  withRegex('REGEXP_INSTR', 'string, string', orNull(INT), (regex, text) => {
    const matcher = matcherOf(regex, text);
    return matcher.find() ? matcher.start() + 1 : 0;
  }),
  withRegex('REGEXP_REPLACE', 'string, string, string', strictly(STRING), (regex, text, replacement: string) =>
    joinTexts(splitAround(regex, text), replacement),
  ),
  {
    name: 'STR_TO_MAP',
    takes: ['string', 'string, string, string'],
    returns: orNull(mapType(STRING, STRING)),
    run: () => {
      const [outerOf, innerOf] = [rememberLast(wellFormed), rememberLast(wellFormed)];
      return (text: string, outer = ',', inner = '=') => textToMap(text, outerOf(outer), innerOf(inner));
    },
  },
];
