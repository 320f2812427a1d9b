/** Partitions and tables that go idle, are paused or come back. */
import { lastStep, rangeAt, statusAt } from '../../trace/lookup';
import { pauseLength } from '../../trace/pauses';
import { NONE } from '../../trace/trace';
import { PartitionStatus } from '../../trace/vocabulary';
import { formatDuration } from '../../values/duration';
import { listed } from '../phrases';
import { sourcesOf, type Moment } from './moment';

interface Change {
  source: number;
  status: number;
  /** Alignment lets it go on. */
  resumes: boolean;
  partitions: number[];
}

export function describeStatusChanges(moment: Moment): string[] {
  const { trace, step } = moment;
  const { idleness } = trace;
  const [from, to] = rangeAt(idleness, step);
  const sources = sourcesOf(moment);
  const groups = new Map<string, Change>();
  for (let change = from; change < to; change++) {
    const [source, partition, status] = [idleness.source[change], idleness.partition[change], idleness.status[change]];
    const alone = trace.sources[source].partitionWatermarks.length === 0;
    const resumes =
      status === PartitionStatus.active && statusAt(trace, source, partition, step - 1) === PartitionStatus.heldBack;
    const saidOfTable = alone && partition !== NONE && status !== PartitionStatus.heldBack && !resumes;
    if (!sources.includes(source) || saidOfTable || (!alone && partition === NONE)) continue;
    const group = groups.get(`${source} ${status} ${resumes}`) ?? { source, status, resumes, partitions: [] };
    if (!alone) group.partitions.push(partition);
    groups.set(`${source} ${status} ${resumes}`, group);
  }
  return [...groups.values()].map((change) => describeChange(moment, change));
}

function describeChange(moment: Moment, { source, status, resumes, partitions }: Change): string {
  const { trace, step } = moment;
  const many = partitions.length > 1;
  const is = `${subjectOf(moment, source, partitions)} ${many ? 'are' : 'is'}`;
  if (status === PartitionStatus.heldBack) return `${is} too far ahead, so alignment pauses ${many ? 'them' : 'it'}.`;
  if (status === PartitionStatus.active)
    return `${is} ${resumes ? 'no longer too far ahead, so reading goes on there' : 'active again'}.`;
  const idle = `${is} idle after ${formatDuration(trace.sources[source].idleTimeout)} of quiet`;
  const allIdle = partitions.length > 0 && statusAt(trace, source, NONE, step) === PartitionStatus.idle;
  if (allIdle) return `${idle}. Now all are, so the table’s watermark stands still until a record comes.`;
  return `${idle}, and no longer ${many ? 'hold' : 'holds'} anything back.`;
}

/** The feeds' pauses that began or ended since the step before. */
export function describePauses(moment: Moment): string[] {
  const { trace, step } = moment;
  if (step === 0) return [];
  const [before, now] = [step === 1 ? -1 : trace.steps.clock[step - 1], trace.steps.clock[step]];
  return sourcesOf(moment).flatMap((source) =>
    trace.sources[source].pauses.flatMap((pause) => {
      const { partition, from, until = Infinity } = pause;
      const who = subjectOf(moment, source, trace.sources[source].partitions > 1 ? [partition] : []);
      if (before < until && until <= now) return `${who} is back, after being paused ${pauseLength(pause)}.`;
      const endsRun = step === lastStep(trace) && until === Infinity;
      return before < from && (from <= now || endsRun) ? `${who} is paused ${pauseLength(pause)}.` : [];
    }),
  );
}

function subjectOf(moment: Moment, source: number, partitions: number[]): string {
  const { table } = moment.trace.sources[source];
  if (partitions.length === 0) return `Table ${table}`;
  const of = sourcesOf(moment).length > 1 ? ` of ${table}` : '';
  return `Partition${partitions.length > 1 ? 's' : ''} ${listed(partitions.map(String))}${of}`;
}
