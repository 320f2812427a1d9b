import type { Answer } from '../answer';
import type { Order } from '../case-file';
import type { Draft } from './draft';

export interface Disagreement {
  draft: Draft;
  flink: Answer;
  problems: string[];
}

/** A way in which we differ from Flink on purpose. docs/conformance.md gives each one's reason. */
export interface KnownDifference {
  name: string;
  explains(disagreement: Disagreement): boolean;
  /** It explains only those scenarios that do agree under this looser order. */
  agreesIn?: Order;
}

const PLANNER_CRASH = /getWindowColumns|unexpected correlate variable|__TEMPORAL_JOIN_LEFT_KEY|not enough rules/;

function failsWith({ flink }: Disagreement, message: string): boolean {
  return flink.jobs.some((job) => job.failure?.includes(message));
}

function has({ draft }: Disagreement, name: string): boolean {
  return draft.stages.some((stage) => stage.name === name);
}

export const KNOWN_DIFFERENCES: KnownDifference[] = [
  {
    name: "Flink's planner crashes",
    explains: ({ flink, problems }) => PLANNER_CRASH.test(flink.refused ?? '') && problems[0].endsWith('ours runs it'),
  },
  {
    name: 'Flink overflows at the end of an interval join',
    explains: (found) => has(found, 'interval join') && failsWith(found, 'long overflow'),
  },
  {
    name: 'Flink counts rows in the gaps of a legacy HOP as late',
    explains: ({ draft, problems }) =>
      draft.stages.some(({ sql }) => sql.includes('GROUP BY HOP(')) &&
      problems.every((problem) => problem.includes('late rows')),
  },
  {
    name: 'A table read in three places',
    explains: ({ draft: { stages } }) => stages.filter(({ sql }) => /\bb\b/.test(sql)).length >= 3,
    agreesIn: 'final',
  },
  {
    name: 'A subquery that runs its outer query a second time',
    explains: ({ draft: { stages } }) => stages.slice(1).some(({ sql }) => /EXISTS .* IS NOT DISTINCT FROM/.test(sql)),
    agreesIn: 'burst',
  },
];
