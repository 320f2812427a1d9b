import type { Controls } from '../controls/controls';
import { readControls } from '../controls/read-controls';
import { inspectRecord } from '../explain/inspection/inspect-record';
import { inspectPane, inspectRow } from '../explain/inspection/inspect-result';
import type { Inspection } from '../explain/inspection/inspection';
import { describeStep } from '../explain/narration/sentences';
import type { Sentence } from '../explain/phrases';
import { resultFile } from '../export/result-files';
import type { Fates } from '../trace/fates';
import type { OperatorSnapshot } from '../trace/run';
import type { Selection } from '../trace/selection';
import type { Span } from '../values/fault';
import { eventRows, recordsByRow } from './events';
import { describedRun, judgeChallenge, rightAnswers } from './lessons';
import type { Shown } from './results';
import { changelogRows, droppedRows, recordValues, recordWrittenAt, tableRows } from './rows';

/** What the page can ask about the run on screen. */
export const QUESTIONS = {
  fates: ({ fates }: Shown): Fates => fates,
  controls: ({ scenario, run, job }: Shown): Controls => readControls(scenario, run.jobs.indexOf(job)),
  sentence: ({ job, fates }: Shown, step: number): Sentence => describeStep(job, fates, step),
  changelogRows,
  tableRows,
  droppedRows,
  recordValues,
  recordPlace: ({ job }: Shown, record: number): { index: number; span?: Span } => job.recordPlace(record),
  recordWrittenAt,
  inspect,
  snapshot: ({ job }: Shown, step: number): OperatorSnapshot[] => job.snapshotAt(step),
  eventRows,
  recordsByRow,
  resultFile,
  rightAnswers,
  describedRun,
  challengeVerdict: judgeChallenge,
} satisfies Record<string, (shown: Shown, ...args: never[]) => unknown>;

export type QuestionName = keyof typeof QUESTIONS;

function inspect({ job, fates, output }: Shown, selection: Selection, step: number): Inspection {
  if (selection.kind === 'record') return inspectRecord(job, fates, selection.record, step);
  return selection.kind === 'row' ? inspectRow(job, output, selection.row) : inspectPane(job.trace, selection, step);
}
