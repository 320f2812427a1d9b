import { inspectRecord } from '../explain/inspect-record';
import { inspectPane, inspectRow } from '../explain/inspect-result';
import type { Inspection } from '../explain/inspection';
import type { Selection } from '../trace/selection';
import type { Shown } from './results';

export function inspect({ job, fates, output }: Shown, selection: Selection, step: number): Inspection {
  if (selection.kind === 'record') return inspectRecord(job, fates, selection.record, step);
  return selection.kind === 'row' ? inspectRow(job, output, selection.row) : inspectPane(job.trace, selection, step);
}
