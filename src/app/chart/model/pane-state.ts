import { bisector } from 'd3';
import { NONE } from '../../../trace/trace';
import { shorten } from '../paint/text-width';
import { counted, keyName } from '../wording';
import type { Model } from './model';
import { leaderOf } from './pane-groups';

const MOST_LISTED = 4;

/** A group of panes at a step, in words. */
export interface PaneState {
  /** One result for each key, `a: n 3`, when there are few keys. */
  results: string[];
  /** All of it in one phrase: `n 3`, `251 keys`. */
  summary: string;
  /** What a later operator made of the same window. */
  then?: string;
}

export function paneStateAt(model: Model, group: number, step: number): PaneState {
  const { panes } = model.trace;
  const { groups } = model.kept;
  const all = groups.members.subarray(groups.starts[group], groups.starts[group + 1]);
  const members = all.subarray(0, bisector((pane: number) => panes.step[pane]).right(all, step));
  const operator = panes.operator[leaderOf(groups, group)];
  // A later operator's panes open as the first one's fire, so they come last.
  let own = members.length;
  if (own > 0 && panes.operator[members[own - 1]] !== operator)
    own = members.findIndex((pane) => panes.operator[pane] !== operator);
  const then = members.length - own === 1 ? noteAt(model, members[own], step) : undefined;
  if (own > MOST_LISTED) return { results: [], summary: counted(own, 'key'), then };
  const results = Array.from(members.subarray(0, own), (pane) => {
    const key = model.trace.operators[operator].keyCount > 1 ? keyName(model, operator, panes.key[pane]) : undefined;
    const final = panes.closedStep[pane] <= step ? counted(panes.rows[pane], 'row') : undefined;
    return [key && shorten(key, 14), noteAt(model, pane, step) ?? final].filter(Boolean).join(': ');
  }).filter(Boolean);
  return { results, summary: own === 1 ? (results[0] ?? '') : counted(own, 'key'), then };
}

function noteAt({ trace, paneEvents }: Model, pane: number, step: number): string | undefined {
  const { note, step: steps } = trace.paneEvents;
  const event = paneEvents.get(pane)?.findLast((each) => steps[each] <= step && note[each] !== NONE);
  // Notes stop once a run grows long, and the last one before that would be out of date.
  const latest = paneEvents.get(pane)?.findLast((each) => steps[each] <= step);
  const stale = trace.notes.length > 0 && note[trace.paneEvents.count - 1] === NONE && event !== latest;
  return event === undefined || stale ? undefined : shorten(trace.notes[note[event]], 30);
}
