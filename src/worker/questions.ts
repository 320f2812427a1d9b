import type { Fates } from '../trace/fates';
import { droppedRows } from './dropped-rows';
import type { Shown } from './results';
import { changelogRows, recordValues, tableRows } from './rows';

/** What the page can ask about the run on screen. Whatever the first screen does not need is loaded on demand. */
export const QUESTIONS = {
  fates: ({ fates }: Shown): Fates => fates,
  changelogRows,
  tableRows,
  droppedRows,
  recordValues,
} satisfies Record<string, (shown: Shown, ...args: never[]) => unknown>;

export type QuestionName = keyof typeof QUESTIONS;
