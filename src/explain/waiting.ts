import type { JoinType } from '../plan/nodes';
import { handDown, operatorsFeeding } from '../trace/lineage';
import { watermarkAt } from '../trace/lookup';
import { NEVER, NONE, type Origin, type Trace } from '../trace/trace';
import { type Outcome, planNodesOf } from './outcome';

/** Something that only a watermark can turn into a result. */
export interface Wait {
  operator: number;
  origin: Origin;
  /** The watermark that it needs. */
  until: number;
  window?: { start: number; end: number };
}

function reads(trace: Trace, operator: number, scan: number): boolean {
  return operator === scan || trace.operators[operator].inputs.some((input) => reads(trace, input, scan));
}

/** The results that still wait for a watermark when the run ends, soonest first. */
export function waitsAtEnd(outcome: Outcome): Wait[] {
  const { trace, fates } = outcome;
  const { panes, holds } = trace;
  const onPath = operatorsFeeding(trace, fates.output);
  const nodes = planNodesOf(outcome);
  const waits: Wait[] = [];
  // An interval join has no result pending for the rows of an inner side: it keeps them only in case a partner comes.
  const isPadded = (join: number, type: JoinType, origin: Origin): boolean => {
    if (type !== 'left' && type !== 'right') return type !== 'inner';
    const side = trace.operators[join].inputs[type === 'left' ? 0 : 1];
    return origin < 0 || reads(trace, side, trace.sources[trace.records.source[origin]].operator);
  };
  for (let pane = 0; pane < panes.count; pane++) {
    if (panes.closedStep[pane] !== NEVER || panes.firedStep[pane] !== NEVER || !onPath[panes.operator[pane]]) continue;
    if (trace.operators[panes.operator[pane]].timeDomain === 'processing') continue;
    const window = { start: panes.start[pane], end: panes.end[pane] };
    waits.push({ operator: panes.operator[pane], origin: panes.origin[pane], until: window.end - 1, window });
  }
  for (let hold = 0; hold < holds.count; hold++) {
    const [operator, origin, until] = [holds.operator[hold], holds.origin[hold], holds.until[hold]];
    if (holds.endStep[hold] !== NEVER || Number.isNaN(until) || !onPath[operator]) continue;
    const node = nodes.at(operator);
    const reached = watermarkAt(trace.watermarks[trace.operators[operator].watermark], NEVER);
    // A pattern's row that the watermark has passed waits for further rows, which no watermark brings.
    if (node?.kind === 'match' && until <= reached) continue;
    const owed = node?.kind !== 'interval-join' || isPadded(operator, node.joinType, origin);
    if (owed && (origin < 0 || fates.resultStep[origin] === NEVER))
      waits.push({ operator, origin, until: Math.max(until, reached + 1) });
  }
  return waits.sort((a, b) => a.until - b.until);
}

/** For each record, the watermark at which its first window or hold is due; NaN if it never waited for one. */
export function dueWatermarks(trace: Trace, output: number): Float64Array {
  const { panes, holds } = trace;
  const onPath = operatorsFeeding(trace, output);
  const firstPane = handDown(trace, 'least', NONE, (mark) => {
    for (let pane = 0; pane < panes.count; pane++) {
      if (trace.operators[panes.operator[pane]].timeDomain === 'processing') continue;
      if (onPath[panes.operator[pane]] && panes.mergedInto[pane] === NONE) mark(panes.origin[pane], pane);
    }
  });
  const firstHold = handDown(trace, 'least', NONE, (mark) => {
    for (let hold = 0; hold < holds.count; hold++) if (onPath[holds.operator[hold]]) mark(holds.origin[hold], hold);
  });
  const due = new Float64Array(firstPane.length).fill(NaN);
  for (let record = 0; record < due.length; record++) {
    if (firstPane[record] !== NONE) due[record] = panes.end[firstPane[record]] - 1;
    else if (firstHold[record] !== NONE) due[record] = holds.until[firstHold[record]];
  }
  return due;
}
