import { delayBeyondAllDisorder } from '../lateness';
import { lostRecords, type Outcome, outcomeOf, planNodesOf, rerunWith } from '../outcome';
import { remembered } from '../remembered';
import { extraDelayToKeepWhole, isUpToWatermarkAlone, smallestDelay } from '../smallest-delay';
import { meanLatency } from './delay-curve';

/** The search ends once a delay this much shorter is known to lose too many. */
const TOLERANCE = 0.01;
/** After so many wrong guesses from the trace, it halves the range. */
const MOST_GUESSES = 2;

/** The figures are those of a run with that delay. */
export interface DelayChoice {
  share: number;
  delay: number;
  lost: number;
  /** As a delay curve's `latency`. */
  wait: number;
}

/** One run's losses of one table. */
interface Trial {
  delay: number;
  outcomes: Outcome[];
  /** For each lost row, the delay that the trace suggests would keep it. Rising. */
  needs: Float64Array;
  /** Those suggestions are the thresholds themselves. */
  isExact: boolean;
}

/** How many of the records may be lost while the share is kept. */
export function allowedLoss(records: number, share: number): number {
  // In millionths, since 1 - 0.99 is a little over 0.01 and 1 - 0.9 a little under 0.1.
  return Math.floor((records * Math.round((1 - share) * 1e6)) / 1e6);
}

/**
 * The delay at which the table keeps the share of its records in all of the outcomes, which are outputs of one run.
 * A run that loses too many tells what each lost record would need, so the first guess is mostly right and one more run
 * confirms it. Undefined when no delay helps.
 */
export async function delayKeeping(
  outcomes: Outcome[],
  table: string,
  share: number,
  records: number,
): Promise<DelayChoice | undefined> {
  const allowed = allowedLoss(records, share);
  const trialAt = (delay: number, run: Outcome | undefined): Trial | undefined =>
    run &&
    trialOf(delay, [run, ...outcomes.slice(1).map(({ place }) => outcomeOf(run.scenario, run.run, place))], table);
  const own = outcomes[0].trace.sources.find((source) => source.table === table)?.delay ?? -1;
  const current = own < 0 ? undefined : trialOf(own, outcomes, table);

  let keeping = current && current.needs.length <= allowed ? current : undefined;
  let losing = current && !keeping ? current : trialAt(0, await withoutDelay(outcomes[0], table));
  if (!losing) return undefined;
  if (losing.needs.length <= allowed) return choiceOf(losing, share);
  if (allowed === 0) {
    // The findings name this delay too, so the two agree and share their runs.
    const smallest = await smallestDelay(losing.outcomes[0], table);
    const found = smallest && trialAt(smallest.delay, smallest.outcome);
    if (found?.needs.length === 0) return choiceOf(found, share);
  }

  for (let guesses = 0; !keeping || keeping.delay - losing.delay > Math.max(1, TOLERANCE * keeping.delay); guesses++) {
    const suggested: number = losing.needs[losing.needs.length - 1 - allowed];
    if (keeping && losing.isExact && keeping.delay === suggested) break;
    const delay = nextDelay(losing, keeping, guesses < MOST_GUESSES ? suggested : undefined, table);
    const tried: Trial | undefined =
      delay > losing.delay ? trialAt(delay, await rerunWith(outcomes[0], { delay }, table)) : undefined;
    if (!tried) break;
    if (tried.needs.length <= allowed) keeping = tried;
    else losing = tried;
  }
  return keeping && choiceOf(keeping, share);
}

const withoutDelay = remembered((outcome, table) => rerunWith(outcome, { delay: 0 }, table));

function nextDelay(losing: Trial, keeping: Trial | undefined, suggested: number | undefined, table: string): number {
  const isOfUse = suggested !== undefined && suggested > losing.delay;
  if (!keeping) {
    return isOfUse ? suggested : Math.max(...losing.outcomes.map(({ trace }) => delayBeyondAllDisorder(trace, table)));
  }
  const justUnder = keeping.delay - Math.max(1, Math.floor(TOLERANCE * keeping.delay));
  if (!isOfUse) return Math.floor((losing.delay + keeping.delay) / 2);
  return suggested < keeping.delay ? suggested : justUnder;
}

function trialOf(delay: number, outcomes: Outcome[], table: string): Trial {
  const byRow = new Map<number, number>();
  let isExact = true;
  for (const outcome of outcomes) {
    const { trace, job } = outcome;
    const nodes = planNodesOf(outcome);
    for (const record of lostRecords(outcome, table)) {
      const [row, drop] = [job.recordPlace(record).index, outcome.fates.drop[record]];
      byRow.set(row, Math.max(byRow.get(row) ?? 0, delay + extraDelayToKeepWhole(trace, nodes, drop)));
      isExact &&= isUpToWatermarkAlone(trace, nodes, drop);
    }
  }
  return { delay, outcomes, needs: Float64Array.from(byRow.values()).sort(), isExact };
}

function choiceOf({ delay, needs, outcomes }: Trial, share: number): DelayChoice {
  return { share, delay, lost: needs.length, wait: meanLatency(outcomes[0], delay) };
}
