import { bisector } from 'd3';
import { rangeAt } from '../../trace/lookup';
import { NONE } from '../../trace/trace';
import { counted } from '../../values/counts';
import { shorten } from '../paint/text-width';
import { keyName, noteText, shortKey } from '../wording';
import type { Model } from './model';
import { leaderOf } from './pane-groups';

const MOST_LISTED = 4;
const MOST_RANKED = 500;

/** So that a key is on the same line in every window. */
const inKeyOrder = (a: string, b: string): number => parseFloat(a) - parseFloat(b) || (a < b ? -1 : 1);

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
  const then =
    members.length > own && own > 1
      ? (survivors(model, members.subarray(0, own), step) ??
        (members.length - own === 1 ? noteAt(model, members[own], step) : undefined))
      : undefined;
  if (own > MOST_LISTED) return { results: [], summary: counted(own, 'key'), then };
  // "Rows" are what comes out. What goes in may be no records, but joined pairs or smaller windows' results.
  const taken = groups.outer[operator] || model.sources.length > 1 ? 'input' : 'record';
  const results = Array.from(members.subarray(0, own), (pane) => {
    const key = model.trace.operators[operator].keyCount > 1 ? keyName(model, operator, panes.key[pane]) : undefined;
    const final = panes.closedStep[pane] <= step ? counted(panes.rows[pane], taken) : undefined;
    return [key && shortKey(key), noteAt(model, pane, step) ?? final].filter(Boolean).join(': ');
  })
    .filter(Boolean)
    .sort(inKeyOrder);
  return { results, summary: own === 1 ? (results[0] ?? '') : counted(own, 'key'), then };
}

/** The keys whose results got past a later operator, when only some did: the winners of a rank. */
function survivors(model: Model, own: Int32Array, step: number): string | undefined {
  const { panes, outputs } = model.trace;
  const output = outputs[model.fates.output];
  const [from, to] = rangeAt(output, panes.firedStep[own[0]]);
  if (panes.firedStep[own[0]] > step || own.length > MOST_RANKED || to - from > MOST_RANKED) return undefined;
  const passed = new Set(output.origin.subarray(from, to));
  const names = [...own]
    .filter((pane) => passed.has(panes.origin[pane]))
    .map((pane) => keyName(model, panes.operator[pane], panes.key[pane]));
  return names.length > 0 && names.every(Boolean) ? shorten(names.join(', '), 24) : undefined;
}

function noteAt({ trace, paneEvents, notesEnd }: Model, pane: number, step: number): string | undefined {
  const { note, step: steps } = trace.paneEvents;
  const event = paneEvents.get(pane)?.findLast((each) => steps[each] <= step);
  if (event === undefined || note[event] === NONE) return undefined;
  // Notes stop once a run grows long, so an open pane's last one holds only while the run was still making them.
  const outdated = trace.panes.firedStep[pane] > step && step > notesEnd;
  return outdated ? undefined : noteText(trace.notes[note[event]]);
}
