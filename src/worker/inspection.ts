import { inspectRecord } from '../explain/inspection/inspect-record';
import { inspectPane, inspectRow } from '../explain/inspection/inspect-result';
import type { Inspection } from '../explain/inspection/inspection';
import type { Selection } from '../trace/selection';
import type { Shown } from './results';

export function inspect({ job, fates, output }: Shown, selection: Selection, step: number): Inspection {
  if (selection.kind === 'record') return inspectRecord(job, fates, selection.record, step);
  return selection.kind === 'row' ? inspectRow(job, output, selection.row) : inspectPane(job.trace, selection, step);
}
