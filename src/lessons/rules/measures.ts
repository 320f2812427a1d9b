import type { Measure, Playhead } from '../../scenario/lesson';
import type { Fates } from '../../trace/fates';
import { ledgerAt } from '../../trace/ledger';
import { countUpTo, lastStep } from '../../trace/lookup';
import type { Trace } from '../../trace/trace';
import { Fate } from '../../trace/vocabulary';
import { formatDuration } from '../../values/duration';

/** One output of a run. */
export interface Measured {
  trace: Trace;
  fates: Fates;
}

/** Every measure, at the end of a run. */
export type Figures = Record<Measure, number>;

export function stepAt(trace: Trace, playhead: Playhead): number {
  return playhead === 'end' ? lastStep(trace) : Math.min(playhead, lastStep(trace));
}

/** When the record was dropped or missed one of its windows; Infinity if it never was. */
export function lossStep({ fate, dropStep }: Fates, record: number): number {
  return fate[record] === Fate.dropped || fate[record] === Fate.missedSome ? dropStep[record] : Infinity;
}

/** The delay is the longest of the job's tables, and NaN if a watermark is not its time minus a constant. */
export function measure({ trace, fates }: Measured, name: Measure, at: Playhead = 'end'): number {
  const step = stepAt(trace, at);
  switch (name) {
    case 'records':
      return ledgerAt(fates, step).read;
    case 'used':
      return ledgerAt(fates, step).inResults;
    case 'waiting':
      return ledgerAt(fates, step).waiting;
    case 'lost':
      return fates.fate.reduce((lost, _, record) => lost + Number(lossStep(fates, record) <= step), 0);
    case 'rows':
      return countUpTo(trace.outputs[fates.output], step);
    case 'delay':
      return Math.max(0, ...trace.sources.map(({ generator, delay }) => (generator === 'none' ? 0 : (delay ?? NaN))));
  }
}

export function measureText(name: Measure, value: number): string {
  if (name !== 'delay') return String(value);
  return Number.isNaN(value) ? 'custom' : formatDuration(value);
}
