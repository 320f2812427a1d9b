import type { Span } from '../../values/fault';
import type { Phrase, Sentence } from '../phrases';

/** All there is to say of one selected thing. */
export interface Inspection {
  title: string;
  /** Its fate or state, in a word or two. */
  status: string;
  tone: Sentence['tone'];
  facts: Fact[];
  /** A row's columns and cells; null is NULL. */
  values: [string, string | null][];
  /** The clause that decided it. */
  span?: Span;
  /** Set for a record that a longer delay might keep. */
  lost?: { table: string; record: number };
}

export interface Fact {
  label: string;
  text: Phrase[];
}

/** Leaves out those that have no text. */
export function factsOf(texts: Record<string, Phrase[] | string | undefined>): Fact[] {
  return Object.entries(texts).flatMap(([label, text]) => (text?.length ? [{ label, text: [text].flat() }] : []));
}
