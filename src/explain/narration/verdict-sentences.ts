/** What joins, patterns and ranks decided in a step about rows that they had been holding. */
import { recordsOf } from '../../trace/lineage';
import { rangeAt } from '../../trace/lookup';
import type { OperatorKind } from '../../trace/trace';
import { DiscardReason, PaneEvent, RemarkKind } from '../../trace/vocabulary';
import { counted } from '../../values/counts';
import { capitalised, listedPhrases, spaced, type Phrase } from '../phrases';
import { entriesOf, paneEventsOf, remarksOf, type Moment } from './moment';

const LONGEST_PATTERN = 8;

export function describeVerdicts(moment: Moment): Phrase[] {
  return spaced(
    describeVersions(moment),
    describePatterns(moment),
    describeWinners(moment),
    describeUnmatched(moment),
    describePadded(moment),
  );
}

function ofKind(
  moment: Moment,
  table: Moment['trace']['matches'] | Moment['trace']['discards'],
  kind: OperatorKind,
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

/** The kind of the last operator before the output, not counting projections and filters. */
function lastKind({ trace, onPath }: Moment): OperatorKind | undefined {
  return trace.operators.findLast(({ kind }, index) => onPath[index] && kind !== 'calc')?.kind;
}

function outputOrigins({ trace, fates, step }: Moment): Int32Array {
  const output = trace.outputs[fates.output];
  return output.origin.subarray(...rangeAt(output, step));
}

function describePatterns(moment: Moment): Phrase[] | string {
  const found = lastKind(moment) === 'match' ? outputOrigins(moment) : [];
  if (found.length !== 1) return found.length === 0 ? '' : `The pattern is found ${counted(found.length, 'time')}.`;
  const roles = remarksOf(moment, RemarkKind.role);
  if (roles.length === 0 || roles.some(({ origin }) => origin < 0))
    return `The pattern is found in ${counted(recordsOf(moment.trace, found[0]).length, 'record')}.`;
  const { link } = moment.names;
  const spelled =
    roles.length <= LONGEST_PATTERN ? roles.map(({ text }) => text).join(' ') : counted(roles.length, 'row');
  if (roles.length === 1) return ['The pattern is found in ', link(roles[0].origin), '.'];
  return [
    `The pattern is found: ${spelled}, from `,
    link(roles[0].origin),
    ' to ',
    link(roles[roles.length - 1].origin),
    '.',
  ];
}

/** Which records a window's deduplication or Top-N kept, where it chose among records and not among results. */
function describeWinners(moment: Moment): Phrase[] {
  const { trace, names, onPath } = moment;
  const kind = lastKind(moment);
  if (kind !== 'window-deduplicate' && kind !== 'window-rank') return [];
  if (trace.operators.some((each, index) => onPath[index] && each.kind === 'window-aggregate')) return [];
  const fires = paneEventsOf(moment).some((event) => trace.paneEvents.kind[event] === PaneEvent.firedOnTime);
  const winners = [...new Set(outputOrigins(moment))];
  if (!fires || winners.length === 0 || winners.some((origin) => origin < 0)) return [];
  const links = winners.map((record) => [names.link(record)]);
  return [`${kind === 'window-rank' ? 'The Top-N' : 'The deduplication'} keeps `, ...listedPhrases(links), '.'];
}

/** A regular join drops its expired rows in silence, and a partner that comes later finds nothing. */
export function describeExpired(moment: Moment): Phrase[] | string {
  const { discards } = moment.trace;
  const origins = ofKind(moment, discards, 'join')
    .filter((entry) => discards.reason[entry] === DiscardReason.expired)
    .map((entry) => discards.origin[entry]);
  if (origins.length === 0) return '';
  const rows = origins.length === 1 && origins[0] >= 0 ? moment.names.link(origins[0]) : counted(origins.length, 'row');
  return ['The state TTL has run out on ', rows, ', which the join forgets.'];
}

function describeUnmatched(moment: Moment): Phrase[] {
  const { discards } = moment.trace;
  const say = (kind: OperatorKind, one: string, many: [string, string]): Phrase[] | string => {
    const origins = ofKind(moment, discards, kind)
      .filter((entry) => discards.reason[entry] === DiscardReason.unmatched)
      .map((entry) => discards.origin[entry])
      .filter((origin) => origin >= 0 && moment.fates.keptUntil[origin] > 0);
    if (origins.length === 0) return '';
    return origins.length === 1
      ? [subject(moment, origins[0]), ` ${one}.`]
      : `${many[0]} ${counted(origins.length, 'row')} that ${many[1]}.`;
  };
  return spaced(
    say('temporal-join', 'finds no version for its time, and is left out', ['The join leaves out', 'find no version']),
    say('window-join', 'has no partner in its window, and is left out', ['The join leaves out', 'have no partner']),
    say('match', 'can be in no match, and is let go', ['The pattern matcher lets go of', 'can be in no match']),
  );
}

/** An outer join's row comes out under its own origin only when it is padded. */
function describePadded(moment: Moment): Phrase[] | string {
  const kind = lastKind(moment);
  // A semi or anti join of windows emits lone rows too, and makes no remark on them.
  const padsWindow = kind === 'window-join' && remarksOf(moment, RemarkKind.alone).length > 0;
  if (kind !== 'interval-join' && kind !== 'temporal-join' && !padsWindow) return '';
  const alone = outputOrigins(moment).filter((origin) => origin >= 0 && moment.fates.keptUntil[origin] > 0);
  if (alone.length === 0) return '';
  return alone.length === 1
    ? [subject(moment, alone[0]), ' has found no partner, and comes out with NULLs.']
    : `The join found no partner for ${counted(alone.length, 'row')}, which come out with NULLs.`;
}
