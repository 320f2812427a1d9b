/** Finds a template's placeholders, and says what would be a likely value for each from where it stands. */
import { RESERVED } from '../../sql/keywords';
import { type Token, tokenize } from '../../sql/lexer';
import type { Span } from '../../values/fault';

export interface Placeholder extends Span {
  name: string;
  /** Undefined where the placeholder's own text does as well as any other, as in a broker's address. */
  likely?: string;
  /** The template gives `likely` itself, as `${DELAY:-5}` does. */
  hasDefault: boolean;
  affectsTiming: boolean;
}

type Guess = Pick<Placeholder, 'likely' | 'affectsTiming'>;

/** These are placeholders wherever they stand. */
const TEMPLATE = /\$\{([^{}\r\n]+)\}|\{\{-?\s*(\w(?:[^{}]|\{[^{}]*\})*?)\s*-?\}\}|\{%[^%]*%\}/;
/** These may also be a user's data, a type's brackets or a faker expression. */
const LOOSE = /<(\w[\w .:/-]*)>|(?<![#$])\{([\w.]+)\}|(?<![\w$])\$([A-Z][A-Z0-9_]+)\b/;
const PLACEHOLDERS = new RegExp(`${TEMPLATE.source}|${LOOSE.source}`, 'g');

/** The options and settings that Tidemark reads, with a value for each and whether it bears on timing. */
const OPTION_VALUES: [key: RegExp, value: string, affectsTiming: boolean][] = [
  [/^(?:(?:key|value)\.)?format(?:\.type)?$/, 'json', false],
  [/startup[.-]mode$/, 'earliest-offset', false],
  [/bounded\.mode$/, 'unbounded', true],
  [/^changelog\.mode$/, 'append', false],
  [/emit\.strategy$/, 'on-periodic', true],
  [/^(?:table|sql|scan)\..*(?:idle-timeout|max-drift)$/, '1 min', true],
  [/^(?:table|sql)\..*state.ttl$/, '1 d', true],
  [/auto-watermark-interval$/, '200 ms', true],
  [/local-time-zone$/, 'UTC', true],
  [/runtime-mode$/, 'streaming', true],
  [/sql-dialect$/, 'default', false],
  [/^parallelism\.default$|^scan\.parallelism$/, '1', true],
  [/^rows-per-second$/, '10', true],
  [/^number-of-rows$|mini-batch\.size$/, '100', true],
  [/^fields\..*\.(?:min|start)$/, '1', false],
  [/^fields\..*\.(?:max|end|length)$/, '10', false],
  [/^table\..*enabled$/, 'false', true],
  [/^(?:table\.exec|scan\.watermark|source|fields)\..*(?:delay|latency|lateness|interval|max-past)$/, '5 s', true],
];

const BEFORE_NAME = /^(?:FROM|JOIN|TABLE|INTO|VIEW|USE|CATALOG|DATABASE|EXISTS|FUNCTION|AS|BY|FOR|SELECT|\.)$/;
const BEFORE_NUMBER = /^(?:[-+*/%=<>]|<=|>=|<>|!=|LIMIT|BETWEEN|AND|THEN|ELSE)$/;
const COLLECTIONS = /^(?:ARRAY|MAP|ROW|MULTISET|STRUCT)$/;
const TIME_LITERALS: Record<string, string | undefined> = { TIMESTAMP: '2026-01-01 12:00:00', DATE: '2026-01-01' };

/** One placeholder among the tokens of its text. */
interface Site {
  text: string;
  span: Span;
  name: string;
  tokens: Token[];
  /** The token that holds it. */
  at: number;
}

function nameLike({ name }: Site): Guess {
  const word = name.replace(/\W+/g, '_');
  return { likely: /^\d/.test(word) || RESERVED.has(word.toUpperCase()) ? `my_${word}` : word, affectsTiming: false };
}

function connectorFor({ tokens, at }: Site): string {
  const from = tokens.findLastIndex(({ key }, index) => index < at && key === 'CREATE');
  const to = tokens.findIndex(({ key }, index) => index > at && key === ')');
  const statement = tokens.slice(Math.max(0, from), to < 0 ? undefined : to);
  if (statement.some(({ kind, text }) => kind === 'string' && text === 'url')) return 'jdbc';
  return statement.some(({ key }) => key === 'PRIMARY') ? 'upsert-kafka' : 'kafka';
}

/** The key of the option or setting whose value the token is. */
function optionKey({ text, tokens, at }: Site): string | undefined {
  if (tokens[at - 1]?.key !== '=') return undefined;
  if (tokens[at - 2]?.kind === 'string') return tokens[at - 2].text;
  const { start } = tokens[at - 1];
  return /\bSET\s+([\w.-]+)\s*$/i.exec(text.slice(Math.max(0, start - 100), start))?.[1];
}

function optionValue(site: Site, key: string): Guess {
  if (/^connector(?:\.type)?$/.test(key)) return { likely: connectorFor(site), affectsTiming: true };
  const [, value, affectsTiming = false] = OPTION_VALUES.find(([pattern]) => pattern.test(key)) ?? [];
  if (value === undefined) return site.tokens[site.at].kind === 'string' ? { affectsTiming } : nameLike(site);
  const hasUnit = /^ ?[a-z]/i.test(site.text.slice(site.span.end, site.span.end + 2));
  return { likely: hasUnit && /^\d/.test(value) ? '30' : value, affectsTiming };
}

/** A size or a gap is longer than a delay or a slide, and a multiple of it. */
function intervalLength({ name, tokens, at }: Site): string {
  if (/^(?:MINUTE|HOUR|DAY)/.test(tokens[at + 1].key)) return /size|max/i.test(name) ? '2' : '1';
  return /size|window|gap|max/i.test(name) && !/slide|step/i.test(name) ? '10' : '5';
}

function inText(site: Site, isLoose: boolean): Guess | undefined {
  const { tokens, at } = site;
  const before = tokens[at - 1]?.key;
  if (before === 'INTERVAL') return { likely: intervalLength(site), affectsTiming: true };
  if (isLoose) return undefined;
  if (TIME_LITERALS[before]) return { likely: TIME_LITERALS[before], affectsTiming: true };
  const isCastToNumber = tokens[at + 1].key === 'AS' && /INT|DOUBLE|FLOAT|DECIMAL/.test(tokens[at + 2]?.key ?? '');
  return { likely: isCastToNumber ? '1' : undefined, affectsTiming: false };
}

function bare(site: Site): Guess {
  const { tokens, at, span } = site;
  const [before, after] = [tokens[at - 1]?.key ?? ';', tokens[at + 1]];
  if (tokens[at].end - tokens[at].start > span.end - span.start || after.key === '.') return nameLike(site);
  if (before === 'INTERVAL') {
    const hasUnit = /^(?:SECOND|MINUTE|HOUR|DAY)/.test(after.key) || /^_+$/.test(after.text);
    return { likely: `'${intervalLength(site)}'${hasUnit ? '' : ' SECOND'}`, affectsTiming: true };
  }
  if (tokens[at - 2]?.key === 'INTERVAL') return { likely: 'SECOND', affectsTiming: true };
  const isDuration = /interval|window|delay|watermark|lateness/i.test(site.name) && /^[-+,]$/.test(before);
  if (isDuration) return { likely: `INTERVAL '${intervalLength(site)}' SECOND`, affectsTiming: true };
  if (BEFORE_NAME.test(before)) return nameLike(site);
  if (BEFORE_NUMBER.test(before)) return { likely: before === 'LIMIT' ? '10' : '1', affectsTiming: false };
  if (before === 'WHERE')
    return after.kind === 'symbol' && after.key !== ';' ? nameLike(site) : { likely: 'TRUE', affectsTiming: false };
  if (before === 'WITH') return { likely: "('connector' = 'kafka')", affectsTiming: true };
  const list = tokens.findLastIndex(({ key }, index) => index < at && (key === '(' || key === ')' || key === ';'));
  const isAmongOptions = tokens[list]?.key === '(' && tokens[list - 1]?.key === 'WITH';
  // It stands for whole options, clauses or statements, which are left out.
  return isAmongOptions || !/^[(,]$/.test(before) ? { likely: '', affectsTiming: isAmongOptions } : nameLike(site);
}

function guess(site: Site, isLoose: boolean): Guess | undefined {
  const { text, span, tokens, at } = site;
  const key = optionKey(site);
  if (key !== undefined) return isLoose && key.endsWith('.expression') ? undefined : optionValue(site, key);
  if (tokens[at].kind === 'string') return inText(site, isLoose);
  if (tokens[at].kind === 'quoted') return isLoose ? { affectsTiming: false } : nameLike(site);
  // A pattern's quantifier, as in `A{2}`.
  const followsWord = tokens[at].start < span.start || !BEFORE_NAME.test(tokens[at - 1]?.key);
  if (isLoose && /^\d+$/.test(site.name) && followsWord) return undefined;
  if (text[span.start] === '<') {
    const before =
      tokens[at].start < span.start ? text.slice(tokens[at].start, span.start) : (tokens[at - 1]?.key ?? ';');
    if (COLLECTIONS.test(before.toUpperCase()) || !(BEFORE_NAME.test(before) || /^(?:[(,=]|INTERVAL)$|_$/.test(before)))
      return undefined;
  }
  return bare(site);
}

/** The name, and any default, of `NAME:-5`, `delay | default(5)`, and dbt's `ref('orders')` or `var('delay', 5)`. */
function readName(inner: string): { name: string; given?: string } {
  const shell = /^([\w.-]+):[-=]?(.*)$/.exec(inner);
  if (shell && !/^(?:env|secret\w*|var)$/.test(shell[1])) return { name: shell[1], given: shell[2] };
  const table = /^(?:ref|source)\(.*?['"]([\w.-]+)['"]\s*\)$/.exec(inner);
  if (table) return { name: table[1], given: table[1] };
  const variable = /^(?:env_)?var\(\s*['"]([\w.-]+)['"]\s*(?:,\s*['"]?([^'")]*)['"]?\s*)?\)/.exec(inner);
  if (variable) return { name: variable[1], given: variable[2] };
  return {
    name: /^[^|(]*/.exec(inner)?.[0].trim() ?? inner,
    given: /\|\s*default\(\s*['"]?([^'")]*)/.exec(inner)?.[1],
  };
}

/** In order. Those in comments are passed over. */
export function placeholdersIn(text: string): Placeholder[] {
  const matches = [...text.matchAll(PLACEHOLDERS)];
  if (matches.length === 0) return [];
  const tokens = tokenize(text.replace(PLACEHOLDERS, (match) => '_'.repeat(match.length)));
  let at = 0;
  return matches.flatMap((match): Placeholder[] => {
    const span = { start: match.index, end: match.index + match[0].length };
    while (at < tokens.length - 1 && tokens[at].end <= span.start) at++;
    if (tokens[at].start > span.start || tokens[at].kind === 'end') return [];
    const inner = match.slice(1).find((group: string | undefined) => group !== undefined);
    if (inner === undefined)
      return tokens[at].kind === 'word'
        ? [{ ...span, name: '{% … %}', likely: '', hasDefault: false, affectsTiming: false }]
        : [];
    const isLoose = !TEMPLATE.test(match[0]);
    const { name, given } = isLoose ? { name: inner, given: undefined } : readName(inner.trim());
    const found = guess({ text, span, name, tokens, at }, isLoose);
    return found ? [{ ...span, ...found, name, likely: given ?? found.likely, hasDefault: given !== undefined }] : [];
  });
}
