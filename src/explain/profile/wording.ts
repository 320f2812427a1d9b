/** A profile in words, shared by the panel, the command line and the report. */
import { DAY, HOUR, MINUTE, SECOND } from '../../values/calendar';
import { counted, grouped } from '../../values/counts';
import { formatDuration } from '../../values/duration';
import type { BacklogLoss } from '../backlog';
import { listed } from '../phrases';
import type { Culprit } from './culprits';
import type { TableProfile } from './profile';

/** The first row is the header. */
export type TextTable = string[][];

export const NOTHING_TO_PROFILE =
  'No query reads records from a table with a watermark, so there is nothing to profile.';

const MOST_PARTITIONS_LISTED = 12;
/** With fewer records than this beyond it, a share's delay moves much from one sample to the next. */
const FEWEST_BEYOND = 10;

const ARRIVALS: Record<TableProfile['arrival'], string> = {
  recorded: 'Replayed as recorded',
  column: 'Replayed by its arrival column',
  live: 'Paced by event time',
  paced: 'Paced evenly',
  explicit: 'As its rows arrive',
  backlog: 'Read as a backlog',
};

export function percent(share: number): string {
  return `${Number((share * 100).toPrecision(3))}%`;
}

/** To the nearest of its largest unit that it fills twice: `11 min`, `90 s`. */
export function roughly(millis: number): string {
  const units = Object.entries({ d: DAY, h: HOUR, min: MINUTE, s: SECOND });
  const [label, size] = units.find(([, unit]) => millis >= 2 * unit) ?? ['ms', 1];
  return `${grouped(Math.round(millis / size))} ${label}`;
}

/** Exact, and shorter than with milliseconds of their own: `10 min 34.55 s`. */
function exactly(millis: number): string {
  const seconds = millis % MINUTE;
  if (millis < SECOND || millis % SECOND === 0) return formatDuration(millis);
  return `${millis > seconds ? `${formatDuration(millis - seconds)} ` : ''}${seconds / SECOND} s`;
}

export function headline({ table, arrival, records, lost, delay, partitions }: TableProfile): string {
  // A generator's or a job's rows have no feed, yet come one by one.
  const trickles = arrival === 'backlog' && partitions.some(({ silence }) => silence > 0);
  const how = ARRIVALS[trickles ? 'explicit' : arrival];
  const watermark = delay === undefined ? 'its own watermark expression' : `a delay of ${formatDuration(delay)}`;
  const loss = lost === 0 ? 'none' : grouped(lost);
  const part = lost === 0 ? '' : ` (${percent(lost / records)})`;
  return `${how} with ${watermark}, ${table} loses ${loss} of ${counted(records, 'record')}${part}.`;
}

export function replayWords({ replay }: BacklogLoss): string {
  return replay === 'recorded' ? 'as recorded' : 'if live';
}

export function replayAction({ replay }: BacklogLoss): string {
  return replay === 'recorded' ? 'Replay as recorded' : 'Pace by event time';
}

export function backlogSentence(loss: BacklogLoss): string {
  const { tables, replay, lost } = loss;
  return `Nothing is dropped only because ${listed(tables)} ${tables.length > 1 ? 'are' : 'is'} read as a backlog, all at once. Replayed ${replay === 'recorded' ? 'as recorded' : 'at the pace of event time'} (--arrival ${replay}), the same job loses ${counted(lost, 'record')}.`;
}

export function delayTable({ delays }: TableProfile): TextTable {
  return [
    ['Keeps', 'Delay', 'Still loses', 'Results wait'],
    ...delays.map(({ share, delay, lost, wait }) => [
      percent(share),
      exactly(delay),
      grouped(lost),
      Number.isNaN(wait) ? 'no results' : formatDuration(wait, wait < MINUTE ? 1 : 2),
    ]),
  ];
}

export function delayNotes({ outOfReach }: TableProfile): string[] {
  const unreachable = `No delay keeps ${listed(outOfReach.map(percent))}: some records are lost for another reason, such as a NULL time.`;
  return [
    ...(outOfReach.length > 0 ? [unreachable] : []),
    'Each row is a run with that delay. The wait is the mean event time from a record to its first result.',
  ];
}

export function culpritName({ column, value }: Culprit): string {
  return `${column} ${value === '' ? "''" : (value ?? 'NULL')}`;
}

/** What follows the culprit's name. */
export function culpritText({ cause, lost, by, records }: Culprit, profile: TableProfile): string {
  const part = `${grouped(lost)} of ${grouped(profile.lost)}`;
  const share = `It sends ${percent(records.length / profile.records)} of the records`;
  if (Number.isNaN(by)) return `${part}, which have no event time. ${share}.`;
  const about = `about ${roughly(Math.max(0, by))}`;
  if (cause === 'fast-clock')
    return `causes ${part}, ${about} ahead. A fast clock: its times push the watermark past the records of others. ${share}.`;
  const why =
    cause === 'slow-clock'
      ? 'A slow clock: all its records are behind by the same amount'
      : 'Slow delivery: the lag varies from record to record';
  return `${part}, ${about} behind. ${why}. ${share}.`;
}

/** What the culprits leave to be said. */
export function blameNotes({ culprits, lost, lostToStrays }: TableProfile): string[] {
  if (lost === 0) return ['There is no culprit, since nothing is lost.'];
  const none = 'There is no culprit: no partition or column value holds far more than its share of the loss.';
  const strays = `${grouped(lostToStrays)} of the ${grouped(lost)} were overtaken by stray records with times far ahead of the rest.`;
  return [...(culprits.length === 0 ? [none] : []), ...(lostToStrays > lost / 4 ? [strays] : [])];
}

/** Of many partitions, those that stand out most. */
export function partitionTable({ partitions, idleTimeout }: TableProfile): TextTable {
  const oddness = ({ silence, silenceAtEnd, skew }: (typeof partitions)[number]): number =>
    Math.max(silence, silenceAtEnd, skew);
  const shown = partitions.toSorted((a, b) => oddness(b) - oddness(a)).slice(0, MOST_PARTITIONS_LISTED);
  return [
    ['Partition', 'Records', 'Lost', 'Longest silence', 'Skew'],
    ...shown
      .sort((a, b) => a.partition - b.partition)
      .map(({ partition, records, lost, silence, silenceAtEnd, skew }) => [
        String(partition),
        grouped(records),
        grouped(lost),
        idleTimeout === undefined
          ? 'unknown'
          : `${roughly(Math.max(silence, silenceAtEnd))}${silenceAtEnd > silence ? ', to the end' : ''}`,
        records === 0 ? 'none' : roughly(skew),
      ]),
  ];
}

export function partitionNotes({ partitions, idleTimeout }: TableProfile): string[] {
  const left = partitions.length - MOST_PARTITIONS_LISTED;
  return [
    idleTimeout === undefined
      ? 'The records came all at once, so silences and a safe idle timeout cannot be told.'
      : `An idle timeout of ${formatDuration(idleTimeout)} is safe for this sample: it outlasts every silence after which a partition spoke again.`,
    ...(left > 0 ? [`${counted(left, 'partition has', 'partitions have')} shorter silences and less skew.`] : []),
  ];
}

export function trustNotes({ records, span, delays, tooFewFor }: TableProfile): string[] {
  const needed = (share: number): number => Math.round(1 / (1 - share));
  const thin = delays.filter(({ share }) => share < 1 && records < FEWEST_BEYOND * needed(share));
  const unseen = span.length < DAY ? ' It covers less than a day, so it may miss nightly batches and outages.' : '';
  return [
    `The sample has ${counted(records, 'record')} over ${formatDuration(span.length, 2)}, from ${span.from} to ${span.to}.${unseen}`,
    ...tooFewFor.map((share) => `That is too few to tell ${percent(share)}, which takes ${grouped(needed(share))}.`),
    ...thin.map(({ share }) => `The delay for ${percent(share)} rests on fewer than ${FEWEST_BEYOND} late records.`),
    '100% means all of this sample: a later record may be later still.',
  ];
}
