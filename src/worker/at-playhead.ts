import type { Fates } from '../trace/fates';
import { countUpTo } from '../trace/lookup';
import type { Trace } from '../trace/trace';
import type { QuestionName } from './questions';

/** A question that a panel asks of every picture. Its first argument is a step. */
export interface PlayheadQuestion {
  name: QuestionName;
  args: unknown[];
}

export interface Prepared extends PlayheadQuestion {
  answer: unknown;
}

type StepToAsk = (shown: { trace: Trace; output: number; fates: Fates }, playhead: number) => number;

const lastUpTo = (table: { count: number; step: Int32Array }, playhead: number): number =>
  table.step[countUpTo(table, playhead) - 1] ?? 0;

export const stepOfLastRow: StepToAsk = ({ trace, output }, playhead) => lastUpTo(trace.outputs[output], playhead);
export const stepOfLastDrop: StepToAsk = ({ fates }, playhead) => lastUpTo(fates.dropped, playhead);

/**
 * The questions that follow the playhead, each with the step that its panel asks about: the last that changed the answer.
 * A run's reply brings their answers along, so that an edit costs one trip to the worker and one render.
 */
export const AT_PLAYHEAD: Partial<Record<QuestionName, StepToAsk>> = {
  changelogRows: stepOfLastRow,
  tableRows: stepOfLastRow,
  droppedRows: stepOfLastDrop,
  sentence: (_, playhead) => playhead,
};
