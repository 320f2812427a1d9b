import { NO_ORIGIN, type Origin, type Trace } from './trace';

/** Turns a link's index into its origin, and back. */
export function flipLink(linkOrOrigin: number): number {
  return -2 - linkOrOrigin;
}

/** The records behind an origin, in the order read. */
export function recordsOf(trace: Trace, root: Origin): number[] {
  const records: number[] = [];
  const seen = new Set<Origin>();
  const pending = [root];
  for (let origin = pending.pop(); origin !== undefined; origin = pending.pop()) {
    if (origin === NO_ORIGIN || seen.has(origin)) continue;
    seen.add(origin);
    if (origin >= 0) records.push(origin);
    else pending.push(trace.links.first[flipLink(origin)], trace.links.second[flipLink(origin)]);
  }
  return records.sort((a, b) => a - b);
}

/** A test of whether an origin takes in the record. Making it is one pass over the links; asking is free. */
export function containing(trace: Trace, record: number): (origin: Origin) => boolean {
  const { count, first, second } = trace.links;
  const reaches = new Uint8Array(count);
  const contains = (origin: Origin): boolean =>
    origin === record || (origin < NO_ORIGIN && reaches[flipLink(origin)] === 1);
  for (let link = 0; link < count; link++) if (contains(first[link]) || contains(second[link])) reaches[link] = 1;
  return contains;
}

/** For each operator, 1 if its rows can reach the output. */
export function operatorsFeeding(trace: Trace, output: number): Uint8Array {
  const feeds = new Uint8Array(trace.operators.length);
  feeds[trace.outputs[output].operator] = 1;
  for (let operator = feeds.length - 1; operator >= 0; operator--) {
    if (feeds[operator]) for (const input of trace.operators[operator].inputs) feeds[input] = 1;
  }
  return feeds;
}

/**
 * Propagates numbers from origins to the records behind them. `mark` offers a number to an origin; each record ends
 * with the least or the greatest number that reached it, or with `unmarked`.
 */
export function handDown(
  trace: Trace,
  keep: 'least' | 'greatest',
  unmarked: number,
  seed: (mark: (origin: Origin, value: number) => void) => void,
): Int32Array {
  const atRecords = new Int32Array(trace.records.count).fill(unmarked);
  let atLinks: Int32Array | undefined;
  const least = keep === 'least';
  const mark = (origin: Origin, value: number): void => {
    if (origin === NO_ORIGIN) return;
    const values = origin >= 0 ? atRecords : (atLinks ??= new Int32Array(trace.links.count).fill(unmarked));
    const index = origin >= 0 ? origin : flipLink(origin);
    if (values[index] === unmarked || (least ? value < values[index] : value > values[index])) values[index] = value;
  };
  seed(mark);
  if (atLinks) {
    const { first, second } = trace.links;
    // A link joins only older origins, so one pass from the newest reaches them all.
    for (let link = atLinks.length - 1; link >= 0; link--) {
      if (atLinks[link] === unmarked) continue;
      mark(first[link], atLinks[link]);
      mark(second[link], atLinks[link]);
    }
  }
  return atRecords;
}
