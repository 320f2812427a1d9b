import { clockChangeBetween } from '../../trace/clock-change';
import { watermarkThatLoses } from '../../trace/drop-cause';
import { computeFates, fateAt } from '../../trace/fates';
import { recordsOf } from '../../trace/lineage';
import { rangeAt, statusAt, watermarkAt, watermarkMet } from '../../trace/lookup';
import { NONE, type Trace } from '../../trace/trace';
import { DiscardReason, DropReason, Fate, PaneEvent, PartitionStatus, RemarkKind } from '../../trace/vocabulary';
import { counted } from '../../values/counts';
import { capitalised, listed, spaced, type Phrase, type Sentence } from '../phrases';
import { describeDiscard, describeDrop } from '../reasons';
import { describeBatchEnd } from './mini-batch-sentences';
import { entriesOf, paneEventsOf, paneResult, remarksOf, sourcesOf, windowsOf, type Moment } from './moment';

/** No condition of the user's turned these away. */
const LEFT_OUT: number[] = [DiscardReason.outranked, DiscardReason.duplicate, DiscardReason.unmatched];

/** What became of the record that this step read. */
export function describeArrival(moment: Moment, record: number): Sentence {
  const { trace, fates, names, step } = moment;
  const name = capitalised(names.recordAt(record));
  const say = (lead: string, tone: Sentence['tone'], rest: Phrase[]): Sentence => ({ lead, tone, rest, record });
  switch (fateAt(fates, record, step)) {
    case Fate.dropped:
      return say(
        `${name} was dropped.`,
        'drop',
        spaced(describeDrop(trace, fates.drop[record]), describeIdleness(moment, record)),
      );
    case Fate.missedSome: {
      const partners = trace.drops.reason[fates.drop[record]] === DropReason.partnersExpired;
      const lead = `${name} came too late for some of its ${partners ? 'partners' : 'windows'}.`;
      return say(
        lead,
        'behind',
        spaced(describeDrop(trace, fates.drop[record]), describeIdleness(moment, record), describeUse(moment, record)),
      );
    }
    case Fate.filtered: {
      const elsewhere = listed(otherOutputsOf(trace, fates.output, record));
      const out = LEFT_OUT.includes(trace.discards.reason[fates.discard[record]]) ? 'is left out' : 'was filtered out';
      const lead = elsewhere ? `${name} goes to ${elsewhere} instead.` : `${name} ${out}.`;
      const late =
        fates.behind[record] && out !== 'is left out'
          ? `It is behind the watermark, ${names.watermark(watermarkMet(trace, record))}.`
          : '';
      return say(lead, 'plain', spaced(late, describeDiscard(trace, fates.discard[record])));
    }
    case Fate.unrelated:
      return say(`${name} was read for another output.`, 'plain', []);
    case Fate.behind: {
      const met = watermarkMet(trace, record);
      // With several tables, the chart's watermark is their minimum and not this one.
      const whose = sourcesOf(moment).length > 1 ? 'its table’s' : 'the';
      const where =
        trace.records.time[record] === met
          ? `level with ${whose} watermark`
          : `behind ${whose} watermark, ${names.watermark(met)}`;
      return say(`${name} is ${where}, yet it counts.`, 'behind', describeUse(moment, record));
    }
    case Fate.onTime: {
      const watermarked = watermarkMet(trace, record) !== -Infinity;
      return say(`${name} ${watermarked ? 'is on time' : 'arrives'}.`, 'plain', describeUse(moment, record));
    }
  }
}

/** The price of an idle timeout: a record that its own partition's watermark would have kept. */
function describeIdleness({ trace, fates, step }: Moment, record: number): string {
  const [source, partition] = [trace.records.source[record], trace.records.partition[record]];
  const { partitionWatermarks, operator, table } = trace.sources[source];
  const own = trace.watermarks[partitionWatermarks.at(partition) ?? trace.operators[operator].watermark];
  const several = partitionWatermarks.length > 0;
  const wasIdle = statusAt(trace, source, several ? partition : NONE, step - 1) === PartitionStatus.idle;
  if (!wasIdle || !(watermarkAt(own, step - 1) < watermarkThatLoses(trace, fates.drop[record]))) return '';
  return `${several ? 'Its partition' : `Table ${table}`} counted as idle, so the watermark had gone on without it.`;
}

const usedByOutput = new WeakMap<Trace, Uint8Array[]>();

function otherOutputsOf(trace: Trace, output: number, record: number): string[] {
  if (trace.outputs.length === 1) return [];
  const fates = usedByOutput.get(trace) ?? trace.outputs.map((_, each) => computeFates(trace, each).fate);
  usedByOutput.set(trace, fates);
  const used = (each: number): boolean => each !== output && fates[each][record] <= Fate.missedSome;
  return trace.outputs.filter((_, each) => used(each)).map(({ name }) => name);
}

function describeUse(moment: Moment, record: number): Phrase[] {
  const matches = describeMatches(moment, record);
  const use = spaced(
    describeClockChange(moment, record),
    describeForgetting(moment, record),
    describeWindows(moment, record),
    matches,
    describeHold(moment, record, matches.length > 0),
  );
  if (use.length > 0) return use;
  const { fates, step, trace } = moment;
  if (fates.keptUntil[record] === step) return [];
  if (fates.resultStep[record] === step) {
    const waiting = trace.operators.filter(({ timeDomain }, index) => moment.onPath[index] && timeDomain === 'event');
    if (waiting.length === 0) return ['It waits for no watermark.'];
    return waiting.every(({ kind }) => kind === 'window-table')
      ? ['With no aggregate, it is only labelled with its window, and waits for nothing.']
      : [];
  }
  if (fates.keptUntil[record] > step)
    return [trace.batch ? 'Its result waits for the end of the input.' : 'It waits in the open window.'];
  return fates.discard[record] === NONE ? [] : [describeDiscard(trace, fates.discard[record])];
}

/** Said of the first record past a change, whose time may look earlier than those before it. */
function describeClockChange({ trace, names }: Moment, record: number): string | undefined {
  const { time, source } = trace.records;
  const change = source[record - 1] === source[record] && clockChangeBetween(names, time[record - 1], time[record]);
  return change ? `Just before it, the ${change.name} for daylight saving.` : undefined;
}

function describeForgetting(moment: Moment, record: number): string | undefined {
  const remark = remarksOf(moment, RemarkKind.forgotten).at(0);
  if (!remark) return undefined;
  const { keyLabels, recordKeys } = moment.trace.operators[remark.operator];
  const key = keyLabels[recordKeys?.[record] ?? NONE] ?? 'its key';
  const operator = moment.names.operator(remark.operator);
  return `The state ${remark.text} for ${key}, so ${operator} starts afresh.`;
}

function describeWindows(moment: Moment, record: number): string | undefined {
  const { paneEvents, panes } = moment.trace;
  const updates = paneEventsOf(moment).filter((event) => paneEvents.kind[event] === PaneEvent.updated);
  // Later operators' panes fill from this step's firings, not from the record.
  const operator = panes.operator[paneEvents.pane[updates[0]]];
  const own = updates.filter((event) => panes.operator[paneEvents.pane[event]] === operator);
  if (own.length === 0 || !recordsOf(moment.trace, paneEvents.origin[own[0]]).includes(record)) return undefined;
  const joined = own.map((event) => paneEvents.pane[event]);
  const windows = windowsOf(moment, joined);
  if (windows.length > 1) return `It counts in ${counted(windows.length, 'window')}: ${listed(windows, 2)}.`;

  const [pane] = joined;
  // Under grouping sets it joins one pane for each set.
  const latest = new Map(own.map((event) => [paneEvents.pane[event], event]));
  const results = [...latest.values()].map((event) => paneResult(moment, event).trimStart());
  const window = `${windows[0]} ${listed(results, 2)}`.trimEnd();
  const merged = panes.step[pane] === moment.step ? panes.mergedInto.filter((into) => into === pane).length : 0;
  if (merged > 1) return `It bridges ${merged} sessions, which merge into ${window}.`;
  if (merged === 1) return `It stretches its session to ${window}.`;
  if (panes.firedStep[pane] < moment.step) return `Its window ${window} has fired, but is kept for late rows.`;
  const byClock = moment.trace.operators[operator].timeDomain === 'processing';
  if (moment.fates.behind[record] && !byClock) return `Its window ${window} is still open.`;
  return `${byClock ? 'By the wall clock, it' : 'It'} ${panes.step[pane] === moment.step ? 'opens' : 'joins'} window ${window}.`;
}

function describeMatches(moment: Moment, record: number): Phrase[] {
  const { matches, operators } = moment.trace;
  const partners = entriesOf(moment, matches, (match) => matches.operator[match]).flatMap((match) => {
    const { kind } = operators[matches.operator[match]];
    if (kind === 'match' || kind === 'temporal-join') return [];
    const pair = [matches.first[match], matches.second[match]];
    return pair.includes(record) ? pair.filter((origin) => origin !== record) : [];
  });
  if (partners.length === 0) return [];
  if (partners.length === 1 && partners[0] >= 0) return ['It matches ', moment.names.link(partners[0]), '.'];
  return [`It matches ${counted(partners.length, 'row')} of the other side.`];
}

function describeHold(moment: Moment, record: number, matched: boolean): string | undefined {
  const { trace, names, step, onPath } = moment;
  const { holds } = trace;
  const [from, to] = rangeAt(holds, step);
  for (let hold = from; hold < to; hold++) {
    if (holds.origin[hold] !== record || !onPath[holds.operator[hold]]) continue;
    const operator = capitalised(names.operator(holds.operator[hold]));
    const until = holds.until[hold];
    const { kind, wording, watermark, inputs } = trace.operators[holds.operator[hold]];
    if (holds.endStep[hold] === step) return undefined;
    if (holds.bundled[hold]) {
      return `${operator} collects it for a mini-batch, which ends ${describeBatchEnd(trace, holds.operator[hold])}.`;
    }
    if (kind === 'join' && !matched) return 'It has no partner yet, and is kept whatever the watermark.';
    if (Number.isNaN(until)) {
      return wording.kept?.replace('{time}', names.time(trace.records.time[record])) ?? `${operator} keeps it for now.`;
    }
    if (until <= watermarkAt(trace.watermarks[watermark], step - 1)) {
      return `${operator} can still use it, and holds it until the watermark next moves.`;
    }
    const reached = `${inputs.length > 1 ? 'both watermarks reach' : 'the watermark reaches'} ${names.time(until)}`;
    if (kind === 'interval-join') return `It ${matched ? '' : 'has no partner yet, and '}is kept until ${reached}.`;
    return `${operator} holds it until ${reached}${kind === 'temporal-join' ? ', when its version is certain' : ''}.`;
  }
  return undefined;
}
