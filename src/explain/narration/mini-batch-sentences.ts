/** Why a watermark or an update waited for a mini-batch, and what ended it. */
import { nextBatchEnd } from '../../operators/mini-batch/assigner';
import { countUpTo, watermarkAt } from '../../trace/lookup';
import { NEVER, type OperatorInfo, type Trace } from '../../trace/trace';
import { counted } from '../../values/counts';
import { formatDuration } from '../../values/duration';
import { capitalised } from '../phrases';
import type { Moment } from './moment';

/** The nearest operator before this one that ends its mini-batches. */
function assignerOf(trace: Trace, operator: number): OperatorInfo | undefined {
  const info = trace.operators[operator];
  return info.miniBatch ? info : info.inputs.map((input) => assignerOf(trace, input)).find(Boolean);
}

/** `at the next watermark that mini-batch lets through`. */
export function describeBatchEnd(trace: Trace, operator: number): string {
  const { interval = 0, time } = assignerOf(trace, operator)?.miniBatch ?? {};
  const full = `at ${counted(trace.operators[operator].bundleSize ?? 0, 'row')}`;
  if (time === 'proctime') return `every ${formatDuration(interval)} by the wall clock, or ${full}`;
  return `at the next watermark${time ? ' that gets through' : ''}, or ${full}`;
}

/** Where a table's watermark rose in this step, and the operators after it did not get it. */
export function describeHeldWatermark({ trace, step, names, onPath }: Moment): string | undefined {
  const valueOf = (series: number, at = step): number => watermarkAt(trace.watermarks[series], at);
  for (const [index, { miniBatch, watermark, outputWatermark }] of trace.operators.entries()) {
    if (!onPath[index] || !miniBatch) continue;
    const [own, passed] = [valueOf(watermark), valueOf(outputWatermark)];
    if (own === valueOf(watermark, step - 1) || own === passed) continue;
    if (miniBatch.time === 'proctime') {
      // Said once, as it is so for every one.
      const isFirst = valueOf(watermark, step - 1) === -Infinity;
      return isFirst ? 'Mini-batch replaces this table’s watermarks with the wall clock’s.' : undefined;
    }
    const due = names.time(nextBatchEnd(passed, miniBatch.interval));
    return `Mini-batch holds it back: it passes on one watermark for each ${formatDuration(miniBatch.interval)} of event time, the next from ${due}.`;
  }
  return undefined;
}

/** The rows that operators had collected for a mini-batch, by operator. */
function collected({ trace, onPath, step }: Moment, endStep: number): Map<number, number> {
  const { holds, operators } = trace;
  const counts = new Map<number, number>();
  if (operators.every(({ bundleSize }) => bundleSize === undefined)) return counts;
  for (let hold = countUpTo(holds, step) - 1; hold >= 0; hold--) {
    const operator = holds.operator[hold];
    if (holds.endStep[hold] !== endStep || !onPath[operator] || !holds.bundled[hold]) continue;
    counts.set(operator, (counts.get(operator) ?? 0) + 1);
  }
  return counts;
}

export function describeEndedBatch(moment: Moment): string {
  const counts = collected(moment, moment.step);
  if (counts.size === 0) return '';
  const first = Math.min(...counts.keys());
  return `A mini-batch ends, and ${moment.names.operator(first)} works on ${counted(counts.get(first) ?? 0, 'row')}.`;
}

/** For the run's last step. */
export function describeOpenBatch(moment: Moment): string {
  const counts = collected(moment, NEVER);
  if (counts.size === 0) return '';
  const first = Math.min(...counts.keys());
  const rows = counted(counts.get(first) ?? 0, 'row');
  return `${capitalised(moment.names.operator(first))} is left with ${rows} in a mini-batch, which would end ${describeBatchEnd(moment.trace, first)}.`;
}
