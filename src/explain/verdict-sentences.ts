/** What joins and patterns decided in a step about rows that they had been holding. */
import { recordsOf } from '../trace/lineage';
import { rangeAt } from '../trace/lookup';
import { DiscardReason } from '../trace/vocabulary';
import { entriesOf, type Moment } from './moment';
import { capitalised, counted, listed, spaced, type Phrase } from './phrases';

export function describeVerdicts(moment: Moment): Phrase[] {
  return spaced(describeVersions(moment), describePatterns(moment), describeUnmatched(moment), describePadded(moment));
}

function ofKind(
  moment: Moment,
  table: Moment['trace']['matches'] | Moment['trace']['discards'],
  kind: string,
): number[] {
  const operatorOf = (entry: number): number => table.operator[entry];
  return entriesOf(moment, table, operatorOf).filter(
    (entry) => moment.trace.operators[operatorOf(entry)].kind === kind,
  );
}

function subject({ names }: Moment, record: number): Phrase {
  return { text: capitalised(names.record(record)), record };
}

function describeVersions(moment: Moment): Phrase[] | string {
  const { trace, names } = moment;
  const { first, second } = trace.matches;
  const answers = ofKind(moment, trace.matches, 'temporal-join');
  if (answers.length === 0) return '';
  const [row, version] = [first[answers[0]], second[answers[0]]];
  if (answers.length > 1 || row < 0 || version < 0)
    return `The join gives ${counted(answers.length, 'row')} the version that was in force at the row’s own time.`;
  const since = names.time(trace.records.time[version]);
  return [subject(moment, row), ` gets the version in force since ${since}, from `, names.link(version), '.'];
}

function describePatterns(moment: Moment): string {
  const { trace, names, fates, step, onPath } = moment;
  const output = trace.outputs[fates.output];
  const later = trace.operators.filter((_, index) => onPath[index]).findLast(({ kind }) => kind !== 'calc');
  const [from, to] = rangeAt(output, step);
  if (later?.kind !== 'match' || to === from) return '';
  if (to - from > 1) return `The pattern is found ${to - from} times.`;
  return `The pattern is found in ${listed(recordsOf(trace, output.origin[from]).map(names.record))}.`;
}

function describeUnmatched(moment: Moment): Phrase[] {
  const { discards } = moment.trace;
  const say = (kind: string, one: string, many: string): Phrase[] | string => {
    const origins = ofKind(moment, discards, kind)
      .filter((entry) => discards.reason[entry] === DiscardReason.unmatched)
      .map((entry) => discards.origin[entry])
      .filter((origin) => origin >= 0 && moment.fates.keptUntil[origin] > 0);
    if (origins.length === 0) return '';
    return origins.length === 1
      ? [subject(moment, origins[0]), ` ${one}.`]
      : `${counted(origins.length, 'row')} ${many}.`;
  };
  return spaced(
    say('temporal-join', 'finds no version for its time, and is left out', 'find no version, and are left out'),
    say('match', 'can be in no match, and is let go', 'can be in no match, and are let go'),
  );
}

/** An outer join's row comes out under its own origin only when it is padded. */
function describePadded(moment: Moment): Phrase[] | string {
  const { trace, fates, step, onPath } = moment;
  const last = trace.operators.filter((_, index) => onPath[index]).findLast(({ kind }) => kind !== 'calc');
  if (last?.kind !== 'interval-join' && last?.kind !== 'temporal-join') return '';
  const output = trace.outputs[fates.output];
  const alone = output.origin
    .subarray(...rangeAt(output, step))
    .filter((origin) => origin >= 0 && fates.keptUntil[origin] > 0);
  if (alone.length === 0) return '';
  return alone.length === 1
    ? [subject(moment, alone[0]), ' has found no partner, and comes out with NULLs.']
    : `${counted(alone.length, 'row')} have found no partner, and come out with NULLs.`;
}
