import { grouped } from '../values/counts';

/** What is left of a name without case, spaces and punctuation: "User Name", userName and user_name are one. */
function looseName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** A header's cells as distinct SQL column names. */
export function columnNames(header: readonly string[]): string[] {
  const taken = new Set<string>();
  return header.map((cell, index) => {
    const words = cell.normalize('NFKC').match(/[\p{L}\p{M}\p{N}_]+/gu) ?? [`col_${index + 1}`];
    const isCamelCase = words.length === 1 && /\p{Ll}\p{Lu}/u.test(words[0]);
    const base = isCamelCase ? words[0] : words.join('_').toLowerCase();
    let name = base;
    for (let copy = 2; taken.has(name); copy += 1) name = `${base}_${copy}`;
    taken.add(name);
    return name;
  });
}

/** Each wanted name's place in the header, or -1. Closer spellings are served first, and no place serves twice. */
export function matchNames(wanted: readonly string[], header: readonly string[]): number[] {
  const places = wanted.map(() => -1);
  const taken = new Set<number>();
  const match = (names: readonly string[], candidates: readonly string[]): void => {
    names.forEach((name, index) => {
      if (places[index] >= 0 || name === '') return;
      places[index] = candidates.findIndex((candidate, place) => candidate === name && !taken.has(place));
      taken.add(places[index]);
    });
  };
  match(wanted, header);
  match(wanted, columnNames(header));
  match(wanted.map(looseName), header.map(looseName));
  return places;
}

export function listNames(names: readonly string[]): string {
  const shown = names.slice(0, 12).map((name) => (name.length > 40 ? `${name.slice(0, 40)}…` : name));
  const more = names.length - shown.length;
  return shown.join(', ') + (more > 0 ? ` and ${grouped(more)} more` : '');
}
