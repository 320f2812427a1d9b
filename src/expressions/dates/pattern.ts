import { UnplacedError } from '../../values/fault';
import { checkPatternLength } from '../../values/limits';

/** Java has two pattern languages: DateTimeFormatter's, and the older one of SimpleDateFormat. */
export type Dialect = 'modern' | 'legacy';

export interface PatternField {
  letter: string;
  count: number;
}

/** Literal text, a run of one letter, or an optional section. */
export type PatternPart = string | PatternField | PatternPart[];

const LETTERS = { modern: 'GuyDMLdgQqYwWEecFaBhKkHmsSAnNVvzOXxZp', legacy: 'GyYMLwWDdFEuaHkKhmsSzZX' };

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');
export const DAY_NAMES = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

const MOST_SECTIONS = 50;

export function parsePattern(pattern: string, dialect: Dialect): PatternPart[] {
  checkPatternLength(pattern);
  const open: PatternPart[][] = [[]];
  const refuse = (cause: string): Error => new UnplacedError(`The date pattern '${pattern}' ${cause}.`);
  for (const [token, letter] of pattern.matchAll(/([A-Za-z])\1*|'(?:[^']|'')*'|[^]/g)) {
    const parts = open[open.length - 1];
    if (letter) {
      if (!LETTERS[dialect].includes(letter))
        throw refuse(`has the unknown letter ${letter}; put plain text in quotes`);
      parts.push({ letter, count: token.length });
    } else if (token === "'") throw refuse('has a quote that is not closed');
    else if (token.startsWith("'")) parts.push(token === "''" ? "'" : token.slice(1, -1).replaceAll("''", "'"));
    else if (dialect === 'legacy' || !'[]{}#'.includes(token)) parts.push(token);
    else if (token === '[' && open.length < MOST_SECTIONS) {
      const section: PatternPart[] = [];
      parts.push(section);
      open.push(section);
    } else if (token === ']' && open.length > 1) open.pop();
    else throw refuse(`cannot have ${token} there`);
  }
  return open[0];
}

export function lackingLetter(letter: string, use: string): UnplacedError {
  return new UnplacedError(`Tidemark lacks the pattern letter ${letter} for ${use} dates.`, 'unsupported');
}
