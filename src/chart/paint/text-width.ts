import type { Font } from './painter';

/** A slight overestimate of a text's width in Inter, for where there is no canvas to ask. */
export function estimateWidth(text: string, font: Font): number {
  let ems = 0;
  for (const character of text) ems += emsOf(character);
  return ems * font.size * (font.bold ? 1.04 : 1);
}

function emsOf(character: string): number {
  if (" .,:;·'|!iljI".includes(character)) return 0.29;
  if ('ftr()[]-/'.includes(character)) return 0.4;
  if ('mwMW@%…→←'.includes(character) || character > '\u2e7f') return 1;
  if (character >= 'A' && character <= 'Z') return 0.72;
  return character >= 'a' && character <= 'z' ? 0.59 : 0.63;
}

/** Cuts a text to a number of characters, never in the middle of one. */
export function shorten(text: string, most: number): string {
  if (text.length <= most) return text;
  const characters = [...text.slice(0, 2 * most + 2)];
  return characters.length <= most ? text : `${characters.slice(0, most - 1).join('')}…`;
}
