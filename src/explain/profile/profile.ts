/** What a table's records say about its watermark: how late they are, which delay keeps them, and who is late. */
import type { Arrival } from '../../scenario/scenario';
import { operatorsFeeding } from '../../trace/lineage';
import { backlogLoss, type BacklogLoss } from '../backlog';
import { namesFor } from '../naming';
import { lostRecords, type Outcome } from '../outcome';
import { blameFor, type Blame } from './culprits';
import { allowedLoss, delayKeeping, type DelayChoice } from './delays';
import { histogramOf, latenessOverTime, type LatenessBin, type LatenessSlice } from './distribution';
import { partitionsOf, safeIdleTimeout, type PartitionProfile } from './partitions';
import { sampleOf, type Sample } from './sample';

const SHARES = [0.99, 0.999, 1];

export interface TableProfile extends Blame {
  table: string;
  /** The outputs that read it. A record is lost if any of them drops it, or it misses some windows or partners. */
  outputs: string[];
  arrival: Arrival['mode'];
  records: number;
  lost: number;
  /** As it stands. Undefined for a watermark that is not the time less a constant. */
  delay?: number;
  /** Of the event times. */
  span: { from: string; to: string; length: number };
  /** By rising share. One is missing if it is among `tooFewFor` or `outOfReach`. */
  delays: DelayChoice[];
  /** The shares that allow not one loss among so few records. */
  tooFewFor: number[];
  /** The shares that no delay keeps. */
  outOfReach: number[];
  histogram: LatenessBin[];
  overTime: LatenessSlice[];
  partitions: PartitionProfile[];
  idleTimeout?: number;
  backlog?: BacklogLoss;
}

/** Is told the share of the work that is done, before each part of it. */
export type OnProgress = (share: number) => void;

/** One profile for each watermarked table that has records and feeds any of the outcomes, which are of one run. */
export async function profilesOf(outcomes: Outcome[], onProgress?: OnProgress): Promise<TableProfile[]> {
  const readers = new Map<string, Outcome[]>();
  for (const outcome of outcomes) {
    const { sources, records } = outcome.trace;
    const onPath = operatorsFeeding(outcome.trace, outcome.place.output);
    const read = sources.filter(
      ({ generator, operator }, source) =>
        generator !== 'none' && onPath[operator] && records.source.subarray(0, records.count).includes(source),
    );
    for (const table of new Set(read.map((source) => source.table)))
      readers.set(table, [...(readers.get(table) ?? []), outcome]);
  }
  const profiles: TableProfile[] = [];
  for (const [table, own] of readers) {
    profiles.push(
      await profileOf(worstFirst(own, table), table, (share) => onProgress?.((profiles.length + share) / readers.size)),
    );
  }
  return profiles;
}

/** Waits and causes are read from the first. Of outputs that lose equally, one that waits has more to say. */
function worstFirst(outcomes: Outcome[], table: string): Outcome[] {
  return outcomes
    .map((outcome) => ({
      outcome,
      lost: lostRecords(outcome, table).length,
      waits: outcome.trace.panes.count + outcome.trace.holds.count,
    }))
    .sort((a, b) => b.lost - a.lost || b.waits - a.waits)
    .map(({ outcome }) => outcome);
}

async function profileOf(outcomes: Outcome[], table: string, onProgress: OnProgress): Promise<TableProfile> {
  onProgress(0);
  const sample = sampleOf(outcomes, table);
  const { outcome, source, arrival } = sample;
  const records = sample.record.length;
  const lost = sample.lost.reduce((sum, each) => sum + each, 0);
  const blame = blameFor(sample);
  const tooFewFor = SHARES.filter((share) => share < 1 && allowedLoss(records, share) === 0);
  const delays: DelayChoice[] = [];
  const outOfReach: number[] = [];
  for (const [done, share] of SHARES.entries()) {
    if (tooFewFor.includes(share)) continue;
    onProgress((1 + done) / (1 + SHARES.length));
    const choice = await delayKeeping(outcomes, table, share, records);
    if (choice) delays.push(choice);
    else outOfReach.push(share);
  }
  const partitions = partitionsOf(sample);
  return {
    table,
    outputs: outcomes.map(({ trace, place }) => trace.outputs[place.output].name),
    arrival,
    records,
    lost,
    delay: outcome.trace.sources[source].delay,
    span: spanOf(sample),
    delays: neverFalling(delays),
    tooFewFor,
    outOfReach,
    ...blame,
    histogram: histogramOf(sample),
    overTime: latenessOverTime(sample),
    partitions,
    idleTimeout: safeIdleTimeout(partitions),
    backlog: await backlogLoss(outcome),
  };
}

/** Searches stop a little apart, and what keeps a larger share keeps a smaller one too. */
function neverFalling(delays: DelayChoice[]): DelayChoice[] {
  return delays.map(({ share }, index) => ({
    ...delays.slice(index).reduce((best, each) => (each.delay < best.delay ? each : best)),
    share,
  }));
}

function spanOf({ time, outcome }: Sample): TableProfile['span'] {
  let [from, to] = [Infinity, -Infinity];
  for (let at = 0; at < time.length; at++) {
    if (time[at] < from) from = time[at];
    if (time[at] > to) to = time[at];
  }
  const text = (value: number): string =>
    namesFor(outcome.trace)
      .full(value)
      .replace(/\.\d+$/, '');
  return { from: text(from), to: text(to), length: Math.max(0, to - from) };
}
