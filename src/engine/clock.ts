import { alignmentGroups } from '../sources/alignment';
import type { Source } from '../sources/source';
import { NONE } from '../trace/trace';
import { StepKind } from '../trace/vocabulary';
import { limitError, LIMITS } from '../values/limits';
import type { JobGraph } from './job-graph';

const TURNS_BETWEEN_REPORTS = 1 << 10;

/**
 * Runs a job on the virtual clock until nothing more can happen, or until `lastStep`. The clock jumps from one thing
 * due to the next. At one instant the order is: processing-time timers, ticks, alignment, records.
 */
export function runClock(graph: JobGraph, lastStep: number, onProgress?: () => void): void {
  const { environment, sources } = graph;
  const readers = graph.readers.toSorted((a, b) => a.topic - b.topic);
  const { recorder } = environment;
  const timed = graph.subtasks.filter((subtask) => subtask.processingQueues.length > 0);
  // Of the timers of one instant, those that end mini-batches go first.
  timed.sort((a, b) => Number(!a.operator.emitsWatermarks) - Number(!b.operator.emitsWatermarks));
  const groups = alignmentGroups(readers);
  environment.nextActivity = () =>
    Math.min(
      ...sources.map(({ nextDue, nextTick }) => Math.min(nextDue, nextTick)),
      ...groups.map((group) => group.nextUpdate(environment.clock, false)),
      ...timed.map((subtask) => (subtask.operator.emitsWatermarks ? Infinity : subtask.nextTimer())),
    );
  // Records are read in batches, unless one could set a processing-time timer or resume an aligned source.
  const mayReadOn = timed.length === 0 && groups.length === 0;
  let afterRecords = true;
  let reportedStep = 0;

  for (let turn = 1; recorder.step < lastStep; turn++) {
    if (turn % TURNS_BETWEEN_REPORTS === 0 || recorder.step - reportedStep >= TURNS_BETWEEN_REPORTS) {
      if (turn > 2 * LIMITS.steps.most) throw limitError('steps');
      reportedStep = recorder.step;
      onProgress?.();
    }
    const now = environment.clock;
    let timer = Infinity;
    let tick = Infinity;
    let alignment = Infinity;
    for (const subtask of timed) timer = Math.min(timer, Math.max(now, subtask.nextTimer()));
    for (const reader of readers) tick = Math.min(tick, reader.nextTick);
    for (const group of groups) alignment = Math.min(alignment, group.nextUpdate(now, afterRecords));
    const source = nextSource(sources, now);
    const clock = Math.max(now, Math.min(timer, tick, alignment, source.nextDue));
    if (clock === Infinity) return;

    environment.clock = clock;
    afterRecords = timer !== clock && tick !== clock && alignment !== clock;
    if (afterRecords) {
      const before = mayReadOn ? nextDueBesides(source, sources) : -Infinity;
      source.proceed(before, Math.min(lastStep, reportedStep + TURNS_BETWEEN_REPORTS));
      continue;
    }
    recorder.beginStep(timer === clock ? StepKind.timer : StepKind.tick, clock, NONE);
    if (timer === clock) {
      for (const subtask of timed) if (subtask.nextTimer() <= clock) subtask.fireProcessingTimers();
    } else if (tick === clock) {
      for (const reader of readers) if (reader.nextTick === clock) reader.tick();
    } else {
      for (const group of groups) if (group.nextUpdate(clock, false) === clock) group.update();
    }
    recorder.forgetUneventfulStep();
  }
}

function nextDueBesides(source: Source, sources: Source[]): number {
  let due = Infinity;
  for (const other of sources) if (other !== source) due = Math.min(due, other.nextDue, other.nextTick);
  return due;
}

/** Rows that alignment held back are overdue, and count as due now. */
function nextSource(sources: Source[], now: number): Source {
  let next = sources[0];
  for (let i = 1; i < sources.length; i++) {
    const sooner = Math.max(now, sources[i].nextDue) - Math.max(now, next.nextDue);
    if (sooner < 0 || (sooner === 0 && sources[i].nextRank < next.nextRank)) next = sources[i];
  }
  return next;
}
