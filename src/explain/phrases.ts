import { grouped } from '../values/counts';

/** A piece of a sentence: plain text, or text that stands for a record and can select it. */
export type Phrase = string | { text: string; record: number };

export interface Sentence {
  /** What happened, in a few words. */
  lead: string;
  tone: 'plain' | 'drop' | 'behind' | 'pane' | 'watermark';
  /** Why, and what followed. */
  rest: Phrase[];
  /** The record that the lead is about. */
  record?: number;
}

export function plainText(phrases: Phrase[]): string {
  return phrases.map((phrase) => (typeof phrase === 'string' ? phrase : phrase.text)).join('');
}

export function sentenceText({ lead, rest }: Sentence): string {
  return `${lead} ${plainText(rest)}`.trim();
}

/** Joins sentences with spaces, leaving out the empty ones. */
export function spaced(...sentences: (Phrase[] | string | undefined)[]): Phrase[] {
  const present = sentences.filter((sentence) => sentence !== undefined && sentence.length > 0) as (
    Phrase[] | string
  )[];
  return present.flatMap((sentence, index) => (index === 0 ? sentence : [' ', ...[sentence].flat()]));
}

const MOST_LISTED = 3;

/** `a`, `a and b`, `a, b, c and 4 more`. */
export function listed(items: string[], most = MOST_LISTED): string {
  const shown = items.length > most + 1 ? [...items.slice(0, most), `${grouped(items.length - most)} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown[shown.length - 1]}`;
}

/** As `listed`, for phrases. */
export function listedPhrases(items: Phrase[][]): Phrase[] {
  const shown =
    items.length > MOST_LISTED + 1
      ? [...items.slice(0, MOST_LISTED), [`${grouped(items.length - MOST_LISTED)} more`]]
      : items;
  return shown.flatMap((item, index) => (index === 0 ? item : [index === shown.length - 1 ? ' and ' : ', ', ...item]));
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
