import { DataError, excerpt } from './position';

/** A regular expression runs out of stack on a string with millions of escapes. */
const MOST_SEARCHED = 2 ** 20;

/**
 * Engines word JSON.parse's complaint differently, and do not always place it. `written` is what the user wrote, where
 * that was changed, character for character, into the `text` that was parsed.
 */
export function jsonSyntaxError(error: unknown, text: string, offset: number, written = text): DataError {
  const stated = /position (\d+)/.exec(String(error))?.[1];
  const position = stated === undefined ? firstStrayToken(text.slice(0, MOST_SEARCHED)) : Number(stated);
  const found = excerpt(written.slice(position, position + 20).split(/[\r\n]/)[0]);
  return new DataError(`This is not valid JSON, at ${found}.`, offset + position);
}

/** The first text that is no JSON token, or a mark where a value is due. */
function firstStrayToken(text: string): number {
  const token = /\s*(?:"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|true|false|null|[{}[\]]|([,:]))\s*/y;
  let at = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    at = token.lastIndex;
    if (match[1] && ',:]}'.includes(text[at])) break;
  }
  return at;
}
