import { nextBatchEnd } from '../../operators/mini-batch/assigner';
import { operatorsFeeding, recordsOf } from '../../trace/lineage';
import { slowestPartition, statusAt, watermarkAt } from '../../trace/lookup';
import { NEVER, NONE, type Trace } from '../../trace/trace';
import { PartitionStatus } from '../../trace/vocabulary';
import { formatDuration } from '../../values/duration';
import { namesFor } from '../naming';
import { slowestInput } from '../narration/progress-sentences';
import type { Outcome } from '../outcome';
import { capitalised, listed } from '../phrases';
import { waitsAtEnd, type Wait } from '../waiting';
import type { Diagnosis, Fix } from './finding';
import { tryChange, tryIdleTimeout, tryLongerRun, trySending } from './stall-fixes';

/** The way from a waiting operator up to the source that keeps its watermark back. */
interface Stall {
  source: number;
  /** The watermark that this source must reach. */
  needed: number;
  /** Mini-batch is why that is more than the waiting operator needs. */
  isRaisedByMiniBatch: boolean;
  /** The operator on the way whose other input is far enough, and that input's watermark. */
  join?: { operator: number; otherWatermark: number };
}

/** Why results are still held when the run comes to rest. */
export function findStalls(outcome: Outcome): Diagnosis[] {
  const { trace, job } = outcome;
  const waits = job.failure ? [] : waitsAtEnd(outcome);
  const cause = waits.length > 0 ? findSlowestSource(trace, waits[0]) : undefined;
  if (!cause) return [];
  const names = namesFor(trace);
  const [first] = waits;
  const what = first.window
    ? `Window ${names.window(first.window.start, first.window.end)}`
    : `The next row of ${names.operator(first.operator)}`;
  const batched = cause.isRaisedByMiniBatch
    ? `, but mini-batch lets none through before ${names.time(cause.needed)}`
    : '';
  const held = `${what} needs a watermark of ${names.time(first.until)}${batched}`;
  const record = recordsOf(trace, first.origin).at(0);
  const stall =
    stoppedByHorizon(outcome, cause, held) ??
    stalledPartition(outcome, cause, held) ??
    stalledInput(outcome, cause, held);
  return [{ ...(stall ?? waitingForEvent(outcome, cause, held)), record }];
}

function finalWatermark(trace: Trace, series: number): number {
  return watermarkAt(trace.watermarks[series], NEVER);
}

function findSlowestSource(trace: Trace, wait: Wait): Stall | undefined {
  const passedOn = (operator: number): number => finalWatermark(trace, trace.operators[operator].outputWatermark);
  let needed = wait.until;
  let join: Stall['join'];
  let isRaisedByMiniBatch = false;
  let operator = wait.operator;
  while (trace.operators[operator].inputs.length > 0) {
    const { inputs, exchanges } = trace.operators[operator];
    const looksUp = exchanges.some(({ kind }) => kind === 'lookup');
    const slowest = looksUp ? inputs[0] : slowestInput(trace, operator, NEVER);
    // An input that has ended is no reason to blame the other.
    const ahead = inputs.map(passedOn).find((watermark) => watermark >= needed && watermark !== Infinity);
    if (ahead !== undefined && !looksUp && passedOn(slowest) < needed) join ??= { operator, otherWatermark: ahead };
    operator = slowest;
    const { miniBatch, watermark } = trace.operators[operator];
    // No event moves a watermark that follows the wall clock.
    if (miniBatch?.time === 'proctime') return undefined;
    const next = miniBatch ? nextBatchEnd(passedOn(operator), miniBatch.interval) : -Infinity;
    isRaisedByMiniBatch ||= next > needed;
    needed = miniBatch ? Math.max(needed, next) : needed + (finalWatermark(trace, watermark) - passedOn(operator) || 0);
  }
  const source = trace.sources.findIndex((each) => each.operator === operator);
  return source < 0 ? undefined : { source, needed, isRaisedByMiniBatch, join };
}

function standing(trace: Trace, series: number): string {
  const watermark = finalWatermark(trace, series);
  return watermark === -Infinity ? 'has no watermark' : `stays at ${namesFor(trace).time(watermark)}`;
}

/** Nothing is stalled if the watermark was still rising when the generators were stopped. */
function stoppedByHorizon(outcome: Outcome, { source, needed }: Stall, held: string): Diagnosis | undefined {
  const { run, trace } = outcome;
  const { table, operator, generated, delay } = trace.sources[source];
  const series = trace.operators[operator].watermark;
  const { count, step } = trace.watermarks[series];
  if (run.horizon === undefined || !generated || count === 0) return undefined;
  if (trace.steps.clock[step[count - 1]] < run.horizon / 2) return undefined;
  const names = namesFor(trace);
  const event = delay === undefined ? 'a later event' : `an event at ${names.full(needed + delay)} or later`;
  return {
    code: 'waiting-for-later-event',
    title: 'The run stopped before the last results',
    message: `${held}, which takes ${event}. The watermark of ${table} was at ${names.time(finalWatermark(trace, series))} when the generators were stopped, after ${formatDuration(run.horizon)}. A longer run would get there; an idle timeout will not help.`,
    tryFix: () => tryLongerRun(outcome, needed - finalWatermark(trace, series)),
  };
}

function stalledPartition(outcome: Outcome, { source, needed }: Stall, held: string): Diagnosis | undefined {
  const { trace } = outcome;
  const { table, partitionWatermarks } = trace.sources[source];
  const slowest = slowestPartition(trace, source, NEVER);
  const watermarks = partitionWatermarks.map((series) => finalWatermark(trace, series));
  const highest = Math.max(...watermarks);
  const empty = slowest !== NONE && watermarks[slowest] === -Infinity;
  if (slowest === NONE || highest === -Infinity || (highest < needed && !empty)) return undefined;
  const state = empty ? 'has had no record' : `went quiet and ${standing(trace, partitionWatermarks[slowest])}`;
  return {
    code: 'stalled-partition',
    title: `Partition ${slowest} holds the watermark back`,
    message: `${held}. Partition ${watermarks.indexOf(highest)} of ${table} is at ${namesFor(trace).time(highest)}, but partition ${slowest} ${state}, and a table's watermark is its slowest partition's.`,
    tryFix: () => tryIdleTimeout(outcome, table),
  };
}

function stalledInput(outcome: Outcome, { source, join }: Stall, held: string): Diagnosis | undefined {
  if (!join) return undefined;
  const { trace } = outcome;
  const names = namesFor(trace);
  const { table, operator, generator } = trace.sources[source];
  const state = generator === 'none' ? 'has no WATERMARK clause' : standing(trace, trace.operators[operator].watermark);
  return {
    code: 'stalled-join-input',
    title: `${table} holds ${names.operator(join.operator)} back`,
    message: `${held}. ${capitalised(names.operator(join.operator))} follows its slower input: the other is at ${names.time(join.otherWatermark)}, but ${table} ${state}.`,
    tryFix: () => tryIdleTimeout(outcome, table),
  };
}

function waitingForEvent(outcome: Outcome, { source, needed }: Stall, held: string): Diagnosis {
  const { trace } = outcome;
  const { table, operator, delay, partitions, generator } = trace.sources[source];
  const code = 'waiting-for-later-event';
  if (generator === 'on-periodic' && trace.watermarkInterval === 0) {
    const message = `${held}, but the tick interval is 0, so ${table} never emits a periodic watermark.`;
    const tryFix = (): Promise<Fix | undefined> => tryChange(outcome, { emit: 'on-event' }, table, 'Emit on event');
    return { code, title: 'No watermark is ever emitted', message, tryFix };
  }
  if (trace.sources[source].bounded && statusAt(trace, source, NONE, NEVER) === PartitionStatus.idle) {
    const message = `${held}, but ${table} ended while it counted as idle, and Flink loses an idle source's final watermark.`;
    const tryFix = (): Promise<Fix | undefined> =>
      tryChange(outcome, { idleTimeout: 0 }, table, 'Remove the idle timeout');
    return { code, title: 'The final watermark was lost', message, tryFix };
  }
  const time = delay === undefined ? undefined : needed + delay;
  const event = time === undefined ? 'a later event' : `an event at ${namesFor(trace).full(time)} or later`;
  const onPath = operatorsFeeding(trace, outcome.place.output);
  const alsoShort = trace.sources
    .filter((other) => onPath[other.operator] && other.table !== table && other.generator !== 'none')
    .filter((other) => finalWatermark(trace, trace.operators[other.operator].watermark) < needed);
  const others = alsoShort.length > 0 ? `, and a later one in ${listed(alsoShort.map((other) => other.table))}` : '';
  return {
    code,
    title: 'Results wait for a later event',
    message: `${held}, and ${table} ${standing(trace, trace.operators[operator].watermark)}. That takes ${event}${partitions > 1 ? ' in every partition that is not idle' : ''}${others}. Only events move a watermark, so an idle timeout will not help.`,
    tryFix: async () =>
      (await trySending(outcome, source, time)) ?? tryChange(outcome, { bounded: true }, undefined, 'End the input'),
  };
}
