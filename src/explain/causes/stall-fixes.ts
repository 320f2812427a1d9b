/** Changes that may release held results. Each is run, and counts as a fix only if more rows come out. */
import type { ControlChange } from '../../controls/controls';
import { editRows } from '../../controls/edit-rows';
import { withHorizon } from '../../scenario/horizon';
import { MINUTE, SECOND } from '../../values/calendar';
import { counted } from '../../values/counts';
import { formatDuration } from '../../values/duration';
import { lostRecords, rerun, rerunWith, type Outcome } from '../outcome';
import { fixFrom, type Fix } from './finding';

const IDLE_TIMEOUTS = [1_000, 5_000, 30_000, 300_000];
/** A longer run is tried unasked, so it must be over in moments. */
const MOST_RECORDS_TRIED = 200_000;

function rowsOut({ trace, place }: Outcome): number {
  return trace.outputs[place.output].count;
}

function releasing(before: Outcome, after: Outcome | undefined, label: string): Fix | undefined {
  if (!after || rowsOut(after) <= rowsOut(before)) return undefined;
  const newlyLost = lostRecords(after).length - lostRecords(before).length;
  const cost = newlyLost > 0 ? `, and ${counted(newlyLost, 'more record is', 'more records are')} lost` : '';
  return fixFrom(
    after,
    label,
    `${counted(rowsOut(after) - rowsOut(before), 'more row comes', 'more rows come')} out${cost}.`,
  );
}

export async function tryChange(
  outcome: Outcome,
  change: ControlChange,
  table: string | undefined,
  label: string,
): Promise<Fix | undefined> {
  return releasing(outcome, await rerunWith(outcome, change, table), label);
}

/** The shortest timeout that releases results without making other records late, else the shortest that releases any. */
export async function tryIdleTimeout(outcome: Outcome, table: string): Promise<Fix | undefined> {
  let costly: Fix | undefined;
  for (const idleTimeout of IDLE_TIMEOUTS) {
    const after = await rerunWith(outcome, { idleTimeout }, table);
    const fix = releasing(outcome, after, `Add an idle timeout of ${formatDuration(idleTimeout)}`);
    if (!after || !fix) break;
    if (lostRecords(after).length <= lostRecords(outcome).length) return fix;
    costly ??= fix;
  }
  return costly;
}

export async function trySending(outcome: Outcome, source: number, time: number | undefined): Promise<Fix | undefined> {
  const { table, generated } = outcome.trace.sources[source];
  if (time === undefined || generated) return undefined;
  const after = await rerun(outcome, (scenario) => editRows(scenario, table, { kind: 'add', time }));
  return releasing(outcome, after, 'Send that event');
}

/** `shortfall` is how far the watermark has yet to go. A generator's event time mostly keeps pace with the clock. */
export async function tryLongerRun(outcome: Outcome, shortfall: number): Promise<Fix | undefined> {
  const { run, trace } = outcome;
  if (!run.horizon) return undefined;
  const unit = shortfall > 5 * MINUTE ? MINUTE : 10 * SECOND;
  const runFor = Math.ceil((run.horizon + shortfall + SECOND) / unit) * unit;
  if (trace.records.count * (runFor / run.horizon) > MOST_RECORDS_TRIED) return undefined;
  const after = await rerun(outcome, (scenario) => withHorizon(scenario, run, runFor));
  return releasing(outcome, after, `Run for ${formatDuration(runFor)}`);
}
