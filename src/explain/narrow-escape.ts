import { readsWatermark } from '../expressions/walk';
import type { EngineNode } from '../runtime/engine-plan';
import { watermarkThatLoses } from '../trace/drop-cause';
import { watermarkAt } from '../trace/lookup';
import { DropReason } from '../trace/vocabulary';
import { type Outcome, planNodesOf } from './outcome';

/** These compare a row with the watermark and with nothing that an operator remembers, except in a session window. */
const PLAIN_RULES: number[] = [DropReason.windowClosed, DropReason.behindWatermark, DropReason.atOrBehindWatermark];

/**
 * Whether two runs, `extra` milliseconds of delay apart, show that one millisecond less would lose the record again,
 * which spares a third run. They do if the watermark that it met fell by exactly `extra`, to just short of losing it,
 * and if nothing but that watermark has a say.
 */
export function escapesByOneMillisecond(record: number, losing: Outcome, keeping: Outcome, extra: number): boolean {
  const { trace, fates } = losing;
  const drop = fates.drop[record];
  const operator = trace.drops.operator[drop];
  const node = planNodesOf(losing).at(operator);
  // In other zones a window need not close at its end, and other sources would move the watermark too.
  if (!node || trace.zone !== 'UTC' || trace.sources.length > 1) return false;
  if (!PLAIN_RULES.includes(trace.drops.reason[drop]) || !judgesEachRowAlone(node)) return false;
  const met = ({ trace: { watermarks, operators, records } }: Outcome): number =>
    watermarkAt(watermarks[operators[operator].watermark], records.step[record] - 1);
  return (
    losing.job.recordPlace(record).index === keeping.job.recordPlace(record).index &&
    met(losing) === trace.drops.watermark[drop] &&
    met(keeping) === met(losing) - extra &&
    met(keeping) === watermarkThatLoses(trace, drop) - 1
  );
}

function judgesEachRowAlone(node: EngineNode): boolean {
  return !hasSessions(node) && node.inputs.every(passesRowsStraightOn);
}

function passesRowsStraightOn(node: EngineNode): boolean {
  if (node.kind === 'calc' && [node.filter, ...node.projection].some(readsWatermark)) return false;
  return ['scan', 'calc', 'window-table'].includes(node.kind) && judgesEachRowAlone(node);
}

function hasSessions(node: EngineNode): boolean {
  const windowed = 'window' in node ? node.window : node;
  return 'shape' in windowed && windowed.shape.kind === 'session';
}
