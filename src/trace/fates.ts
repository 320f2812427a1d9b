import { tallyLedger, type LedgerSeries } from './ledger';
import { handDown, operatorsFeeding } from './lineage';
import { sourceWatermark } from './lookup';
import { NEVER, NONE, type Trace } from './trace';
import { DiscardReason, Fate } from './vocabulary';

/** What became of each record on the way to one output. All arrays are by record. */
export interface Outcomes {
  /** At the end of the run; see `fateAt` for before. */
  fate: Uint8Array;
  /** 1 if it arrived at or behind its table's watermark. */
  behind: Uint8Array;
  /** When it first showed in an output row, or NEVER. */
  resultStep: Int32Array;
  /** When the last pane or hold let go of it: NEVER if one still has it, 0 if none ever did. */
  keptUntil: Int32Array;
  /** Its entry in the trace's drops (a whole drop before a partial one), or NONE. */
  drop: Int32Array;
  /** When that happened, or NEVER. */
  dropStep: Int32Array;
  /** Its last entry in the trace's discards, or NONE. */
  discard: Int32Array;
}

export interface Fates extends Outcomes {
  output: number;
  /** The records whose fate is `dropped`, in the order they were dropped. */
  dropped: { count: number; record: Int32Array; step: Int32Array };
  ledger: LedgerSeries;
}

export function computeFates(trace: Trace, output: number): Fates {
  const onPath = operatorsFeeding(trace, output);
  const outcomes = followRecords(trace, output, onPath);
  const { fate, dropStep } = outcomes;
  const droppedRecords: number[] = [];
  const related = trace.sources.map((source) => onPath[source.operator] === 1);
  for (let record = 0; record < fate.length; record++) {
    fate[record] = related[trace.records.source[record]] ? judge(trace, outcomes, record) : Fate.unrelated;
    if (fate[record] === Fate.dropped) droppedRecords.push(record);
  }
  const record = Int32Array.from(droppedRecords.sort((a, b) => dropStep[a] - dropStep[b]));
  const dropped = { count: record.length, record, step: record.map((each) => dropStep[each]) };
  let ledger: LedgerSeries | undefined;
  return {
    ...outcomes,
    output,
    dropped,
    // Only the page needs it.
    get ledger() {
      return (ledger ??= tallyLedger(trace, outcomes));
    },
  };
}

/** A record's fate as far as it is known at the step: a loss shows only once it has happened. */
export function fateAt(fates: Outcomes, record: number, step: number): Fate {
  const fate = fates.fate[record] as Fate;
  const lossAhead = (fate === Fate.dropped || fate === Fate.missedSome) && fates.dropStep[record] > step;
  if (!lossAhead) return fate;
  return fates.behind[record] ? Fate.behind : Fate.onTime;
}

function followRecords(trace: Trace, output: number, onPath: Uint8Array): Outcomes {
  const { panes, holds, drops, discards } = trace;
  const rows = trace.outputs[output];
  const resultStep = handDown(trace, 'least', NEVER, (mark) => {
    for (let row = 0; row < rows.count; row++) mark(rows.origin[row], rows.step[row]);
  });
  const keptUntil = handDown(trace, 'greatest', 0, (mark) => {
    for (let i = 0; i < panes.count; i++) if (onPath[panes.operator[i]]) mark(panes.origin[i], panes.closedStep[i]);
    for (let i = 0; i < holds.count; i++) if (onPath[holds.operator[i]]) mark(holds.origin[i], holds.endStep[i]);
  });
  // Partial drops rank after all whole ones, so that the least is a whole drop whenever there is one.
  const drop = handDown(trace, 'least', NONE, (mark) => {
    for (let i = 0; i < drops.count; i++) {
      if (onPath[drops.operator[i]]) mark(drops.origin[i], i + drops.partial[i] * drops.count);
    }
  });
  const dropStep = new Int32Array(drop.length).fill(NEVER);
  for (let record = 0; drops.count > 0 && record < drop.length; record++) {
    if (drop[record] !== NONE) dropStep[record] = drops.step[(drop[record] %= drops.count)];
  }
  const discard = handDown(trace, 'greatest', NONE, (mark) => {
    for (let i = 0; i < discards.count; i++) if (onPath[discards.operator[i]]) mark(discards.origin[i], i);
  });
  const fate = new Uint8Array(trace.records.count);
  return { fate, behind: findBehind(trace), resultStep, keptUntil, drop, dropStep, discard };
}

function findBehind(trace: Trace): Uint8Array {
  const { count, source, step, time } = trace.records;
  const behind = new Uint8Array(count);
  const series = trace.sources.map((_, index) => sourceWatermark(trace, index));
  const rises = series.map(() => 0);
  for (let record = 0; record < count; record++) {
    const own = series[source[record]];
    let seen = rises[source[record]];
    while (seen < own.count && own.step[seen] < step[record]) seen++;
    rises[source[record]] = seen;
    if (seen > 0 && time[record] <= own.value[seen - 1]) behind[record] = 1;
  }
  return behind;
}

function judge(trace: Trace, outcomes: Outcomes, record: number): Fate {
  const inResults = outcomes.resultStep[record] !== NEVER;
  const drop = outcomes.drop[record];
  if (drop !== NONE) {
    const wentOn = inResults || trace.drops.partial[drop] || outcomes.keptUntil[record] > outcomes.dropStep[record];
    return wentOn ? Fate.missedSome : Fate.dropped;
  }
  // A record that was counted and then outranked was still in time, which is what the chart is about.
  const discard = outcomes.discard[record];
  const neverUsed = !inResults && outcomes.keptUntil[record] === 0 && discard !== NONE;
  if (neverUsed && trace.discards.reason[discard] !== DiscardReason.unchanged) return Fate.filtered;
  return outcomes.behind[record] ? Fate.behind : Fate.onTime;
}
