import { fateAt, type Fates } from '../../trace/fates';
import { standingAt } from '../../trace/ledger';
import { containing, operatorsFeeding } from '../../trace/lineage';
import { countUpTo, sourceWatermark, watermarkAt } from '../../trace/lookup';
import type { JobRun } from '../../trace/run';
import { NEVER, NONE, type Trace } from '../../trace/trace';
import { DropReason, Fate } from '../../trace/vocabulary';
import { formatDuration } from '../../values/duration';
import { formatValue } from '../../values/format';
import { isRetraction, type ChangeKind } from '../../values/value';
import { namesFor } from '../naming';
import { capitalised, type Phrase } from '../phrases';
import { describeDiscard, describeDrop } from '../reasons';
import { factsOf, type Inspection } from './inspection';

const STATUS: Record<Fate, [string, Inspection['tone']]> = {
  [Fate.onTime]: ['on time', 'plain'],
  [Fate.behind]: ['behind the watermark, used', 'behind'],
  [Fate.missedSome]: ['partly too late', 'behind'],
  [Fate.filtered]: ['filtered out', 'plain'],
  [Fate.dropped]: ['dropped', 'drop'],
  [Fate.unrelated]: ['for another output', 'plain'],
};

interface Decision {
  operator: number;
  comparison?: string;
}

export function inspectRecord(job: JobRun, fates: Fates, record: number, step: number): Inspection {
  const { trace } = job;
  const { records } = trace;
  const names = namesFor(trace);
  const { columns, table } = trace.sources[records.source[record]];
  const row = job.recordRow(record);
  const known = {
    title: capitalised(names.record(record)),
    values: columns.map(({ name, type }, i): [string, string | null] => [name, formatValue(row[i], type, trace.zone)]),
  };
  const eventTime = { 'Event time': names.full(records.time[record]) };
  if (records.step[record] > step)
    return { ...known, status: 'not read yet', tone: 'plain', facts: factsOf(eventTime) };

  const fate = fateAt(fates, record, step);
  const lost = fate === Fate.dropped || fate === Fate.missedSome;
  const decision = lost ? dropDecision(trace, fates.drop[record]) : keepDecision(trace, fates, record, fate);
  const [status, tone] = STATUS[fate];
  return {
    ...known,
    status,
    tone,
    span: decision && trace.operators[decision.operator].span,
    lost: lost ? { table, record } : undefined,
    facts: factsOf({
      ...eventTime,
      'Watermark met': describeWatermarkMet(trace, record),
      'Decided by': decision && trace.operators[decision.operator].label,
      Comparison: decision?.comparison,
      Why: lost ? describeDrop(trace, fates.drop[record]) : undefined,
      Now: fate === Fate.dropped ? undefined : describeStanding(trace, fates, record, step),
    }),
  };
}

function describeWatermarkMet(trace: Trace, record: number): Phrase[] {
  const names = namesFor(trace);
  const series = sourceWatermark(trace, trace.records.source[record]);
  const rise = countUpTo(series, trace.records.step[record] - 1) - 1;
  if (rise < 0) return ['none yet'];
  const lead = trace.records.time[record] - series.value[rise];
  const gap = lead === 0 ? 'level with it' : `${formatDuration(Math.abs(lead), 2)} ${lead > 0 ? 'ahead' : 'behind'}`;
  const cause = series.cause[rise] === NONE ? [] : [', raised by ', names.link(series.cause[rise])];
  return [names.watermark(series.value[rise]), ...cause, Number.isFinite(lead) ? `. This record is ${gap}.` : ''];
}

function dropDecision(trace: Trace, drop: number): Decision {
  const { drops } = trace;
  const names = namesFor(trace);
  const [time, bound] = [names.time(drops.time[drop]), names.watermark(drops.bound[drop])];
  const watermark = `watermark ${names.watermark(drops.watermark[drop])}`;
  const { allowedLateness } = trace.operators[drops.operator[drop]];
  const lateness = allowedLateness ? ` + allowed lateness ${formatDuration(allowedLateness)}` : '';
  const comparisons: Record<DropReason, string | undefined> = {
    [DropReason.windowClosed]: `window’s last instant ${names.time(drops.bound[drop] - 1)}${lateness} ≤ ${watermark}`,
    [DropReason.behindEmitted]: `time ${time} ≤ last emitted ${bound}`,
    [DropReason.atOrBehindWatermark]: `time ${time} ≤ ${watermark}`,
    [DropReason.byFunction]: `time ${time} ≤ ${watermark}`,
    [DropReason.behindWatermark]: `time ${time} < ${watermark}`,
    [DropReason.behindKey]: `time ${time} ≤ its key’s last timer ${bound}`,
    [DropReason.partnersExpired]: `a partner’s time ≤ expired up to ${bound}`,
    [DropReason.nullTime]: 'time IS NULL',
    [DropReason.unflushed]: undefined,
  };
  return { operator: drops.operator[drop], comparison: comparisons[drops.reason[drop] as DropReason] };
}

/** The first operator that took the record in, or the one that let it go. */
function keepDecision(trace: Trace, fates: Fates, record: number, fate: Fate): Decision | undefined {
  const { panes, holds, records } = trace;
  if (fate === Fate.filtered) return { operator: trace.discards.operator[fates.discard[record]] };
  const names = namesFor(trace);
  const onPath = operatorsFeeding(trace, fates.output);
  const has = containing(trace, record);
  const metBy = (operator: number): number =>
    watermarkAt(trace.watermarks[trace.operators[operator].watermark], records.step[record] - 1);
  const against = (operator: number, left: string, value: number): Decision => {
    if (trace.operators[operator].timeDomain === 'processing') {
      return { operator, comparison: 'it goes by the wall clock, so nothing is late' };
    }
    const watermark = metBy(operator);
    const sign = value > watermark ? '>' : '≤';
    const tolerated = value > watermark ? '' : ', which this operator allows';
    const comparison = `${left} ${names.time(value)} ${sign} watermark ${names.watermark(watermark)}${tolerated}`;
    return { operator, comparison: watermark === -Infinity ? 'no watermark yet, so nothing is late' : comparison };
  };
  const hold = holds.origin.findIndex((origin, each) => origin === record && onPath[holds.operator[each]] === 1);
  const pane = panes.origin.findIndex((origin, each) => onPath[panes.operator[each]] === 1 && has(origin));
  if (pane >= 0 && (hold < 0 || panes.operator[pane] <= holds.operator[hold])) {
    return against(panes.operator[pane], 'window’s last instant', panes.end[pane] - 1);
  }
  return hold < 0 ? undefined : against(holds.operator[hold], 'time', records.time[record]);
}

function isTakenBack(trace: Trace, output: number, record: number, step: number): boolean {
  const rows = trace.outputs[output];
  const has = containing(trace, record);
  let standing = 0;
  for (let row = countUpTo(rows, step) - 1; row >= 0; row--) {
    if (has(rows.origin[row])) standing += isRetraction(rows.change[row] as ChangeKind) ? -1 : 1;
  }
  return standing <= 0;
}

function describeStanding(trace: Trace, fates: Fates, record: number, step: number): string | undefined {
  switch (standingAt(fates, record, step)) {
    case 'inResults':
      return isTakenBack(trace, fates.output, record, step)
        ? 'It was in the output, and has been taken back.'
        : 'It is in the output.';
    case 'waiting':
      return fates.keptUntil[record] === NEVER ? 'It is waiting, and still is when the run ends.' : 'It is waiting.';
    case 'filtered':
      return fates.discard[record] === NONE ? undefined : describeDiscard(trace, fates.discard[record]);
    default:
      return undefined;
  }
}
