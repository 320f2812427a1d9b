/**
 * The database is written in the background, and a tab that closes takes its pending writes with it. So each edit is
 * first noted in localStorage, which is written at once, and stays there until the database has it.
 */
import type { Scenario } from '../../../scenario/scenario';
import type { Stamp } from './work-store';

const PREFIX = 'tidemark:unsaved/';

export interface JournalEntry extends Stamp {
  id: string;
  /** Of the stored work that was edited, if there was any. */
  revision?: number;
  scenario: Omit<Scenario, 'data'>;
  /** Whether the stored work's data goes with it. Data is too large to be noted here. */
  hasData: boolean;
}

/** Returns whether there was room for it. */
export function note(entry: JournalEntry): boolean {
  try {
    localStorage.setItem(PREFIX + entry.writer, JSON.stringify(entry));
    return true;
  } catch {
    return false;
  }
}

export function strike(writer: string): void {
  try {
    localStorage.removeItem(PREFIX + writer);
  } catch {
    // Blocked storage holds no entry.
  }
}

/** Those of all tabs, open or closed. */
export function journalEntries(): JournalEntry[] {
  try {
    return Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? '')
      .filter((key) => key.startsWith(PREFIX))
      .flatMap((key) => (JSON.parse(localStorage.getItem(key) ?? 'null') as JournalEntry | null) ?? []);
  } catch {
    return [];
  }
}
