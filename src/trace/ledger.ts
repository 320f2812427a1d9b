import type { Outcomes } from './fates';
import { NEVER, NONE, type Trace } from './trace';
import { Fate } from './vocabulary';

/** Where the records read so far are. Each is in exactly one place. */
export interface Ledger {
  read: number;
  inResults: number;
  waiting: number;
  filtered: number;
  dropped: number;
}

export type Standing = Exclude<keyof Ledger, 'read'>;

/** Running totals, by step. */
export type LedgerSeries = Record<keyof Ledger, Int32Array>;

export function ledgerAt({ ledger }: { ledger: LedgerSeries }, step: number): Ledger {
  const at = Math.min(step, ledger.read.length - 1);
  return {
    read: ledger.read[at],
    inResults: ledger.inResults[at],
    waiting: ledger.waiting[at],
    filtered: ledger.filtered[at],
    dropped: ledger.dropped[at],
  };
}

/** Undefined when no operator has accounted for the record, which only a failed job or a bug of ours can cause. */
export function standingAt(outcomes: Outcomes, record: number, step: number): Standing | undefined {
  if (outcomes.resultStep[record] <= step) return 'inResults';
  if (outcomes.keptUntil[record] > step) return 'waiting';
  return lossOf(outcomes, record);
}

function lossOf({ fate, discard, drop }: Outcomes, record: number): 'dropped' | 'filtered' | undefined {
  if (fate[record] === Fate.dropped) return 'dropped';
  return discard[record] !== NONE || drop[record] !== NONE ? 'filtered' : undefined;
}

export function tallyLedger(trace: Trace, outcomes: Outcomes): LedgerSeries {
  const column = (): Int32Array => new Int32Array(trace.steps.count);
  const series = { read: column(), inResults: column(), waiting: column(), filtered: column(), dropped: column() };
  const stay = (changes: Int32Array, from: number, until: number): void => {
    if (from >= until) return;
    changes[from]++;
    if (until !== NEVER) changes[until]--;
  };
  for (let record = 0; record < trace.records.count; record++) {
    if (outcomes.fate[record] === Fate.unrelated) continue;
    const read = trace.records.step[record];
    const shown = outcomes.resultStep[record];
    const settled = Math.min(shown, Math.max(read, outcomes.keptUntil[record]));
    series.read[read]++;
    stay(series.waiting, read, settled);
    stay(series.inResults, shown, NEVER);
    const loss = settled < shown ? lossOf(outcomes, record) : undefined;
    if (loss) stay(series[loss], settled, shown);
  }
  for (const changes of Object.values(series)) {
    for (let step = 1; step < changes.length; step++) changes[step] += changes[step - 1];
  }
  return series;
}
