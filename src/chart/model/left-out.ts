import { fateAt, type Fates } from '../../trace/fates';
import { NEVER, type Trace } from '../../trace/trace';
import { DiscardReason, Fate } from '../../trace/vocabulary';
import { ChangeKind, isRetraction } from '../../values/value';
import type { Model } from './model';

const LOSSES: number[] = [DiscardReason.outranked, DiscardReason.duplicate, DiscardReason.unmatched];

/** A record that arrived in time but is no longer in the result, as when a Top-N displaces it. It is drawn grey. */
export interface LeftOut {
  step: number;
  /** Unless the record's discard says why. */
  name?: string;
}

export function findLeftOut(trace: Trace, fates: Fates, feeding: Uint8Array): Map<number, LeftOut> {
  const leftOut = new Map<number, LeftOut>();
  const add = (record: number, entry: LeftOut): void => {
    if (fates.fate[record] <= Fate.behind) leftOut.set(record, entry);
  };

  // If an earlier window counted the record, it is that window's result that is discarded, not the record.
  const firstWindow = trace.panes.operator.subarray(0, trace.panes.count).find((operator) => feeding[operator] === 1);
  const { operator, reason, step } = trace.discards;
  fates.discard.forEach((discard, record) => {
    const losesInWindow = operator[discard] === firstWindow && LOSSES.includes(reason[discard]);
    // A join's replaced rows keep the shape and colour of their table.
    const replaced =
      reason[discard] === DiscardReason.superseded && trace.operators[operator[discard]].inputs.length === 1;
    if (!losesInWindow && !replaced) return;
    if (fates.resultStep[record] === NEVER && fates.keptUntil[record] <= step[discard])
      add(record, { step: step[discard] });
  });

  // Where each output row is one record, a record goes when its last row is taken back.
  const output = trace.outputs[fates.output];
  const origins = output.origin.subarray(0, output.count);
  const retracts = (row: number): boolean => isRetraction(output.change[row] as ChangeKind);
  if (origins.some((origin, row) => origin < 0 && !retracts(row))) return leftOut;
  const standing = new Int32Array(fates.fate.length);
  origins.forEach((record, row) => {
    if (record < 0) return;
    standing[record] += retracts(row) ? -1 : 1;
    const name = output.change[row] === ChangeKind.updateBefore ? 'replaced' : 'taken back';
    if (standing[record] === 0) add(record, { step: output.step[row], name });
    else leftOut.delete(record);
  });
  return leftOut;
}

/** The fate that the record is drawn with, once read. */
export function shownFate({ fates, leftOut }: Model, record: number, step: number): Fate {
  return (leftOut.get(record)?.step ?? NEVER) <= step ? Fate.filtered : fateAt(fates, record, step);
}
