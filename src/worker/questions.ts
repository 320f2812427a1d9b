import type { ResultFile } from '../export/result-files';
import type { Sentence } from '../explain/phrases';
import type { Controls } from '../scenario/controls';
import { readControls } from '../scenario/controls/read-controls';
import type { Scenario } from '../scenario/scenario';
import type { Fates } from '../trace/fates';
import type { OperatorSnapshot } from '../trace/run';
import type { Selection } from '../trace/selection';
import type { Span } from '../values/fault';
import type { Shown } from './results';
import { changelogRows, recordValues, recordWrittenAt, tableRows, type SliceStart } from './rows';

/** What the page can ask about the run on screen. Whatever the first screen does not need is loaded on demand. */
export const QUESTIONS = {
  fates: ({ fates }: Shown): Fates => fates,
  controls: ({ scenario, run, job }: Shown): Controls => readControls(scenario, run.jobs.indexOf(job)),
  sentence: async ({ job, fates }: Shown, step: number): Promise<Sentence> =>
    (await import('../explain/sentences')).describeStep(job, fates, step),
  changelogRows,
  tableRows,
  droppedRows: async (shown: Shown, step: number, start: SliceStart) =>
    (await import('./dropped-rows')).droppedRows(shown, step, start),
  recordValues,
  recordPlace: ({ job }: Shown, record: number): { index: number; span?: Span } => job.recordPlace(record),
  recordWrittenAt,
  inspect: async (shown: Shown, selection: Selection, step: number) =>
    (await import('./inspection')).inspect(shown, selection, step),
  snapshot: ({ job }: Shown, step: number): OperatorSnapshot[] => job.snapshotAt(step),
  eventRows: async (shown: Shown, source: number, start: SliceStart) =>
    (await import('./events')).eventRows(shown, source, start),
  recordsByRow: async (shown: Shown, source: number) => (await import('./events')).recordsByRow(shown, source),
  resultFile: async (shown: Shown, kind: ResultFile) =>
    (await import('../export/result-files')).resultFile(shown, kind),
  rightAnswers: async (shown: Shown, step: number) => (await import('./lessons')).rightAnswers(shown, step),
  challengeVerdict: async (shown: Shown, original: Scenario, step: number) =>
    (await import('./lessons')).judgeChallenge(shown, original, step),
} satisfies Record<string, (shown: Shown, ...args: never[]) => unknown>;

export type QuestionName = keyof typeof QUESTIONS;
