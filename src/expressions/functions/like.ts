import { UnplacedError } from '../../values/fault';
import { checkPatternWork } from './regex';

const ANY_ONE = Symbol('_');

/** A stretch of a pattern between two percent signs. */
type Segment = (string | typeof ANY_ONE)[];

function checkEscape(escape: string | undefined): void {
  if (escape !== undefined && escape.length > 1)
    throw new UnplacedError(`ESCAPE takes one character, not '${escape}'.`);
}

function segmentsOf(pattern: string, escape: string | undefined): Segment[] {
  checkEscape(escape);
  const segments: Segment[] = [[]];
  const characters = [...pattern];
  for (let at = 0; at < characters.length; at++) {
    const [character, segment] = [characters[at], segments[segments.length - 1]];
    if (character === escape) {
      if (!['%', '_', escape].includes(characters[++at])) {
        throw new UnplacedError(`In the pattern '${pattern}', ${escape} must come before %, _ or ${escape}.`);
      }
      segment.push(characters[at]);
    } else if (character === '%') segments.push([]);
    else segment.push(character === '_' ? ANY_ONE : character);
  }
  return segments;
}

/** Flink finds a bad escape in a literal pattern while planning. */
export function checkLike(pattern: string, escape: string): void {
  try {
    segmentsOf(pattern, escape);
  } catch (error) {
    throw error instanceof UnplacedError ? new UnplacedError(error.message, 'invalid') : error;
  }
}

/** Takes each stretch between percent signs at its first place, so it never backtracks. */
export function likeMatcher(pattern: string, escape?: string): (text: string) => boolean {
  const segments = segmentsOf(pattern, escape);
  const [first, last] = [segments[0], segments[segments.length - 1]];
  const middle = segments.slice(1, -1);
  return (text) => {
    checkPatternWork(text.length * pattern.length);
    const characters = /[\ud800-\udfff]/.test(text) ? [...text] : text;
    const fitsAt = (segment: Segment, start: number): boolean =>
      segment.every((wanted, offset) => wanted === ANY_ONE || wanted === characters[start + offset]);
    if (segments.length === 1) return characters.length === first.length && fitsAt(first, 0);
    const end = characters.length - last.length;
    let at = first.length;
    for (const segment of middle) {
      while (at + segment.length <= end && !fitsAt(segment, at)) at++;
      at += segment.length;
    }
    return at <= end && fitsAt(first, 0) && fitsAt(last, end);
  };
}

/** The regular expression for a SIMILAR TO pattern. */
export function similarToRegex(pattern: string, escape?: string): string {
  checkEscape(escape);
  let [source, inClass] = ['', false];
  for (let at = 0; at < pattern.length; at++) {
    const character = pattern[at];
    const named = /^\[:[A-Za-z]+:\]/.exec(pattern.slice(at, at + 14))?.[0];
    if (character === escape) source += `\\x{${(pattern.charCodeAt(++at) || 0).toString(16)}}`;
    else if (inClass && named) {
      source += namedClass(named.slice(2, -2).toUpperCase());
      at += named.length - 1;
    } else if (inClass) source += character === '\\' ? '\\\\' : character;
    else source += { '%': '(?s:.*)', _: '(?s:.)', $: '\\$', '\\': '\\\\' }[character] ?? character;
    if (character !== escape && !(inClass && named)) inClass = inClass ? character !== ']' : character === '[';
  }
  return source;
}

function namedClass(name: string): string {
  const classes = { ALPHA: 'a-zA-Z', UPPER: 'A-Z', LOWER: 'a-z', DIGIT: '0-9', ALNUM: 'a-zA-Z0-9', SPACE: ' ' };
  return name in classes ? classes[name as keyof typeof classes] : '\\s';
}
