import type { Matcher, RE2JS } from 're2js';
import { UnplacedError } from '../../values/fault';
import { LIMITS, checkPatternLength, limitError } from '../../values/limits';
import { regexEngine } from '../regex-engine';

/** What Java has that no linear-time matcher can, or that RE2 would read differently. */
const LACKING: [RegExp, string][] = [
  [/\(\?[=!]/, 'lookahead'],
  [/\(\?>/, 'atomic groups'],
  [/[*+?}]\+/, 'possessive quantifiers'],
  [/\(\?[a-z]*[xdU][a-z]*[:)]/, 'the flags x, d and U'],
  [/\{\d{4}|\{\d+,\d{4}/, 'counts of 1,000 and more'],
];

const POSIX_CLASS = /^\\([pP])\{(Lower|Upper|ASCII|Alpha|Digit|Alnum|Punct|Graph|Print|Blank|Cntrl|XDigit|Space)\}/;

/** A Java regular expression, matched in linear time. Undefined when it is malformed. */
export function compileRegex(pattern: string): RE2JS | undefined {
  checkPatternLength(pattern);
  const { source, outline } = translate(pattern);
  const lacking = LACKING.find(([sign]) => sign.test(outline));
  if (lacking) throw lacks(lacking[1]);
  const engine = regexEngine();
  try {
    return engine.compile(source, /\(\?<[=!]/.test(outline) ? engine.LOOKBEHINDS : 0);
  } catch {
    return undefined;
  }
}

function lacks(what: string): UnplacedError {
  return new UnplacedError(`Tidemark's regular expressions run in linear time, and lack ${what}.`, 'unsupported');
}

/** The pattern in RE2's spelling, and its outline: the pattern with each escape and class as one plain letter. */
function translate(pattern: string): { source: string; outline: string } {
  let [source, outline, inClass] = ['', '', false];
  for (const [token] of pattern.matchAll(/\\Q[^]*?(?:\\E|$)|\\[pPx]\{\w*\}|\\u[\da-fA-F]{4}|\\[^]|\[\^?\]?|&&|[^]/g)) {
    if (/^\\[1-9k]/.test(token)) throw lacks('back references');
    if (/^\\[GRXZhHV]/.test(token)) throw lacks(token);
    if (inClass && (token === '&&' || token.startsWith('['))) throw lacks('nested classes');
    source += respelled(token, inClass);
    if (!inClass) outline += token.startsWith('\\') || token.startsWith('[') ? 'a' : token;
    inClass = inClass ? token !== ']' : token.startsWith('[');
  }
  return { source, outline };
}

function respelled(token: string, inClass: boolean): string {
  if (/^\\u./.test(token)) return `\\x{${token.slice(2)}}`;
  const posix = POSIX_CLASS.exec(token);
  if (!posix) return token.replace(/^(\\[pP]\{)Is/, '$1');
  const named = `[:${posix[1] === 'P' ? '^' : ''}${posix[2].toLowerCase()}:]`;
  return inClass ? named : `[${named}]`;
}

export function checkPatternWork(steps: number): void {
  if (steps > LIMITS.patternWork.most) throw limitError('patternWork');
}

export function matcherOf(regex: RE2JS, text: string): Matcher {
  checkPatternWork(regex.programSize() * text.length);
  return regex.matcher(text);
}

/** Calls `read` at each match in turn. */
export function mapMatches<Result>(regex: RE2JS, text: string, read: (matcher: Matcher) => Result): Result[] {
  const matcher = matcherOf(regex, text);
  const results: Result[] = [];
  // Each search may read to the end of the text before it settles on a match.
  for (let steps = 0; matcher.find(); checkPatternWork(steps)) {
    steps += text.length - matcher.start();
    results.push(read(matcher));
  }
  return results;
}

/** The pieces between the matches. */
export function splitAround(regex: RE2JS, text: string): string[] {
  let copied = 0;
  const pieces = mapMatches(regex, text, (matcher) => {
    const piece = text.slice(copied, matcher.start());
    copied = matcher.end();
    return piece;
  });
  return [...pieces, text.slice(copied)];
}
