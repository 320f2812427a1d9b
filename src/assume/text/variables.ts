/** Gives each placeholder its value: the user's, else the template's default, else a likely one. */
import { replacing } from '../../sql/edits/text-edit';
import { entryFor } from '../../scenario/scenario';
import type { AssumptionList } from '../assumption-list';
import type { MappedText } from './mapped-text';
import { type Placeholder, placeholdersIn } from './placeholders';

/** A list's element that is left out takes its comma along. */
function withComma(text: string, { start, end }: Placeholder): { start: number; end: number } {
  const before = /[(,]\s*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0];
  const after = /^\s*[,)]/.exec(text.slice(end, end + 200))?.[0];
  if (!before || !after) return { start, end };
  if (after.endsWith(',')) return { start, end: end + after.length };
  return before.startsWith(',') ? { start: start - before.length, end } : { start, end };
}

function describe(written: string, value: string | undefined, isGiven: boolean, use: Placeholder): string {
  if (value === undefined) return `${written} has no value, and stays as it is written.`;
  if (isGiven) return `${written} is ${value || 'empty'}, as you gave it.`;
  if (value === '') return `${written} has no value, and is left out.`;
  return use.hasDefault ? `${written} is taken to be ${value}, as it says.` : `${written} is taken to be ${value}.`;
}

/** Without a list to note assumptions in, only the given values are filled in. */
export function fillVariables(
  blocks: MappedText[],
  given: Record<string, string> | undefined,
  assumptions?: AssumptionList,
): MappedText[] {
  const found = blocks.map(({ text }) => placeholdersIn(text));
  // A variable has one value, so the use that needs most of it chooses.
  const rank = (use: Placeholder): number =>
    4 * Number(use.hasDefault) + 2 * Number(use.likely !== undefined) + Number(use.affectsTiming);
  const chosen = new Map(
    found
      .flat()
      .sort((a, b) => rank(a) - rank(b))
      .map((use) => [use.name, use]),
  );
  return blocks.map((block, index) => {
    let filledTo = 0;
    const edits = found[index].flatMap((use) => {
      const leading = chosen.get(use.name) ?? use;
      const own = entryFor(given, use.name);
      const value = own ?? (assumptions && leading.likely);
      const place = value === '' ? withComma(block.text, use) : use;
      const span = { start: Math.max(place.start, filledTo), end: place.end };
      filledTo = span.end;
      assumptions?.add({
        kind: 'variable',
        subject: use.name,
        message: describe(
          block.text.slice(use.start, use.end).replace(/\([^]{30,}\)/, '(…)'),
          value,
          own !== undefined,
          leading,
        ),
        span: block.origin(use),
        affectsTiming: use.affectsTiming,
        value: value ?? '',
        edits: value === undefined ? [] : [replacing(block.origin(span), value)],
      });
      return value === undefined ? [] : [{ ...span, text: value }];
    });
    return edits.length > 0 ? block.replace(edits) : block;
  });
}
