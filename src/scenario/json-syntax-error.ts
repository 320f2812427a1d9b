import { visit } from 'jsonc-parser';
import { DataError, excerpt } from './position';

/**
 * Places the fault in text that JSON.parse has refused, which browsers do not all do. `written` is what the user
 * wrote, where that was changed, character for character, into `text`.
 */
export function invalidJson(text: string, offset: number, written = text): DataError {
  const position = firstFault(text);
  const found = excerpt(written.slice(position, position + 20).split(/[\r\n]/)[0]);
  return new DataError(`This is not valid JSON, at ${found}.`, offset + position);
}

function firstFault(text: string): number {
  let first: number | undefined;
  try {
    visit(text, { onError: (_, offset) => (first ??= offset) }, { disallowComments: true });
  } catch (error) {
    // The parser recurses, so very deep nesting overflows the stack.
    if (!(error instanceof RangeError)) throw error;
  }
  return first ?? 0;
}
