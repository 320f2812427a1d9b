import type { Answer } from '../answer';
import type { Order } from '../case-file';
import type { Draft } from './draft';

export interface Disagreement {
  draft: Draft;
  flink: Answer;
  problems: string[];
}

/** A place where Flink crashes, has no one answer, or differs only in a counter. docs/contributing/conformance.md lists them. */
export interface KnownDifference {
  name: string;
  explains(disagreement: Disagreement): boolean;
  /** It explains only those scenarios that do agree under this looser order. */
  agreesIn?: Order;
}

const PLANNER_CRASH =
  /getWindowColumns|unexpected correlate variable|__TEMPORAL_JOIN_LEFT_KEY|Unsupported call: \w+_ROWTIME/;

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
    explains: (found) =>
      has(found, 'interval join') && (failsWith(found, 'long overflow') || failsWith(found, 'fires timers for ever')),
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
    name: "Flink stores a join's rows by either of a window's keys",
    // The window's unread start reaches the join only under a stage that keeps every column.
    explains: ({ draft: { stages } }) =>
      stages.length === 3 &&
      ['legacy window', 'early and late fire'].includes(stages[0].name) &&
      ['regular join', 'subquery'].includes(stages[1].name) &&
      ['Top-N', 'OVER an ordinary column'].includes(stages[2].name),
    agreesIn: 'final',
  },
];
