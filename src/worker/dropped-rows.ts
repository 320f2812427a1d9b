import { droppedRecord, type DroppedRecord } from '../explain/dropped';
import { countUpTo } from '../trace/lookup';
import type { Shown } from './results';
import { recordValues, sliceOf, type Cells, type Slice, type SliceStart } from './rows';

export interface DroppedRow extends DroppedRecord {
  cells: Cells;
}

export function droppedRows(shown: Shown, step: number, start: SliceStart): Slice<DroppedRow> {
  const { job, fates } = shown;
  return sliceOf(countUpTo(fates.dropped, step), start, (index) => {
    const record = fates.dropped.record[index];
    return { ...droppedRecord(job.trace, fates, record), cells: recordValues(shown, record) };
  });
}
