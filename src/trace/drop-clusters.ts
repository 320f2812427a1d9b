import type { Fates } from './fates';

/** In shares of the run's steps. A steady drizzle of drops is cut into clusters of the longest length. */
const LONGEST_GAP = 1 / 200;
const LONGEST_CLUSTER = 1 / 20;

export interface DropCluster {
  count: number;
  /** Its last drop. */
  record: number;
  step: number;
}

/** In order. */
export function dropClusters(
  dropped: Fates['dropped'],
  steps: number,
  counts?: (record: number) => boolean,
): DropCluster[] {
  const clusters: DropCluster[] = [];
  let first = 0;
  for (let at = 0; at < dropped.count; at++) {
    const [record, step] = [dropped.record[at], dropped.step[at]];
    if (counts && !counts(record)) continue;
    const last = clusters.at(-1);
    if (last && step - last.step <= LONGEST_GAP * steps && step - first <= LONGEST_CLUSTER * steps) {
      Object.assign(last, { count: last.count + 1, record, step });
    } else {
      clusters.push({ count: 1, record, step });
      first = step;
    }
  }
  return clusters;
}
