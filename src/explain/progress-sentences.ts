import { countUpTo, rangeAt, slowestPartition, sourceWatermark, statusAt, watermarkAt } from '../trace/lookup';
import { NONE, type Trace } from '../trace/trace';
import { PaneEvent, PartitionStatus, StepKind } from '../trace/vocabulary';
import { formatDuration } from '../values/duration';
import { heedsWatermark, paneEventsOf, windowsOf, type Moment } from './moment';
import { capitalised, counted, listed, spaced, type Phrase } from './phrases';
import { describeDrop } from './reasons';

export function sourcesOf({ trace, onPath }: Moment): number[] {
  return trace.sources.flatMap((source, index) => (onPath[source.operator] ? [index] : []));
}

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
    if (slowest !== NONE)
      return `The watermark follows the slowest partition, and partition ${slowest} ${at(partitionWatermarks[slowest])}.`;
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

export function describeStatusChanges(moment: Moment): string[] {
  const { trace, step } = moment;
  const { idleness } = trace;
  const [from, to] = rangeAt(idleness, step);
  const sources = sourcesOf(moment);
  const groups = new Map<string, { source: number; status: number; resumes: boolean; partitions: number[] }>();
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
  return [...groups.values()].map(({ source, status, resumes, partitions }) => {
    const { table, idleTimeout } = trace.sources[source];
    const many = partitions.length > 1;
    const of = sources.length > 1 ? ` of ${table}` : '';
    const who =
      partitions.length === 0 ? `Table ${table}` : `Partition${many ? 's' : ''} ${listed(partitions.map(String))}${of}`;
    const is = many ? 'are' : 'is';
    if (status === PartitionStatus.idle)
      return `${who} ${is} idle after ${formatDuration(idleTimeout)} of quiet, and no longer ${many ? 'hold' : 'holds'} anything back.`;
    if (status === PartitionStatus.heldBack) return `${who} ${is} too far ahead, so alignment pauses reading there.`;
    return `${who} ${is} ${resumes ? 'no longer too far ahead, so reading goes on there' : 'active again'}.`;
  });
}

const FIRINGS = [
  [PaneEvent.firedEarly, ' early'],
  [PaneEvent.firedOnTime, ''],
  [PaneEvent.firedLate, ' again, late'],
] as const;

/** What was let go in this step: `fires window 12:00–12:05 (n 4)`, `releases 3 waiting rows`. */
export function describeReleases(moment: Moment, kinds: readonly PaneEvent[], withHolds: boolean): string {
  const { trace, step, onPath, fates } = moment;
  const { paneEvents, holds, notes } = trace;
  const events = paneEventsOf(moment);
  const clauses = FIRINGS.filter(([kind]) => kinds.includes(kind)).flatMap(([kind, when]) => {
    const fired = events.filter((event) => paneEvents.kind[event] === kind);
    const windows = windowsOf(
      moment,
      fired.map((event) => paneEvents.pane[event]),
    );
    if (windows.length === 0) return [];
    if (windows.length > 1)
      return [`fires ${windows.length} windows${when}${windows.length === 2 ? `, ${listed(windows)}` : ''}`];
    const note = fired.length === 1 ? notes[paneEvents.note[fired[0]]] : undefined;
    return [`fires window ${windows[0]}${when}${note ? ` (${note})` : ''}`];
  });
  const freed: number[] = [];
  for (let hold = withHolds ? countUpTo(holds, step) - 1 : NONE; hold >= 0; hold--) {
    const ends = holds.endStep[hold] === step && onPath[holds.operator[hold]];
    // A pattern keeps rows past their watermark, and has sentences of its own.
    if (ends && !Number.isNaN(holds.until[hold]) && trace.operators[holds.operator[hold]].kind !== 'match')
      freed.push(hold);
  }
  const [from, to] = rangeAt(trace.outputs[fates.output], step);
  const kind = trace.operators[holds.operator[freed[0]]]?.kind;
  const rows =
    freed.length === 1 && holds.step[freed[0]] === step ? 'it at once' : counted(freed.length, 'waiting row');
  if (kind === 'interval-join') clauses.push(`lets the join forget ${counted(freed.length, 'row')}`);
  else if (kind) clauses.push(`${to > from || kind === 'temporal-join' ? 'releases' : 'lets go of'} ${rows}`);
  return clauses.join(' and ');
}

/** Records that were read earlier and are lost only now, further down the job. */
export function describeLaterDrops({ trace, fates, step, names }: Moment): Phrase[] {
  const [from, to] = rangeAt(fates.dropped, step);
  const lost = [...fates.dropped.record.subarray(from, to)].filter((record) => trace.records.step[record] < step);
  if (lost.length === 0) return [];
  const [first] = lost;
  const others = lost.length > 1 ? `, with ${lost.length - 1} more` : '';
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
