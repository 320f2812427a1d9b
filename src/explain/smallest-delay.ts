import { readsWatermark } from '../expressions/walk';
import { strideOf } from '../operators/windowing/shapes';
import type { WindowShape } from '../plan/nodes';
import type { EngineNode } from '../runtime/engine-plan';
import { watermarkThatLoses } from '../trace/drop-cause';
import { watermarkAt } from '../trace/lookup';
import { NONE, type Trace } from '../trace/trace';
import { DropReason } from '../trace/vocabulary';
import { delayBeyondAllDisorder } from './lateness';
import { lostRecords, type Outcome, planNodesOf, rerunWith } from './outcome';
import { remembered } from './remembered';

/** Looking for a sort's exact threshold is a pass over the records, so only the latest few drops get one. */
const MOST_REFINED = 32;

export interface SmallestDelay {
  delay: number;
  /** The run at that delay. */
  outcome: Outcome;
}

/**
 * The delay for the table at which none of its records is lost, while one millisecond less loses some; with `record`,
 * at which that one is kept. Losses need not fall steadily as the delay grows, so the trace only says where to
 * look first, and real runs decide. Undefined when no delay helps.
 */
export function smallestDelay(outcome: Outcome, table: string, record?: number): Promise<SmallestDelay | undefined> {
  if (record !== undefined) return search(outcome, table, record);
  return lossless(outcome, table);
}

/** Findings and the profile both ask for it. */
const lossless = remembered((outcome, table) => search(outcome, table));

async function search(outcome: Outcome, table: string, record?: number): Promise<SmallestDelay | undefined> {
  const { trace, job } = outcome;
  const current = trace.sources.find((source) => source.table === table)?.delay;
  const row = record === undefined ? undefined : job.recordPlace(record).index;
  const lostIn = (each: Outcome): number[] =>
    lostRecords(each, table).filter((lost) => row === undefined || each.job.recordPlace(lost).index === row);
  const lost = lostIn(outcome);
  if (current === undefined || lost.length === 0) return undefined;

  let loses = current;
  let keeps: SmallestDelay | undefined;
  const attempt = async (delay: number): Promise<void> => {
    if (!(delay > loses && delay < (keeps?.delay ?? Infinity))) return;
    const tried = await rerunWith(outcome, { delay }, table);
    if (tried && lostIn(tried).length === 0) keeps = { delay, outcome: tried };
    else loses = delay;
  };
  const { extra, hardest } = extraDelayFor(outcome, lost);
  await attempt(current + extra);
  if (keeps && isProvenSmallest(hardest, outcome, keeps.outcome, extra)) return keeps;
  await attempt(current + extra - 1);
  if (!keeps) await attempt(delayBeyondAllDisorder(trace, table));
  while (keeps && keeps.delay - loses > 1) await attempt(Math.floor((loses + keeps.delay) / 2));
  return keeps;
}

/** How much further back the watermark would have had to be for this drop not to happen. */
export function extraDelayToKeep(trace: Trace, drop: number): number {
  const extra = trace.drops.watermark[drop] - watermarkThatLoses(trace, drop) + 1;
  return Number.isFinite(extra) ? extra : 0;
}

/** The same, for the row to miss nothing: a drop names the last window that it missed, and earlier ones closed sooner. */
export function extraDelayToKeepWhole(trace: Trace, nodes: EngineNode[], drop: number): number {
  return extraDelayToKeep(trace, drop) + sinceFirstWindow(trace, nodes, drop);
}

function sinceFirstWindow({ drops }: Trace, nodes: EngineNode[], drop: number): number {
  const node = nodes.at(drops.operator[drop]);
  const shape = node && shapeOf(node);
  if (drops.reason[drop] !== DropReason.windowClosed || (shape?.kind !== 'hop' && shape?.kind !== 'cumulate')) return 0;
  const stride = strideOf(shape);
  return Math.max(0, Math.floor((drops.bound[drop] - 1 - drops.time[drop]) / stride) * stride);
}

/** What the trace suggests would keep them all, and the record that needs the most. */
function extraDelayFor(outcome: Outcome, lost: number[]): { extra: number; hardest: number } {
  const { trace, fates } = outcome;
  const nodes = planNodesOf(outcome);
  const candidates = lost
    .filter((record) => fates.drop[record] !== NONE)
    .map((record) => ({ record, extra: extraDelayToKeepWhole(trace, nodes, fates.drop[record]) }))
    .sort((a, b) => b.extra - a.extra);
  let most = { extra: 0, hardest: NONE };
  for (const [rank, { record, extra }] of candidates.entries()) {
    if (extra <= most.extra) break;
    const drop = fates.drop[record];
    const refine = trace.drops.reason[drop] === DropReason.behindEmitted && rank < MOST_REFINED;
    const needed = refine ? extra - gapToNextEarlierRead(trace, record) : extra;
    if (needed > most.extra) most = { extra: needed, hardest: record };
  }
  return most;
}

/** A sort loses a row only once it has emitted one at or after it, so the watermark may pass the row by this much. */
function gapToNextEarlierRead({ records }: Trace, record: number): number {
  let gap = Infinity;
  for (let earlier = 0; earlier < record; earlier++) {
    const ahead = records.time[earlier] - records.time[record];
    if (ahead >= 0 && ahead < gap) gap = ahead;
  }
  return gap === Infinity ? 0 : gap;
}

/** These compare a row with the watermark and with nothing that an operator remembers, except in a session window. */
const PLAIN_RULES: number[] = [DropReason.windowClosed, DropReason.behindWatermark, DropReason.atOrBehindWatermark];

/**
 * Whether two runs, `extra` milliseconds of delay apart, show that one millisecond less would lose the record again,
 * which spares a third run. They do if the watermark that it met fell by exactly `extra`, to just short of losing it,
 * and if nothing but that watermark has a say.
 */
function isProvenSmallest(record: number, losing: Outcome, keeping: Outcome, extra: number): boolean {
  const { trace, fates } = losing;
  const drop = fates.drop[record];
  const operator = trace.drops.operator[drop];
  const nodes = planNodesOf(losing);
  if (!isUpToWatermarkAlone(trace, nodes, drop)) return false;
  const met = ({ trace: { watermarks, operators, records } }: Outcome): number =>
    watermarkAt(watermarks[operators[operator].watermark], records.step[record] - 1);
  return (
    losing.job.recordPlace(record).index === keeping.job.recordPlace(record).index &&
    met(losing) === trace.drops.watermark[drop] &&
    met(keeping) === met(losing) - extra &&
    met(keeping) === watermarkThatLoses(trace, drop) - sinceFirstWindow(trace, nodes, drop) - 1
  );
}

/** Whether nothing but its own table's watermark decided the drop, so that the trace tells which delay would undo it. */
export function isUpToWatermarkAlone(trace: Trace, nodes: EngineNode[], drop: number): boolean {
  const node = nodes.at(trace.drops.operator[drop]);
  // In other zones a window need not close at its end, and other sources would move the watermark too.
  if (!node || trace.zone !== 'UTC' || trace.sources.length > 1) return false;
  return PLAIN_RULES.includes(trace.drops.reason[drop]) && judgesEachRowAlone(node);
}

function judgesEachRowAlone(node: EngineNode): boolean {
  return shapeOf(node)?.kind !== 'session' && node.inputs.every(passesRowsStraightOn);
}

function passesRowsStraightOn(node: EngineNode): boolean {
  if (node.kind === 'calc' && [node.filter, ...node.projection].some(readsWatermark)) return false;
  return ['scan', 'calc', 'window-table'].includes(node.kind) && judgesEachRowAlone(node);
}

function shapeOf(node: EngineNode): WindowShape | undefined {
  const windowed = 'window' in node ? node.window : node;
  return 'shape' in windowed ? windowed.shape : undefined;
}
