import { standingRows } from '../../trace/applied-rows';
import { operatorsFeeding, recordsOf } from '../../trace/lineage';
import { TieKind } from '../../trace/vocabulary';
import { counted } from '../../values/counts';
import { namesFor } from '../naming';
import type { Outcome } from '../outcome';
import { listed } from '../phrases';
import type { Diagnosis } from './finding';

/**
 * A running Top-N meets many ties that later rows undo. If it is the last operator, only ties in the final result
 * count.
 */
function lastingTest({ trace, job, place }: Outcome, onPath: Uint8Array): (tie: number) => boolean {
  const last = trace.operators.findLastIndex(({ kind }, index) => onPath[index] && kind !== 'calc');
  if (trace.ties.count === 0 || trace.operators[last].kind !== 'rank') return () => true;
  const standing = new Set(standingRows(job, place.output).map((row) => trace.outputs[place.output].origin[row]));
  return (tie) => trace.ties.operator[tie] !== last || standing.has(trace.ties.first[tie]);
}

export function findTies(outcome: Outcome): Diagnosis[] {
  const { trace, place } = outcome;
  const { ties, paneEvents, panes } = trace;
  const onPath = operatorsFeeding(trace, place.output);
  const lasts = lastingTest(outcome, onPath);
  const own = Array.from(ties.operator.keys()).filter((tie) => onPath[ties.operator[tie]] && lasts(tie));
  if (own.length === 0) return [];
  const names = namesFor(trace);
  const [first] = own;
  const winner = ties.first[first];
  const rivals = own.filter((tie) => ties.first[tie] === winner).map((tie) => ties.second[tie]);
  // A ranked row is often a window's result, which people know by its key.
  const paneOf = (origin: number): number | undefined => {
    const pane = paneEvents.pane[paneEvents.origin.findIndex((each) => each === origin)];
    return panes.operator[pane] < ties.operator[first] ? pane : undefined;
  };
  const nameOf = (origin: number): string => {
    const pane = paneOf(origin);
    const key = pane === undefined ? undefined : trace.operators[panes.operator[pane]].keyLabels[panes.key[pane]];
    const record = recordsOf(trace, origin).at(-1);
    return key ?? (record === undefined ? 'a constant row' : names.record(record));
  };
  const pane = paneOf(winner);
  const where = pane === undefined ? '' : ` for ${names.window(panes.start[pane], panes.end[pane])}`;
  const others = own.length - rivals.length;
  const ranks = ties.kind[first] === TieKind.rank;
  const rivalNames = rivals.length > 4 ? counted(rivals.length, 'other row') : listed(rivals.map(nameOf));
  return [
    {
      code: 'tie',
      title: ranks ? 'A rank rests on a tie' : 'An order rests on a tie',
      message: `In ${names.operator(ties.operator[first])}${where}, ${nameOf(winner)} ties with ${rivalNames}, and ${ranks ? 'wins' : 'goes first'} only by the order in which rows got there. Flink does not promise that order${ranks ? '; another ORDER BY key would settle it' : ''}.${others > 0 ? ` There ${others === 1 ? 'is' : 'are'} ${counted(others, 'more such tie')}.` : ''}`,
      record: recordsOf(trace, winner).at(0),
    },
  ];
}
