import type { Fates } from '../../trace/fates';
import { standingAt } from '../../trace/ledger';
import { countUpTo, lastStep, sourceWatermark, watermarkAt } from '../../trace/lookup';
import type { JobRun } from '../../trace/run';
import { NEVER, NONE } from '../../trace/trace';
import { PaneEvent, StepKind } from '../../trace/vocabulary';
import { counted } from '../../values/counts';
import { formatDuration } from '../../values/duration';
import { plainText, spaced, type Phrase, type Sentence } from '../phrases';
import { describeArrival } from './arrival-sentence';
import { describeChanges } from './change-sentence';
import { describeEndedBatch, describeHeldWatermark, describeOpenBatch } from './mini-batch-sentences';
import { momentOf, sourcesOf, type Moment } from './moment';
import { describeHoldingBack, describeLaterDrops, describeRises, describeWaitForTick } from './progress-sentences';
import { describeReleases } from './release-sentences';
import { describePauses, describeStatusChanges } from './status-sentences';
import { describeExpired, describeVerdicts } from './verdict-sentences';

const ALL_FIRINGS = [PaneEvent.firedEarly, PaneEvent.firedOnTime, PaneEvent.firedLate];

/** What one step did and why, with its real values, as seen from the output that the fates belong to. */
export function describeStep(job: JobRun, fates: Fates, step: number): Sentence {
  const moment = momentOf(job.trace, fates, step);
  const last = step === lastStep(job.trace);
  if (last && job.failure) return { lead: 'The job failed here.', tone: 'behind', rest: [job.failure.message] };
  const changes = describeChanges(moment, job.outputRows[fates.output]);
  const endedBatch = describeEndedBatch(moment);
  const sentence = describeCause(moment, changes, endedBatch !== '');
  return {
    ...sentence,
    rest: spaced(
      sentence.rest,
      describeHeldWatermark(moment),
      endedBatch && `${endedBatch} ${changes || 'The output stays as it is.'}`,
      describeExpired(moment),
      describeLaterDrops(moment),
      ...describePauses(moment),
      last ? describeStandstill(moment) : '',
      last ? describeOpenBatch(moment) : '',
    ),
  };
}

/** The changes at the end of a mini-batch are told with that. */
function describeCause(moment: Moment, changes: string, endsBatch: boolean): Sentence {
  const { steps } = moment.trace;
  const subject = steps.subject[moment.step];
  switch (steps.kind[moment.step] as StepKind) {
    case StepKind.start:
      return describeStart(moment);
    case StepKind.record:
      return describeRecord(moment, subject, endsBatch ? '' : changes);
    case StepKind.tick:
      return describeTick(moment);
    case StepKind.timer: {
      const releases = describeReleases(moment, ALL_FIRINGS, true);
      const outcome = spaced(releases && `It ${releases}.`, describeVerdicts(moment));
      return {
        lead: `A timer on the wall clock goes off at ${clockOf(moment)}.`,
        tone: 'pane',
        rest: outcome.length > 0 || endsBatch ? outcome : [changes || 'The output stays as it is.'],
      };
    }
    case StepKind.endOfInput:
      return moment.trace.batch ? describeEndOfBatch(moment, subject, changes) : describeEnd(moment, subject);
  }
}

function describeStart({ trace }: Moment): Sentence {
  const { count } = trace.records;
  if (lastStep(trace) === 0)
    return { lead: 'There is nothing to read.', tone: 'plain', rest: ['The job’s tables have no rows.'] };
  const rest =
    count > 0 ? [`Press Play to read ${counted(count, 'record')} in the order of arrival, top to bottom.`] : [];
  const mode = trace.batch ? 'This is batch mode: there is no watermark, so nothing can be late.' : '';
  return { lead: 'Nothing has been read yet.', tone: 'plain', rest: spaced(mode, rest) };
}

function describeRecord(moment: Moment, record: number, changes: string): Sentence {
  const arrival = describeArrival(moment, record);
  const rises = describeRises(moment);
  const byRecord = describeReleases(moment, [PaneEvent.firedEarly, PaneEvent.firedLate], false);
  const byWatermark = describeReleases(moment, [PaneEvent.firedOnTime], true);
  const statuses = describeStatusChanges(moment);
  // News of a partition says enough about who waits for whom.
  const holdingBack = statuses.length === 0 ? describeHoldingBack(moment) : undefined;
  const verdicts = describeVerdicts(moment);
  const atOnce = !byRecord && !byWatermark && verdicts.length === 0 ? changes : '';
  // After a sentence about an operator, "it" would be that operator.
  const afterOperator = /(^|\. )The [^]*$/.test(plainText(arrival.rest));
  const riser = atOnce || byRecord || afterOperator ? 'The record' : 'It';
  const rest = spaced(
    arrival.rest,
    byRecord && `That ${byRecord}.`,
    atOnce,
    rises && `${riser} raises ${rises}${byWatermark ? `, which ${byWatermark}` : ''}.`,
    verdicts,
    ...statuses,
    holdingBack,
    rises || holdingBack ? undefined : describeWaitForTick(moment, record),
  );
  return { ...arrival, rest };
}

function describeTick(moment: Moment): Sentence {
  const rises = describeRises(moment);
  const releases = describeReleases(moment, ALL_FIRINGS, true);
  const statuses = describeStatusChanges(moment);
  const rest = spaced(
    ...statuses,
    rises && statuses.length === 0 ? describeOrigin(moment) : '',
    releases && `The new watermark ${releases}.`,
    describeVerdicts(moment),
    describeHoldingBack(moment),
  );
  const lead = `The tick at ${clockOf(moment)} ${rises ? `raises ${rises}` : statuses.length > 0 ? 'checks the sources' : 'leaves the watermark where it is'}.`;
  return { lead, tone: 'watermark', rest };
}

/** Where a lone source's new watermark comes from. */
function describeOrigin(moment: Moment): Phrase[] {
  const { trace, names, step } = moment;
  const [source, ...others] = sourcesOf(moment);
  const series = sourceWatermark(trace, source);
  const cause = series.cause[countUpTo(series, step) - 1];
  const { delay, partitions } = trace.sources[source];
  if (others.length > 0 || cause === NONE || delay === undefined) return [];
  const newest = partitions > 1 ? 'the slowest partition’s newest time' : 'the newest time read';
  const less = delay === 0 ? '' : `, less the delay of ${formatDuration(delay)}`;
  return [`That is ${newest}, from `, names.link(cause), `${less}.`];
}

function abandonsClockWindow({ trace, step, onPath }: Moment): boolean {
  const { operator, closedStep } = trace.panes;
  const isAbandoned = (each: number, pane: number): boolean =>
    onPath[each] === 1 && trace.operators[each].timeDomain === 'processing' && closedStep[pane] === NEVER;
  return step === lastStep(trace) && operator.some(isAbandoned);
}

function describeEnd(moment: Moment, source: number): Sentence {
  const { sources } = moment.trace;
  if (source === NONE) return { lead: 'The query’s constant rows are read.', tone: 'plain', rest: [] };
  const releases = describeReleases(moment, ALL_FIRINGS, true);
  const alone = sources.length === 1;
  if (!releases && abandonsClockWindow(moment)) {
    const rest = ['A window on the wall clock does not fire at the end of input, so Flink loses the one that is open.'];
    return { lead: 'The input ends.', tone: 'behind', rest };
  }
  if (sources[source].generator === 'none' && !releases) {
    return {
      lead: alone ? 'The input ends.' : `Table ${sources[source].table} has no more rows.`,
      tone: 'plain',
      rest: describeVerdicts(moment),
    };
  }
  if (watermarkAt(sourceWatermark(moment.trace, source), moment.step) !== Infinity) {
    const rest = [
      'It still counts as idle, so Flink loses its final watermark, and what waits for that never comes out.',
    ];
    return { lead: `Table ${sources[source].table} ends.`, tone: 'behind', rest };
  }
  return {
    lead: alone ? 'The input ends.' : `Table ${sources[source].table} ends.`,
    tone: 'watermark',
    rest: spaced(
      `No more can come, so ${alone ? 'the' : 'its'} watermark jumps to the end of time${releases ? `, which ${releases}` : ''}.`,
      describeVerdicts(moment),
      describeHoldingBack(moment),
    ),
  };
}

function describeEndOfBatch(moment: Moment, source: number, changes: string): Sentence {
  if (source === NONE || moment.step < lastStep(moment.trace)) {
    const lead =
      source === NONE ? 'The query’s constant rows are read.' : `Table ${moment.trace.sources[source].table} ends.`;
    return { lead, tone: 'plain', rest: spaced(changes) };
  }
  const releases = describeReleases(moment, ALL_FIRINGS, false);
  const outcome = `In batch mode nothing is late: the job has now read every row${releases && `, and ${releases}`}.`;
  return { lead: 'The input ends.', tone: 'pane', rest: spaced(outcome, changes) };
}

function describeStandstill({ trace, fates, step }: Moment): string {
  const { holds, records, sources } = trace;
  if (sources.every((source) => source.bounded)) return '';
  // A version, or a row of a regular or lookup join, is kept for others and waits for nothing itself.
  const kept = new Uint8Array(records.count);
  holds.origin.forEach((origin, hold) => {
    if (origin >= 0 && holds.endStep[hold] === NEVER && Number.isNaN(holds.until[hold])) kept[origin] = 1;
  });
  const waiting = kept.reduce(
    (sum, isKept, record) => sum + Number(!isKept && standingAt(fates, record, step) === 'waiting'),
    0,
  );
  if (waiting === 0) return '';
  return `The input stays open, and ${counted(waiting, 'record is', 'records are')} left waiting.`;
}

function clockOf({ trace, step }: Moment): string {
  const clock = trace.steps.clock[step];
  return clock >= 1000 && clock < 60_000 ? `${clock / 1000} s` : formatDuration(clock);
}
