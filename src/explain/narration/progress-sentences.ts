import { rangeAt, slowestPartition, sourceWatermark, watermarkAt } from '../../trace/lookup';
import { pauseAt } from '../../trace/pauses';
import { NONE, type Trace } from '../../trace/trace';
import { StepKind } from '../../trace/vocabulary';
import { grouped } from '../../values/counts';
import { capitalised, listed, spaced, type Phrase } from '../phrases';
import { describeDrop } from '../reasons';
import { heedsWatermark, sourcesOf, type Moment } from './moment';

/** `the watermark to 12:05`, or each table's where there are several; empty if none rose. */
export function describeRises(moment: Moment): string {
  const { trace, step, names } = moment;
  const sources = sourcesOf(moment);
  const rises = sources.flatMap((source) => {
    const series = sourceWatermark(trace, source);
    const now = watermarkAt(series, step);
    if (now === watermarkAt(series, step - 1)) return [];
    return [
      `the watermark${sources.length > 1 ? ` of ${trace.sources[source].table}` : ''} to ${names.watermark(now)}`,
    ];
  });
  return listed([...new Set(rises)]);
}

/** Where one partition or input moved on and another kept the watermark back. */
export function describeHoldingBack(moment: Moment): string | undefined {
  const { trace, step, names, onPath } = moment;
  const rose = (series: number): boolean => rangeAt(trace.watermarks[series], step).reduce((from, to) => to - from) > 0;
  const at = (series: number): string => {
    const watermark = watermarkAt(trace.watermarks[series], step);
    return watermark === -Infinity ? 'has no watermark yet' : `is at ${names.watermark(watermark)}`;
  };
  for (const source of sourcesOf(moment)) {
    const { partitionWatermarks, operator } = trace.sources[source];
    if (!partitionWatermarks.some(rose) || rose(trace.operators[operator].watermark)) continue;
    const slowest = slowestPartition(trace, source, step);
    if (slowest === NONE) continue;
    const own = partitionWatermarks[slowest];
    const lags = watermarkAt(trace.watermarks[own], step) < watermarkAt(sourceWatermark(trace, source), step);
    const rule = lags ? 'never goes back, but waits for' : 'follows';
    const paused = pauseAt(trace, source, slowest, step) ? ', which is paused,' : '';
    return `The watermark ${rule} the slowest partition, and partition ${slowest}${paused} ${at(own)}.`;
  }
  for (const [index, { inputs, watermark }] of trace.operators.entries()) {
    const series = inputs.map((input) => trace.operators[input].outputWatermark);
    if (!onPath[index] || series.includes(watermark) || !series.some(rose) || rose(watermark)) continue;
    if (!heedsWatermark(moment, index)) continue;
    const slowest = slowestInput(trace, index, step);
    const name = tableBehind(trace, slowest);
    return `${capitalised(names.operator(index))} follows its slower input, and ${name} ${at(trace.operators[slowest].outputWatermark)}.`;
  }
  return undefined;
}

export function slowestInput(trace: Trace, operator: number, step: number): number {
  const watermarkOf = (input: number): number =>
    watermarkAt(trace.watermarks[trace.operators[input].outputWatermark], step);
  return trace.operators[operator].inputs.reduce((a, b) => (watermarkOf(b) < watermarkOf(a) ? b : a));
}

function tableBehind(trace: Trace, operator: number): string {
  const { inputs, label } = trace.operators[operator];
  return inputs.length === 0 ? label : tableBehind(trace, inputs[0]);
}

/** Records that were read earlier and are lost only now, further down the job. */
export function describeLaterDrops({ trace, fates, step, names }: Moment): Phrase[] {
  const [from, to] = rangeAt(fates.dropped, step);
  const lost = [...fates.dropped.record.subarray(from, to)].filter((record) => trace.records.step[record] < step);
  if (lost.length === 0) return [];
  const [first] = lost;
  const others = lost.length > 1 ? `, with ${grouped(lost.length - 1)} more` : '';
  return spaced(['Only now is ', names.link(first), ` dropped${others}.`], describeDrop(trace, fates.drop[first]));
}

/** Said once at the start of a burst, where one might expect the watermark to follow at once. */
export function describeWaitForTick({ trace, fates, step }: Moment, record: number): string | undefined {
  const { generator } = trace.sources[trace.records.source[record]];
  const { kind } = trace.steps;
  const startsBurst = kind[step - 1] !== StepKind.record && kind[step + 1] === StepKind.record;
  const waits = fates.keptUntil[record] > step;
  return generator === 'on-periodic' && startsBurst && waits ? 'The watermark moves only at the next tick.' : undefined;
}
